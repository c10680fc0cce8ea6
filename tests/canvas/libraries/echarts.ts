import * as echarts from "echarts";
import { FONT, MONTHS, wave } from "./common";

/** The last series is the element that can be left out. */
const scene =
  (options, series) =>
  (canvas, { whole, createCanvas }) => {
    echarts.setPlatformAPI({ createCanvas: () => createCanvas(32, 32) });
    const chart = echarts.init(canvas);
    chart.setOption({
      animation: false,
      textStyle: { fontFamily: FONT },
      ...options,
      series: whole ? series : series.slice(0, -1),
    });
    chart.getZr().refreshImmediately();
  };

const stops = (...colors) => colors.map((color, offset) => ({ offset, color }));
const linear = (...colors) => ({ type: "linear", x: 0, y: 0, x2: 0, y2: 1, colorStops: stops(...colors) });
const radial = (...colors) => ({ type: "radial", x: 0.4, y: 0.3, r: 1, colorStops: stops(...colors) });
const shadow = { shadowBlur: 10, shadowColor: "rgba(0, 0, 0, 0.5)", shadowOffsetX: 3, shadowOffsetY: 4 };
const axes = {
  xAxis: { data: MONTHS, axisLabel: { rotate: 30 } },
  yAxis: { min: 0, max: 100, splitLine: { lineStyle: { type: "dashed" } } },
};

export const scenes = {
  "echarts-bar-line": scene({ ...axes, title: { text: "Rainfall" } }, [
    {
      type: "bar",
      data: wave(0),
      label: { show: true },
      itemStyle: { color: linear("#83bff6", "#1850f0"), borderRadius: 5, ...shadow },
    },
    {
      type: "line",
      data: wave(2),
      smooth: true,
      areaStyle: { color: linear("#f00a", "#f000") },
      lineStyle: { width: 4, ...shadow },
    },
  ]),
  "echarts-scatter": scene(axes, [
    {
      type: "bar",
      data: wave(4),
      itemStyle: { color: "#9c6", decal: { symbol: "circle", rotation: 0.5, dashArrayX: [6, 4], dashArrayY: [6, 4] } },
    },
    { type: "scatter", data: wave(0), symbolSize: 30, itemStyle: { color: radial("#fb7", "#c23"), ...shadow } },
  ]),
  "echarts-pie-gauge": scene({}, [
    {
      type: "gauge",
      center: ["75%", "50%"],
      radius: 115,
      splitNumber: 5,
      progress: { show: true, roundCap: true },
      data: [{ value: 64 }],
    },
    {
      type: "pie",
      center: ["27%", "50%"],
      radius: [20, 110],
      label: { position: "inside" },
      roseType: "area",
      itemStyle: { borderRadius: 4, ...shadow },
      data: wave(0).map((value) => ({ value, name: `${value}%` })),
    },
  ]),
};
