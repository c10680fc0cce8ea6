// Focus, scrolling and the window's size, as the program controls them and as they follow its changes.
import { describe, expect, test } from "bun:test";
import { MouseButton, MouseEventType } from "notcha";
import { drive } from "notcha/testing";
import { mount } from "notcha/ui";
import { internal } from "../../src/support/internal";
import { createApp, record } from "../support/apps";
import { onDesktops } from "../support/desktops";
import { mounted } from "../support/ui";
import { eventually } from "../support/wait";

describe("when the focused widget goes", () => {
  test.each([
    ["B", "C"],
    ["A", "B"],
    ["D", "C"],
  ])("the focus moves from %s to %s", async (gone, heir) => {
    const names = new Set("ABCD");
    const { user, focused } = await mounted((ui) => {
      for (const name of names) ui.row(() => ui.button(name) && names.delete(name), { id: name });
    });
    await user.click(gone);
    expect(focused()).toBe(heir);
  });

  test("so it does from one that becomes disabled", async () => {
    let saved = false;
    const { user, focused } = await mounted((ui) => {
      ui.button("First");
      saved = ui.button("Save", { disabled: saved }) || saved;
      ui.button("Next");
    });
    await user.click("Save");
    expect(focused()).toBe("Next");
  });
});

describe("a press in progress", () => {
  const send = (window, type, y) =>
    window[internal].routing.pointer({ type, button: MouseButton.Left, x: 24, y, state: 0, time: 0 });

  test("stays with a button whose label changes in every pass, as does the focus", async () => {
    let [passes, clicks] = [0, 0];
    const { window, user, handle, focused } = await mounted((ui) => {
      ui.button("Other");
      if (ui.button(`Pass ${passes++}`)) clicks++;
    });
    handle.refresh();
    await user.click(24, 70);
    send(window, MouseEventType.Press, 70);
    handle.refresh();
    await user.screenshot();
    send(window, MouseEventType.Release, 70);
    await user.press("Space");
    expect([clicks, focused()]).toEqual([3, `Pass ${passes - 1}`]);
  });

  test("does not go to a button that is inserted under the pointer", async () => {
    const [names, clicked] = [["Old"], []];
    const { window, user, handle, focused } = await mounted((ui) =>
      names.map((name) => ui.button(name) && clicked.push(name)),
    );
    await user.move(24, 24);
    send(window, MouseEventType.Press, 24);
    names.unshift("New");
    handle.refresh();
    await user.screenshot();
    send(window, MouseEventType.Release, 24);
    expect([clicked, focused()]).toEqual([[], "Old"]);
  });
});

test("ui.focus finds a widget by id or label, one that is about to appear, and the first in a container", async () => {
  let [kept, editing] = [undefined, false];
  const { app, user, focused } = await mounted((ui) => {
    kept = ui;
    if (editing) ui.textField("Title", "x", { id: "title" });
    ui.row(() => [ui.label("Tools"), ui.button("Cut")], { id: "tools" });
    if (!ui.button("Edit")) return;
    editing = true;
    ui.focus("title");
  });
  const errors = record(
    (handler) => app.on("error", handler),
    ({ code }) => code,
  );
  await user.click("Edit");
  const order = [focused()];
  for (const id of ["tools", "Edit", "nothing"]) {
    kept.focus(id);
    order.push(focused());
  }
  expect([order, errors]).toEqual([["Title", "Cut", "Edit", "Edit"], ["NOT_FOUND"]]);
});

describe("a scroll area", () => {
  async function log(options) {
    const lines = { count: 30, ui: undefined, passes: 0 };
    const setUp = await mounted((ui) => {
      Object.assign(lines, { ui, passes: lines.passes + 1 });
      const rows = () => Array.from({ length: lines.count }, (_, index) => ui.label(`Line ${index}`, { height: 20 }));
      ui.scrollArea(rows, { id: "log", height: 100, gap: 0, padding: 0, ...options });
    });
    const top = async (index) => (await setUp.user.find(`Line ${index}`)).bounds.y - 16;
    return { ...setUp, lines, top };
  }

  test("goes where ui.scrollTo says", async () => {
    const { lines, top } = await log();
    const calls = [
      ["log", "end"],
      ["log", 50],
      ["log", "start"],
      ["Line 10"],
      ["Line 10", "start"],
      ["Line 11", "end"],
    ];
    const tops = [];
    for (const call of calls) {
      lines.ui.scrollTo(...call);
      tops.push(await top(0));
    }
    expect(tops).toEqual([-500, -50, 0, -126, -194, -146]);
  });

  test("with stickToEnd follows its end, except while the user has scrolled away", async () => {
    const { user, handle, lines, top } = await log({ stickToEnd: true });
    const grow = () => {
      lines.count += 5;
      handle.refresh();
      return top(0);
    };
    const tops = [await top(0), await grow()];
    await user.move(40, 40);
    await user.scroll(-1);
    tops.push(await grow());
    await user.scroll(9);
    expect([...tops, await grow()]).toEqual([-500, -600, -552, -800]);
  });

  test("scrolls by the wheel without running the program's function", async () => {
    const { user, lines, top } = await log();
    await user.move(40, 40);
    const { passes } = lines;
    await user.scroll(2);
    expect([await top(0), lines.passes]).toEqual([-96, passes]);
  });
});

function testFit(place) {
  test("with fit, a window takes the size of its content, and follows it until it is resized", async () => {
    const window = createApp(place).createWindow("Fit", 500, 500);
    window.setMenu([{ role: "fileMenu" }]);
    let more = false;
    mount(
      window,
      (ui) => {
        more = ui.button("More", { width: 150 }) || more;
        if (more) ui.button("Wide", { width: 200 });
      },
      { fit: true },
    );
    window.open();
    const size = () => [window.surface.width, window.surface.height];
    await eventually(size, [182, 92]);
    await drive(window).click("More");
    await eventually(size, [232, 130]);
    await drive(window).screenshot();
    await drive(window).resize(400, 300);
    more = false;
    await drive(window).click(390, 290);
    expect([size(), await drive(window).find("Wide")]).toEqual([[400, 300], null]);
  });
}
describe("headless", () => testFit(null));
onDesktops(["X11", "sway", "weston", "KWin", "mutter"], testFit);
