// FLTK's counterpart of firstFrame.ts: it opens a window of the same size, draws a line of text, and ends.
#include <FL/Fl.H>
#include <FL/Fl_Box.H>
#include <FL/Fl_Double_Window.H>

int main() {
  Fl_Double_Window window(800, 600);
  Fl_Box text(20, 20, 200, 30, "Hello, FLTK");
  window.end();
  window.show();
  window.wait_for_expose();
  Fl::flush();
}
