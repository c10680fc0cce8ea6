// A live chart of two made-up signals. Point at it to read a value.
import { App, linearGradient, Path } from "notcha";

const window = new App().createWindow({ title: "Live chart", width: 640, height: 340, background: 0x1e1e24 }).open();
const SECONDS = 20;
const series = [
  {
    name: "Requests",
    color: "98 160 234",
    at: (time: number) => 62 + 16 * Math.sin(time * 0.7) + 9 * Math.sin(time * 1.9) + 3 * Math.sin(time * 5.3),
  },
  {
    name: "Errors",
    color: "255 163 72",
    at: (time: number) => 22 + 10 * Math.sin(time * 0.45 + 2) + 5 * Math.sin(time * 2.7),
  },
];
let pointerX = Infinity;
window.mouse.onMouseMove(({ x }) => {
  pointerX = x;
});

window.requestAnimationFrame(function frame(milliseconds) {
  const plot = { x: 48, y: 52, width: window.getWidth() - 72, height: window.getHeight() - 76 };
  const [right, bottom] = [plot.x + plot.width, plot.y + plot.height];
  const timeAt = (x: number): number => milliseconds / 1000 - ((right - x) / plot.width) * SECONDS;
  const yOf = (value: number): number => bottom - (value / 100) * plot.height;
  const cursor = Math.max(plot.x, Math.min(pointerX, right));

  window.setBackground(0x1e1e24);
  for (let value = 0; value <= 100; value += 25) {
    const y = Math.round(yOf(value));
    window
      .fillRect(plot.x, y, plot.width, 1, "#ffffff18")
      .drawText(plot.x - 10, y - 8, `${value}`, { size: 12, color: 0x9a9aa2, align: "right" });
  }
  window.strokePath(new Path().moveTo(cursor, plot.y).lineTo(cursor, bottom), "#ffffff60", { dash: [4, 4] });
  for (const [index, { name, color, at }] of series.entries()) {
    const line = new Path();
    for (let x = plot.x; x <= right; x += 2) line.lineTo(x, yOf(at(timeAt(x))));
    const fade = linearGradient(0, plot.y, 0, bottom, [
      [0, `rgb(${color} / 0.5)`],
      [1, `rgb(${color} / 0.02)`],
    ]);
    window
      .fillPath(new Path(line).lineTo(right, bottom).lineTo(plot.x, bottom), fade)
      .strokePath(line, `rgb(${color})`, { width: 2, join: "round" });
    const value = at(timeAt(cursor));
    window.fillCircle(cursor, yOf(value), 5, `rgb(${color})`).strokeCircle(cursor, yOf(value), 5, 0xffffff, 1.5);
    window
      .fillCircle(plot.x + 5 + index * 150, 26, 5, `rgb(${color})`)
      .drawText(plot.x + 18 + index * 150, 16, `${name} ${value.toFixed(0)}`, { color: 0xffffff });
  }
  window.flush().requestAnimationFrame(frame);
});
