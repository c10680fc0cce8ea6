// A program in mid-use: it animates, has a menu open, owns the clipboard and plays sounds.
// It prints its state as a line of JSON for each line that it is sent, after running that line.
import { App } from "notcha";
import { mount } from "notcha/ui";
import { until } from "../support/wait";

const app = new App();
const state = { handle: 0, frames: 0, events: [], heard: [] };
app.on("disconnect", () => state.events.push("disconnect"));

const form = app.createWindow({ title: "Form", x: 500, y: 100, width: 200, height: 120 }).open();
mount(form, (ui) => ui.textField("Name", "text"));
await until(() => form.isFocused());
const window = app.createWindow({ title: "Busy", x: 100, y: 100, width: 240, height: 200 }).open();
window.setMenu([{ role: "editMenu" }]);
window.onClose(() => state.events.push("close"));
await until(() => window.isFocused());
state.handle = window.getNativeHandle();

let color = 0x0000ff;
function animate() {
  window.setBackground(color).fillRect(0, 40, 1 + (++state.frames % 100), 10, 0xffffff);
  window.flush();
  window.requestAnimationFrame(animate);
}
animate();

await app.clipboard.writeText("copied");
window
  .popupMenu([{ label: "&One" }, { label: "&Two" }], { x: 10, y: 60 })
  .then((item) => state.events.push(`menu ${item?.label ?? null}`));
for (const done of [
  app.sound.createClip(new Float32Array(999).fill(0.1)).play({ loop: true }).done,
  app.sound.playFile(process.argv[2], { loop: true }),
])
  done.then((ended) => state.heard.push(ended));

const commands = {
  state: () => {},
  green: () => {
    color = 0x00ff00;
  },
  beep: () => app.sound.beep(),
  lastError: () => app.sound.lastError?.code,
  /** Uses the server without a pause, so that its end comes in the middle of a call. */
  churn(milliseconds) {
    for (const end = performance.now() + Number(milliseconds); performance.now() < end; ) {
      try {
        window.setTitle(`${end}`).setSize(240 + (++state.frames % 50), 200);
        app.createWindow("Brief", 50, 50).open().flush().close();
      } catch (error) {
        return error.code;
      }
    }
  },
  open(display = process.env.DISPLAY) {
    process.env.DISPLAY = display;
    const opened = app.createWindow({ x: 800, y: 500, width: 50, height: 50 }).open();
    return opened.setBackground(0xff0000).flush().getNativeHandle();
  },
  stop: () => void app.stop(),
};
for await (const line of console) {
  if (!line) continue;
  const [name, argument] = line.split(" ");
  const result = await commands[name](argument);
  console.log(JSON.stringify({ ...state, result }));
}
