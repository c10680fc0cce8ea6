import { expect, test } from "bun:test";
import fc from "fast-check";
import { placePopup } from "../../src/platform/placePopup";
import { interpret } from "../../src/platform/x11/XSettings";

const screen = (x, width, panel = 0) => ({
  bounds: { x, y: 0, width, height: 600 },
  workArea: { x, y: panel, width, height: 600 - panel },
});
const SCREENS = [screen(0, 800, 40), screen(800, 500)];
const place = (side, [x, y, width = 0, height = 0], size = { width: 100, height: 200 }) =>
  Object.values(placePopup({ side, anchor: { x, y, width, height }, ...size }, { x: 0, y: 0 }, SCREENS));

test.each([
  ["below its anchor", "below", [50, 100, 40, 30], [50, 130]],
  ["above it, at the bottom", "below", [50, 500, 40, 30], [50, 300]],
  ["left of a point, at the edge between two monitors", "below", [780, 100], [680, 100]],
  ["on the second monitor, which has no panel", "below", [810, 0], [810, 0]],
  ["clear of a panel", "right", [50, 10, 100, 28], [150, 40]],
  ["left of its parent where the right is full", "right", [650, 100, 100, 28], [550, 100]],
  ["left of its parent when asked", "left", [300, 100, 100, 28], [200, 100]],
  ["slid up beside a low row", "right", [50, 560, 100, 28], [150, 400]],
  ["on the nearest monitor, from far outside", "below", [1e9, 1e9], [1200, 400]],
])("a pop-up opens %s", (_, side, anchor, corner) => {
  expect(place(side, anchor)).toEqual([...corner, 100, 200]);
});

test("a pop-up lies in one work area, and is cut only to that area's size", () => {
  const [at, length] = [fc.integer({ min: -200, max: 1500 }), fc.integer({ min: 1, max: 900 })];
  const sides = fc.constantFrom("below", "left", "right");
  const property = fc.property(sides, at, at, length, length, (side, left, top, wantedWidth, wantedHeight) => {
    const [x, y, width, height] = place(side, [left, top, 40, 30], { width: wantedWidth, height: wantedHeight });
    const area = SCREENS[left + 20 < 800 ? 0 : 1].workArea;
    expect([width, height]).toEqual([Math.min(wantedWidth, area.width), Math.min(wantedHeight, area.height)]);
    expect([x >= area.x, y >= area.y, x + width <= area.x + area.width, y + height <= 600]).not.toContain(false);
  });
  fc.assert(property, { seed: 5 });
});

test.each([
  ["nothing", {}, "", 1],
  ["the resource alone", {}, "Xft.dpi:\t144", 1.5],
  ["Xfce", { "Gdk/WindowScalingFactor": 2, "Xft/DPI": 192 * 1024 }, "Xft.dpi:\t96", 2],
  ["a factor with a plain resolution", { "Gdk/WindowScalingFactor": 2, "Xft/DPI": 96 * 1024 }, "", 2],
  ["a factor alone", { "Gdk/WindowScalingFactor": 2, "Xft/DPI": 2 ** 32 - 1 }, "", 2],
  ["GNOME with large text", { "Gdk/WindowScalingFactor": 2, "Gdk/UnscaledDPI": 120 * 1024 }, "", 2.5],
  ["small text", { "Gdk/WindowScalingFactor": 1, "Xft/DPI": 48 * 1024 }, "", 0.5],
  ["a daemon with no resolution", { "Net/ThemeName": "Adwaita" }, "Xft.dpi: 120", 1.25],
  ["nonsense", { "Gdk/WindowScalingFactor": 99, "Xft/DPI": 5 }, "Xft.dpi: x", 1],
])("the scale from %s", (_, values, resources, scale) => {
  expect(interpret(new Map(Object.entries(values)), resources).scale).toBe(scale);
});
