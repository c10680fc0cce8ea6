import { expect, test } from "bun:test";
import { drive } from "notcha/testing";
import { createApp, openWindow, record, useDesktop } from "../support/apps";
import { eventually, until } from "../support/wait";

const desktop = useDesktop();

async function scrollable(place, height = 1200) {
  const window = await openWindow(createApp(place), { width: 300, height: 330 });
  window.addMenu({ label: "File", items: [] }).enableScrolling().setContentHeight(height);
  return { window, user: drive(window), offsets: () => [window.getScrollOffset(), window.getScrollOffsetX()] };
}

test("the bars are there only while the content does not fit, and the offset stays within it", async () => {
  const { window, user } = await scrollable(null, 300);
  const visible = () => [window.getVisibleWidth(), window.getVisibleHeight()];
  expect(visible()).toEqual([300, 300]);
  window.setContentHeight(301);
  expect([visible(), window.scrollTo(Infinity).getScrollOffset()]).toEqual([[288, 300], 1]);
  window.setContentWidth(295);
  expect(visible()).toEqual([288, 288]);
  expect(window.setContentWidth(0).setContentHeight(1000).scrollTo(650.4).getScrollOffset()).toBe(650);
  expect(window.setContentHeight(900).getScrollOffset()).toBe(600);
  await user.resize(300, 530);
  expect(window.getScrollOffset()).toBe(400);
  expect(() => window.scrollTo(Number.NaN)).toThrow(RangeError);
});

test("the wheel, Shift and the sideways wheel, and the keys", async () => {
  const { window, offsets } = await scrollable(desktop);
  window.setContentWidth(1000);
  const seen = record(
    (handler) => window.mouse.onScroll(handler),
    () => window.getScrollOffset(),
  );
  const turn = (button) => ["click", "--delay", 1, button];
  await desktop.pointAt(
    window,
    100,
    100,
    ...[5, 5, 4, 7].flatMap(turn),
    "keydown",
    "shift",
    ...turn(5),
    "keyup",
    "shift",
  );
  await eventually(
    () => [offsets(), seen],
    [
      [20, 40],
      [20, 40, 20, 20, 20],
    ],
  );
  for (const [key, offset] of [
    ["Next", 288],
    ["End", 912],
    ["Prior", 644],
    ["Home", 0],
  ]) {
    await desktop.xdotool("key", key);
    await eventually(offsets, [offset, 40]);
  }
});

test("the thumb keeps its grip outside the window, changes colour, and takes its clicks", async () => {
  const { window, offsets } = await scrollable(desktop);
  const presses = record((handler) => window.mouse.onMousePress(handler));
  const colors = (y) => desktop.colors(window, [294, y], [294, 320], [287, y]);
  await desktop.pointAt(window, 100, 100);
  await eventually(() => colors(60), [0xa0a0a0, 0xe0e0e0, 0xffffff]);
  await desktop.pointAt(window, 294, 40);
  await eventually(() => colors(60), [0x808080, 0xe0e0e0, 0xffffff]);
  await desktop.xdotool("mousedown", 1);
  await desktop.pointAt(window, 500, 140);
  await eventually(offsets, [400, 0]);
  await eventually(() => colors(160), [0x606060, 0xe0e0e0, 0xffffff]);
  await desktop.xdotool("mouseup", 1);
  await desktop.pointAt(window, 294, 280, "click", "--delay", 1, 1);
  await eventually(offsets, [850, 0]);
  expect(presses).toEqual([]);
});

test("ten million pixels: a 30-pixel thumb that reaches both ends, and does not jump when grabbed", async () => {
  const { window, user, offsets } = await scrollable(null, 1e7);
  await user.drag({ x: 294, y: 59 }, { x: 294, y: 329 });
  expect(offsets()).toEqual([1e7 - 300, 0]);
  window.scrollTo(5_000_123);
  await user.click(294, 180);
  expect(offsets()).toEqual([5_000_123, 0]);
});

test("many scrolls at once cost one redraw; step and colours can change at any time", async () => {
  const { window, user } = await scrollable(null);
  await user.move(5, 50);
  const frames = record((handler) => window.onNewFrame(handler));
  await user.scroll(30);
  await until(() => frames.length > 0);
  expect([frames.length, window.getScrollOffset()]).toEqual([1, 600]);
  window.enableScrolling({ step: 7, colors: { track: 0x112233 } }).drawScrollbar();
  await user.scroll(-1.5);
  expect([window.getScrollOffset(), window.getPixel(294, 35), (await user.screenshot()).getPixel(294, 35)]).toEqual([
    590, 0x112233, 0x112233,
  ]);
});
