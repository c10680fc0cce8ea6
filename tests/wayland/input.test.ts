// What Wayland leaves to each program: repeating keys, drawing the cursor and locking the pointer.
import { describe, expect, test } from "bun:test";
import { record, useDesktop } from "../support/apps";
import { KEYCODES } from "../support/Hands";
import { eventually, until } from "../support/wait";
import { RED, useWindows } from "./support";

describe("sway", () => {
  const desktop = useDesktop({ compositor: "sway" });
  const open = useWindows(desktop);
  const hold = (word) =>
    Bun.spawnSync(["xdotool", word, `${KEYCODES.a}`], { env: { ...process.env, DISPLAY: desktop.display } });
  const setRepeat = (rate) =>
    desktop.swaymsg(`input type:keyboard repeat_rate ${rate}; input type:keyboard repeat_delay 30`);

  async function withKeys(rate) {
    await setRepeat(rate);
    const opened = await open();
    const keys = record(
      (handler) => opened.window.keyboard.onKeyPress(handler),
      ({ key, repeat }) => (repeat ? "again" : key),
    );
    return { ...opened, keys };
  }

  test("a key that is released while the program is busy is not repeated afterwards", async () => {
    const { window, keys, hands } = await withKeys(5);
    // The repeat's timer then runs straight after this one, before the event loop looks at the socket again.
    window.keyboard.onKeyPress(() => {
      if (keys.length !== 3) return;
      setTimeout(() => hold("keyup") && Bun.sleepSync(200), 1);
      Bun.sleepSync(250);
    });
    hold("keydown");
    await until(() => keys.length >= 3);
    await Bun.sleep(300);
    hands.press("b");
    await eventually(() => keys, ["a", "again", "again", "b"]);
  });

  test("a rate of 0 repeats nothing", async () => {
    const { keys, hands } = await withKeys(0);
    hold("keydown");
    await until(() => keys.length > 0);
    await Bun.sleep(200);
    hold("keyup");
    hands.press("b");
    await eventually(() => keys, ["a", "b"]);
  });

  test("each key is named by the layout that it was pressed in, when several come and go unseen", async () => {
    const { window } = await open();
    const typed = record((handler) => window.keyboard.onTextInput(handler));
    // Each wtype is a keyboard of its own, whose layout has only what it types.
    for (const text of ["é", "Жß", "→"])
      Bun.spawnSync(["wtype", "-s", "30", text], { env: { ...process.env, ...desktop.env } });
    await eventually(() => typed.join(""), "éЖß→");
  });

  test("a keyboard and a pointer that go and come back are followed", async () => {
    const { window, hands, at, keys } = await withKeys(0);
    const clicks = record((handler) => window.mouse.onMousePress(handler));
    for (const state of ["disabled", "enabled"]) await desktop.swaymsg("input", "*", "events", state);
    await until(() => hands.click(at(9, 9)).press("c") && keys.length > 0 && clicks.length > 0);
    expect([keys[0], clicks[0].x]).toEqual(["c", 9]);
  });
});

describe.each([
  ["weston", 1],
  ["weston", 2],
])("%s at %d", (compositor, scale) => {
  const desktop = useDesktop({ compositor, scale });
  const open = useWindows(desktop);

  test("the cursor has its shape at the window's scale, and can be hidden", async () => {
    const { window, hands, at } = await open();
    const cursor = async () => {
      const picture = await desktop.capture(window);
      const lines = (count, length, pixel) =>
        Array.from({ length: count }, (_, line) => Array.from({ length }, (_, index) => pixel(line, index))).filter(
          (line) => line.some((color) => color !== RED),
        );
      const rows = lines(picture.height, picture.width, (y, x) => picture.at(x, y));
      const width = lines(picture.width, picture.height, picture.at).length / scale;
      // In a picture that the compositor has enlarged, rows come twice or white never meets black.
      const hasEdge = (row) => row.some((color, x) => x > 0 && (color & 255) - (row[x - 1] & 255) > 200);
      const isSharp = new Set(rows.map(String)).size > 0.6 * rows.length && rows.some(hasEdge);
      return { width, height: rows.length / scale, isSharp };
    };
    const shows = (isRight) => until(async () => isRight(await cursor()), String(isRight));
    hands.move(at(100, 70));
    await shows(({ width, height, isSharp }) => height > width && height > 18 && height <= 24 && isSharp);
    window.setCursor("ew-resize");
    await shows(({ width, height }) => width > height);
    window.setCursor("none");
    await shows(({ height }) => height === 0);
  });
});

describe.each(["sway", "weston"])("%s", (compositor) => {
  const desktop = useDesktop({ compositor });
  const open = useWindows(desktop);

  test("a locked pointer reports its movement from one place, until it is let go", async () => {
    const { window, hands, at } = await open();
    const moves = record((handler) => window.mouse.onMouseMove(handler));
    hands.move(at(50, 50)).click(at(51, 50));
    await until(() => moves.at(-1)?.x === 51);
    window.setPointerLock(true);
    await until(async () => {
      await desktop.xdotool("mousemove_relative", 2, 0);
      return moves.length > 3 && moves.at(-1).x === moves.at(-2).x && moves.at(-1).movementX > 0;
    }, "the lock");
    const { x } = moves.at(-1);
    window.setPointerLock(false);
    await until(async () => {
      await desktop.xdotool("mousemove_relative", 2, 0);
      return moves.at(-1).x !== x;
    }, "the pointer to move again");
    expect(moves.at(-1).movementY).toBe(0);
  });
});
