// Drag to paint, turn the wheel to size the brush, right-click to clear.
import { App, MouseButton, type MouseEvent } from "notcha";

const window = new App().createWindow("Mouse", 640, 420).open();
let brush = 8;
let painting = false;

function showStatus({ x, y }: { x: number; y: number }): void {
  window.fillRect(0, 0, window.getWidth(), 28, 0x241f31);
  window.write(10, 19, `${x}, ${y}   brush ${brush}   drag: paint, wheel: size, right click: clear`, 0xffffff).flush();
}

function paint({ x, y, movementX, movementY }: MouseEvent): void {
  const steps = Math.max(Math.abs(movementX), Math.abs(movementY), 1);
  for (let step = 0; step < steps; step++) {
    const back = step / steps;
    window.fillRect(x - movementX * back - brush / 2, y - movementY * back - brush / 2, brush, brush, 0x3584e4);
  }
}

window.mouse.onMousePress((event) => {
  painting = event.button === MouseButton.Left;
  if (painting) paint(event);
  if (event.button === MouseButton.Right) window.setBackground(0xffffff);
  showStatus(event);
});
window.mouse.onMouseRelease(() => {
  painting = false;
});
window.mouse.onMouseMove((event) => {
  if (painting) paint(event);
  showStatus(event);
});
window.mouse.onScroll((event) => {
  brush = Math.min(64, Math.max(2, Math.round(brush - 2 * event.deltaY)));
  showStatus(event);
});

showStatus({ x: 0, y: 0 });
