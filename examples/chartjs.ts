// Chart.js draws on a canvas of @napi-rs/canvas, and one drawImage shows it. A click adds a month.
import { createCanvas } from "@napi-rs/canvas";
import { Chart, type ChartItem } from "chart.js/auto";
import { App } from "notcha";

const window = new App().createWindow("Chart.js", 720, 440);
const canvas = createCanvas(720, 440);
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

const chart = new Chart(canvas as unknown as ChartItem, {
  type: "bar",
  data: {
    labels,
    datasets: [
      { type: "line", label: "Sunshine (hours)", data: sun, borderColor: "#f5a623", tension: 0.4 },
      { label: "Rain (mm)", data: rain, backgroundColor: "#3584e4b0", borderRadius: 5 },
    ],
  },
  options: { responsive: false, animation: false, layout: { padding: 16 } },
});

window.mouse.onMousePress(() => {
  addMonth();
  window.requestRedraw();
});

window.onNewFrame((width, height) => {
  chart.options.devicePixelRatio = window.surface.scale;
  chart.resize(width, height);
  chart.update();
  const picture = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  window.setBackground(0xffffff).drawImage(0, 0, picture, { width, height }).flush();
});

window.open();
