// No nested compositor has a touchscreen or a touchpad, so their events are replayed as the protocol gives them.
import { expect, test } from "bun:test";
import { listenToFingers, listenToPointer } from "../../src/platform/wayland/pointerDevices";

const [VERTICAL, HORIZONTAL] = [0, 1];

function devices(version = 8) {
  const calls = [];
  const sink = new Proxy(
    {},
    {
      get:
        (_, name) =>
        (...args) =>
          calls.push([name, ...args]),
    },
  );
  const [object, turn] = [{ version, on: (handlers) => handlers }, { isTouched: false }];
  return { calls, pointer: listenToPointer(object, sink, turn), touch: listenToFingers(object, sink, turn) };
}

test("a touchpad scrolls by fractions of a notch, and a wheel by its notches whatever their length", () => {
  const { calls, pointer } = devices();
  pointer.axis(1, VERTICAL, 2.5);
  pointer.axis(1, HORIZONTAL, -5);
  pointer.frame();
  pointer.axis_value120(VERTICAL, -30);
  pointer.axis(2, VERTICAL, -3.75);
  pointer.frame();
  pointer.axis_discrete(HORIZONTAL, 2);
  pointer.axis(3, HORIZONTAL, 30);
  pointer.frame();
  pointer.frame();
  expect(calls).toEqual([
    ["scroll", -0.5, 0.25, 1],
    ["scroll", 0, -0.25, 2],
    ["scroll", 2, 0, 3],
  ]);
});

test("a pointer too old for frames scrolls at once", () => {
  const { calls, pointer } = devices(4);
  pointer.axis(1, VERTICAL, 10);
  expect(calls).toEqual([["scroll", 0, 1, 1]]);
});

test("only the first finger counts, and the pointer then goes on from its own place", () => {
  const { calls, pointer, touch } = devices();
  pointer.enter(1, 30, 5, 6);
  touch.down(2, 10, 40, 7, 1, 2);
  touch.down(3, 11, 40, 8, 9, 9);
  touch.motion(12, 8, 9, 10);
  touch.up(4, 13, 8);
  touch.motion(14, 7, 3, 4);
  touch.up(5, 15, 7);
  pointer.button(6, 16, 0x111, 1);
  expect(calls).toEqual([
    ["enter", 30, { x: 5, y: 6 }, 1],
    ["enter", 40, { x: 1, y: 2 }],
    ["button", 1, true, 2, 10],
    ["move", { x: 3, y: 4 }, 14],
    ["button", 1, false, 5, 15],
    ["enter", 30, { x: 5, y: 6 }],
    ["button", 3, true, 6, 16],
  ]);
});

test("a touch that the compositor takes for a gesture leaves without a click", () => {
  const { calls, touch } = devices();
  touch.down(2, 10, 40, 7, 1, 2);
  touch.cancel();
  touch.up(3, 11, 7);
  expect(calls.slice(2)).toEqual([["leave"]]);
});
