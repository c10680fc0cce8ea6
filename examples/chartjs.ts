// Chart.js draws straight on the window through notcha/canvas. Its tooltip follows the mouse, and a click adds a month.
import { BasicPlatform, Chart, type ChartEvent, type ChartItem } from "chart.js/auto";
import { App } from "notcha";
import { canvasFor } from "notcha/canvas";

const window = new App().createWindow({ title: "Chart.js", width: 720, height: 440, background: 0xffffff }).open();
const labels: string[] = [];
const rain: number[] = [];
const sun: number[] = [];

function addMonth(): void {
  const month = labels.length;
  const season = Math.cos((month / 6) * Math.PI);
  labels.push(new Date(2000, month).toLocaleString("en", { month: "short" }));
  rain.push(Math.round(70 + 25 * season + 25 * Math.random()));
  sun.push(Math.round(130 - 85 * season + 15 * Math.random()));
}
while (labels.length < 12) addMonth();

/** Gives Chart.js the window's mouse, where a browser would give it the page's. */
class WindowPlatform extends BasicPlatform {
  override addEventListener(_: Chart, type: ChartEvent["type"], listener: (event: ChartEvent) => void): void {
    const send = ({ x, y }: { x: number; y: number }): void => listener({ type, x, y, native: new Event(type) });
    if (type === "mousemove") window.mouse.onMouseMove(send);
    if (type === "mouseout") window.mouse.onLeave(send);
    if (type === "click") window.mouse.onMousePress(send);
  }
}

const chart = new Chart(canvasFor(window) as unknown as ChartItem, {
  type: "bar",
  platform: WindowPlatform,
  data: {
    labels,
    datasets: [
      { type: "line", label: "Sunshine (hours)", data: sun, borderColor: "#f5a623", tension: 0.4 },
      { label: "Rain (mm)", data: rain, backgroundColor: "#3584e4b0", borderRadius: 5 },
    ],
  },
  options: {
    responsive: false,
    maintainAspectRatio: false,
    layout: { padding: 16 },
    interaction: { mode: "index", intersect: false },
    onClick(): void {
      addMonth();
      chart.update();
    },
  },
  plugins: [{ id: "flush", afterDraw: (): void => void window.flush() }],
});

window.onNewFrame((width, height) => {
  chart.resize(width, height);
  // Chart.js skips its layout when the canvas has the new size already, as a window's does.
  chart.update("resize");
});
