// clicker WINDOW X Y BUTTON COUNT: clicks with XTEST, and prints for each click the milliseconds until the last damage.
#include <X11/Xlib.h>
#include <X11/extensions/XTest.h>
#include <X11/extensions/Xdamage.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { FIRST_WAIT_MS = 5000, QUIET_MS = 40 };

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

// Gives the time of the last event before a quiet spell, or 0 if none came within `wait`.
static double last_damage(Display *display, int wait) {
  struct pollfd socket = {ConnectionNumber(display), POLLIN, 0};
  double last = 0;
  XEvent event;
  while (XPending(display) || poll(&socket, 1, last ? QUIET_MS : wait) > 0) {
    while (XPending(display)) XNextEvent(display, &event);
    last = now();
  }
  return last;
}

int main(int count, char **words) {
  Display *display = XOpenDisplay(NULL);
  int event_base, error_base;
  if (count != 6 || !display || !XDamageQueryExtension(display, &event_base, &error_base)) return 2;
  Window window = strtoul(words[1], NULL, 0);
  int button = atoi(words[4]);
  XDamageCreate(display, window, XDamageReportRawRectangles);
  XWarpPointer(display, None, window, 0, 0, 0, 0, atoi(words[2]), atoi(words[3]));
  while (last_damage(display, 500)) continue;
  for (int left = atoi(words[5]); left > 0; left--) {
    double start = now();
    XTestFakeButtonEvent(display, button, True, CurrentTime);
    XTestFakeButtonEvent(display, button, False, CurrentTime);
    double end = last_damage(display, FIRST_WAIT_MS);
    if (!end) return 1;
    printf("%f\n", end - start);
  }
  return 0;
}
