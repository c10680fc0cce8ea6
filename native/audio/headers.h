#include <alsa/asoundlib.h>
#include <sndfile.h>
#include <speex/speex_resampler.h>
