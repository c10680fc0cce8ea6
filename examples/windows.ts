// N opens another window and Escape closes one. The program ends with the last.
import { App } from "notcha";

const app = new App();
let count = 0;

function openAnother(): void {
  const number = ++count;
  const window = app.createWindow(`Window ${number}`, 300, 160);
  window.on("focus", () => window.requestRedraw());
  window.on("blur", () => window.requestRedraw());
  window.onNewFrame(() => {
    window.setBackground(`hsl(${number * 67} 60% ${window.isFocused() ? 80 : 94}%)`);
    window.write(20, 60, `Window ${number}`, 0x241f31, 4);
    window.write(20, 96, "N: another   Escape: close", 0x3d3846).flush();
  });
  window.open();
}

app.keyboard.onKeyPress(({ key }) => {
  if (key === "n") openAnother();
  if (key === "Escape") app.getFocusedWindow()?.close();
});

openAnother();
openAnother();
