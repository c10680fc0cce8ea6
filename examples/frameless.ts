// A rounded, translucent window without a frame. Drag its top to move it, and its edges to resize it.
import { App, linearGradient } from "notcha";

const app = new App({ id: "notcha-frameless" });
const window = app.createWindow({
  id: "main",
  title: "Frameless",
  width: 380,
  height: 220,
  minWidth: 260,
  minHeight: 140,
  decorations: false,
  transparent: true,
});

window.keyboard.onKeyPress(({ key }) => key === "Escape" && window.close());
window.on("move", () => window.requestRedraw());
app.on("theme", () => window.requestRedraw());

window.onNewFrame((width, height) => {
  const { x, y } = window.getPosition();
  const top = app.theme === "dark" ? "#241f31f0" : "#1c6fd6f0";
  window.setDragRegions([{ x: 0, y: 0, width, height: 56 }]);
  window.setBackground("transparent").fillRect(
    0,
    0,
    width,
    height,
    linearGradient(0, 0, 0, height, [
      [0, top],
      [1, "#613583d0"],
    ]),
    16,
  );
  // Wayland does not tell a window where it is.
  const place = app.backend === "wayland" ? "" : ` at ${x}, ${y}`;
  window.drawText(20, 16, "Drag here", { size: 20, weight: "bold", color: 0xffffff });
  window
    .drawText(20, 70, `${width} × ${height}${place}\nIt will open like this next time.\nEscape closes it.`, {
      color: 0xffffff,
      lineHeight: 22,
    })
    .flush();
});

window.open();
