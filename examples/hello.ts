// The smallest program: a window, a rectangle and two lines of text.
import { App } from "notcha";

const window = new App().createWindow("Hello", 400, 200);

window.onNewFrame((width, height) => {
  window.setBackground(0xf6f5f4);
  window.fillRect(0, height - 8, width, 8, 0x3584e4);
  window.write(24, 64, "Hello, notcha", 0x241f31, 4);
  window.write(24, 96, "Été, Привет, Γειά σου", 0x5e5c64, 3);
  window.flush();
});

window.open();
