import { describe, expect, test } from "bun:test";
import { MouseEventType } from "notcha";
import { createApp, openWindow, record } from "../support/apps";
import { eventually, until } from "../support/wait";
import { onTypingDesktops, openUi, useTypingDesktop } from "./support";

/** openbox shows the name of a workspace in the middle of the screen. */
const ASIDE = { x: 100, y: 50 };
const shifted = ({ x, y }, across, down = 0) => ({ x: x + across, y: y + down });

onTypingDesktops(["X11", "sway"], (place) => {
  const { desktop } = place;

  async function leaveWorkspace(window, meanwhile) {
    await desktop.showWorkspace(1);
    await until(() => !window.isFocused());
    meanwhile();
    await desktop.showWorkspace(0);
    await until(() => window.isFocused());
  }

  test("a menu that a canvas opens on a press ends that press, and all goes on", async () => {
    const seen = { types: [], pressed: false, clicks: 0 };
    const { window, at } = await openUi(desktop, (ui) => {
      if (ui.button("Count")) seen.clicks++;
      ui.canvas("Sheet", { width: 200, height: 100 }, (_, { mouse, pressed }) => {
        seen.pressed = pressed;
        for (const { eventType } of mouse) {
          if (eventType !== MouseEventType.Move) seen.types.push(MouseEventType[eventType]);
          if (eventType === MouseEventType.Press) void window.popupMenu([{ label: "One" }]);
        }
      });
    });
    place.hands.click(at("Sheet"), 3).press("Escape").click(at("Count"));
    await eventually(() => seen, { types: ["Press", "Release"], pressed: false, clicks: 1 });
  });

  test("a drag that ends on another workspace has ended, and clicks nothing", async () => {
    const data = { level: 0, clicks: 0 };
    const { window, at } = await openUi(
      desktop,
      (ui) => {
        data.level = ui.slider("Level", data.level);
        if (ui.button("Count")) data.clicks++;
      },
      ASIDE,
    );
    const moves = record((handler) => window.mouse.onMouseMove(handler));
    place.hands.move(at("Level", 0.3)).button(true);
    const level = await until(() => data.level);
    await leaveWorkspace(window, () => place.hands.button(false));
    moves.length = 0;
    place.hands.move(at("Level", 0.7));
    await until(() => moves.length > 0 || data.level !== level);
    place.hands.move(at("Count")).button(true);
    await leaveWorkspace(window, () => place.hands.button(false));
    // The key arrives after the click, so a count from the drag is not taken for that of the click.
    const keys = record((handler) => window.keyboard.onKeyPress(handler));
    place.hands.click(at("Count")).press("F5");
    await until(() => keys.length > 0);
    expect(data).toEqual({ level, clicks: 1 });
  });

  test("so has the program's own drag, and that of a scrollbar", async () => {
    const window = (await openWindow(createApp(desktop), ASIDE)).enableScrolling().setContentHeight(1000);
    const corner = await desktop.geometry(window);
    const presses = record((handler) => window.mouse.onMousePress(handler));
    const releases = record((handler) => window.mouse.onMouseRelease(handler));
    const moves = record((handler) => window.mouse.onMouseMove(handler));
    place.hands.move(shifted(corner, 50, 50)).button(true);
    await until(() => presses.length === 1);
    await leaveWorkspace(window, () => place.hands.button(false));
    await eventually(() => releases.map(({ button, x, y }) => [button, x, y]), [[1, 50, 50]]);

    place.hands
      .move(shifted(corner, 194, 8))
      .button(true)
      .move(shifted(corner, 194, 30));
    const offset = await until(() => window.getScrollOffset());
    await leaveWorkspace(window, () => place.hands.button(false));
    place.hands.move(shifted(corner, 100, 120));
    await until(() => moves.at(-1).y === 120 || window.getScrollOffset() !== offset);
    expect([window.getScrollOffset(), releases.length]).toEqual([offset, 1]);
  });
});

describe("where any program may grab the pointer", () => {
  const place = useTypingDesktop();
  const { desktop } = place;

  test("the pointer leaves once during another program's grab, and not at all for a click", async () => {
    const window = await openWindow(createApp(desktop), ASIDE);
    const corner = await desktop.geometry(window);
    place.hands.move(shifted(corner, -50));
    const crossings = [];
    window.mouse.onEnter(() => crossings.push("enter"));
    window.mouse.onLeave(() => crossings.push("leave"));
    place.hands.move(shifted(corner, 50, 50));
    await until(() => crossings.at(-1) === "enter");
    crossings.length = 0;
    place.hands
      .click(shifted(corner, 50, 50))
      .grabPointer(true)
      .move(shifted(corner, -50))
      .grabPointer(false);
    await eventually(() => crossings, ["leave"]);
    place.hands.move(shifted(corner, 50, 50));
    await eventually(() => crossings, ["leave", "enter"]);
  });
});
