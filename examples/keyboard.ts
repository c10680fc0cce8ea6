// Shows key events and typed text. Escape closes the window.
import { App, type KeyEvent } from "notcha";

const window = new App().createWindow("Keyboard", 560, 360);
const log: string[] = [];
let typed = "";

function record(event: KeyEvent): void {
  const action = event.repeat ? "repeat" : event.pressed ? "press" : "release";
  const modifiers = (["ctrl", "alt", "shift", "meta"] as const).filter((name) => event[name]);
  log.unshift(`${action.padEnd(9)}${event.key.padEnd(18)}${event.code.padEnd(16)}${modifiers.join("+")}`);
  log.splice(40);
  window.requestRedraw();
}

window.keyboard.onKeyRelease(record);
window.keyboard.onKeyPress((event) => {
  record(event);
  if (event.key === "Backspace") typed = [...typed].slice(0, -1).join("");
  if (event.key === "Escape") window.close();
});
window.keyboard.onTextInput((text) => {
  typed = [...typed, ...text].slice(-40).join("");
  window.requestRedraw();
});

window.onNewFrame((width) => {
  window.setBackground(0xffffff).fillRect(0, 0, width, 56, 0x241f31);
  window.write(16, 36, typed || "Type something", typed ? 0xffffff : 0x9a9996, 4);
  for (const [index, line] of log.entries()) window.write(16, 84 + index * 18, line, index === 0 ? 0x1c71d8 : 0x5e5c64);
  window.flush();
});

window.open();
