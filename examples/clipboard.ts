// Paste or drop text and pictures, and copy them out again. The middle button pastes the primary selection.
import { App, loadImage, MouseButton, type Surface } from "notcha";

const app = new App();
const { clipboard } = app;
const window = app.createWindow({ title: "Clipboard", width: 560, height: 400 });
let content: string | Surface = "Paste or drop text or a picture here.";
let status = "Ctrl+V pastes, Ctrl+C copies";
let hovering = false;

function paint(): void {
  const [width, height] = [window.getWidth() - 64, window.getHeight() - 96];
  window.setBackground(0xf6f5f4);
  window.fillRect(14, 14, width + 36, height + 36, hovering ? 0x3584e4 : 0xdeddda, 12);
  window.fillRect(16, 16, width + 32, height + 32, hovering ? 0xe8f1fc : 0xffffff, 10);
  if (width > 0 && height > 0) {
    if (typeof content === "string") {
      const maxLines = Math.max(1, Math.floor(height / 24));
      window.drawText(32, 32, content.slice(0, 5000), { size: 16, lineHeight: 24, maxWidth: width, maxLines });
    } else {
      const fit = Math.min(1, width / content.width, height / content.height);
      const size = { width: content.width * fit, height: content.height * fit };
      window.drawImage(32 + (width - size.width) / 2, 32 + (height - size.height) / 2, content, size);
    }
  }
  window.drawText(20, height + 62, status, { color: 0x5e5c64 }).flush();
}

/** Shows what `action` gives, or why it failed. */
async function attempt(done: string, action: () => Promise<string | Surface>): Promise<void> {
  try {
    content = (await action()) || content;
    status = done;
  } catch (error) {
    status = (error as Error).message;
  }
  if (window.isOpen()) paint();
}

function hover(over: boolean): void {
  if (over === hovering) return;
  hovering = over;
  paint();
}

window.keyboard.onKeyPress(({ ctrl, code }) => {
  if (ctrl && code === "KeyV")
    void attempt("Pasted", async () => (await clipboard.readImage()) ?? clipboard.readText());
  if (ctrl && code === "KeyC")
    void attempt("Copied", async () => {
      await (typeof content === "string" ? clipboard.writeText(content) : clipboard.writeImage(content));
      return content;
    });
});
window.mouse.onMousePress(({ button }) => {
  if (button === MouseButton.Middle) void attempt("Pasted the selection", () => clipboard.readText("primary"));
});
window.on("dragOver", () => hover(true));
window.on("dragLeave", () => hover(false));
window.on("drop", ({ files, text }) => {
  hover(false);
  void attempt("Dropped", async () => (files[0] ? loadImage(files[0]).catch(() => files.join("\n")) : text));
});
window.onNewFrame(paint);
window.open();
