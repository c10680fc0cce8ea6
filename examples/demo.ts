// The demo. Given a path, it saves its first frame there and ends.
import { App } from "notcha";
import { drawPlasma } from "./plasma";

const app = new App();
const window = app.createWindow("notcha", 720, 440).open();
let typed = "";
let pointer = "move the mouse";

function draw(time: number): void {
  drawPlasma(window, time);
  window.fillRect(40, 40, window.getWidth() - 80, 170, "rgb(20 18 30 / 0.85)");
  window.write(64, 88, "notcha", 0xffffff, 4);
  window.write(64, 118, "Native windows for Bun: open, draw, flush.", 0xdeddda, 3);
  window.write(64, 160, `keys   ${typed || "type something; Escape quits"}`, 0x99c1f1, 3);
  window.write(64, 184, `mouse  ${pointer}`, 0x8ff0a4, 3).flush();
  window.requestAnimationFrame(draw);
}

window.keyboard.onKeyPress(({ key }) => key === "Escape" && app.stop());
window.keyboard.onTextInput((text) => {
  typed = [...typed, ...text].slice(-40).join("");
});
window.mouse.onMouseMove(({ x, y }) => {
  pointer = `${x}, ${y}`;
});
draw(0);

const path = process.argv[2];
if (path) {
  await Bun.write(path, await window.toPNG());
  app.stop();
}
