// FLTK's counterpart of form.ts. It redraws only the checkbox and the label that a click changes.
#include <FL/Fl.H>
#include <FL/Fl_Box.H>
#include <FL/Fl_Button.H>
#include <FL/Fl_Check_Button.H>
#include <FL/Fl_Double_Window.H>
#include <FL/Fl_Hor_Value_Slider.H>
#include <FL/Fl_Input.H>
#include <FL/Fl_Scroll.H>
#include <stdlib.h>
#include <string>

static int clicks = 0;

static void name(Fl_Widget *widget, const char *text, int number) {
  widget->copy_label((text + std::to_string(number)).c_str());
}

int main(int, char **words) {
  Fl_Double_Window window(0, 0, 1600, 1000, "form");
  Fl_Scroll scroll(0, 0, 1600, 1000);
  for (int row = 0; row < atoi(words[1]) / 5; row++) {
    const int y = 16 + 38 * row;
    auto *check = new Fl_Check_Button(16, y, 100, 30);
    name(check, "Check ", row);
    (new Fl_Input(124, y, 180, 30))->value("Some text");
    (new Fl_Hor_Value_Slider(312, y, 180, 30))->value(0.5);
    name(new Fl_Button(500, y, 90, 30), "Button ", row);
    auto *label = new Fl_Box(FL_FLAT_BOX, 598, y, 90, 30, "Count 0");
    check->callback([](Fl_Widget *, void *label) { name((Fl_Widget *)label, "Count ", ++clicks); }, label);
  }
  scroll.end();
  window.show();
  return Fl::run();
}
