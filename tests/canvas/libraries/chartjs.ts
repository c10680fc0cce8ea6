import { Chart } from "chart.js/auto";
import { FONT, MONTHS, wave } from "./common";

Chart.defaults.font.family = FONT;

/** `datasetsFor` takes the context. The last dataset is the element that can be left out. */
const scene =
  (type, datasetsFor, options = {}) =>
  (canvas, { whole }) => {
    const datasets = datasetsFor(canvas.getContext("2d"));
    if (!whole) Object.assign(datasets.at(-1), { backgroundColor: "#0000", borderColor: "#0000" });
    const plugins = { title: { display: true, text: `A ${type} chart` } };
    new Chart(canvas, {
      type,
      data: { labels: MONTHS, datasets },
      options: { responsive: false, animation: false, plugins, ...options },
    });
  };

function fade(context) {
  const gradient = context.createLinearGradient(0, 60, 0, 280);
  gradient.addColorStop(0, "rgba(30, 110, 220, 0.8)");
  gradient.addColorStop(1, "rgba(30, 220, 160, 0.1)");
  return gradient;
}

const palette = MONTHS.map((_, index) => `hsl(${index * 45}, 70%, 55%)`);
const bubbles = (phase) => wave(phase).map((y, x) => ({ x, y, r: 6 + (y % 11) }));

export const scenes = {
  "chartjs-bar": scene(
    "bar",
    () => [
      {
        label: "Sold",
        data: wave(0),
        backgroundColor: "#36a2eb80",
        borderColor: "#1a5f90",
        borderWidth: 2,
        borderRadius: 6,
      },
      { label: "Made", data: wave(2), backgroundColor: "crimson" },
    ],
    { scales: { x: { ticks: { minRotation: 40 } }, y: { title: { display: true, text: "Units" } } } },
  ),
  "chartjs-line": scene("line", (context) => [
    { label: "Level", data: wave(0), fill: true, tension: 0.4, backgroundColor: fade(context), borderColor: "navy" },
    { label: "Plan", data: wave(2), borderDash: [8, 4], borderColor: "crimson", pointStyle: "rectRot", pointRadius: 6 },
  ]),
  "chartjs-doughnut": scene("doughnut", () => [
    { data: wave(0), backgroundColor: palette, borderRadius: 5 },
    { data: wave(2), backgroundColor: palette },
  ]),
  "chartjs-radar": scene("radar", () => [
    { label: "Before", data: wave(0), backgroundColor: "#36a2eb40", borderColor: "#36a2eb" },
    { label: "After", data: wave(2), backgroundColor: "#dc143c40", borderColor: "crimson" },
  ]),
  "chartjs-bubble": scene("bubble", () => [
    { label: "North", data: bubbles(0), backgroundColor: "#36a2eb80", borderColor: "navy" },
    { label: "South", data: bubbles(2), backgroundColor: "#dc143cc0", pointStyle: "triangle" },
  ]),
};
