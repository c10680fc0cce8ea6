// Squares that move by the clock, at the monitor's rate.
import { App } from "notcha";

const window = new App().createWindow({ title: "Animation", width: 640, height: 400, background: 0x1b1b29 }).open();
const colors = Array.from({ length: 60 }, (_, index) => `hsl(${index * 6} 85% 62% / 0.8)`);
let previous = 0;

function frame(time: number): void {
  const halfWidth = window.getWidth() / 2;
  const halfHeight = window.getHeight() / 2;
  window.setBackground(0x1b1b29);
  for (const [index, color] of colors.entries()) {
    const phase = time / 3000 + (index / colors.length) * 2 * Math.PI;
    const x = halfWidth + Math.sin(3 * phase) * (halfWidth - 40);
    const y = halfHeight + Math.sin(2 * phase + time / 2000) * (halfHeight - 50);
    window.fillRect(x - 14, y - 14, 28, 28, color);
  }
  window.write(10, 20, `${Math.round(1000 / (time - previous))} frames a second`, 0xdeddda).flush();
  previous = time;
  window.requestAnimationFrame(frame);
}

window.requestAnimationFrame(frame);
