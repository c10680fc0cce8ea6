import { describe, expect, test } from "bun:test";
import fc from "fast-check";
import { darkTheme, lightTheme, Surface } from "notcha";
import { internal } from "../../src/support/internal";
import { anyArgument, attempt } from "../support/anyCalls";
import { record } from "../support/apps";
import { onDesktops } from "../support/desktops";
import { fingerprint, rgbPixels } from "../support/pictures";
import { mounted } from "../support/ui";
import { eventually, until } from "../support/wait";

const look = async (user) => fingerprint((await user.screenshot()).pixels);

describe("passes", () => {
  onDesktops(["X11", "sway", "weston"], (desktop) => {
    test("each of many real clicks and keys between two frames is seen exactly once", async () => {
      let count = 0;
      const { window, user } = await mounted(
        (ui) => {
          if (ui.button("Add")) count++;
        },
        { place: desktop },
      );
      const { x, y } = (await user.find("Add")).bounds;
      await desktop.pointAt(window, x + 5, y + 5);
      Bun.spawnSync(
        ["xdotool", "click", "--repeat", "20", "--delay", "1", "1", "key", "--delay", "0", ...Array(15).fill("space")],
        { env: { ...process.env, DISPLAY: desktop.display } },
      );
      await eventually(() => count, 35);
      await user.screenshot();
      expect(count).toBe(35);
    });
  });

  test("a value changed late in a pass is in the first frame that is presented", async () => {
    let on = false;
    const { window, user } = await mounted((ui) => {
      ui.label("█", { color: on ? 0xff0000 : 0x0000ff, size: 30 });
      on = ui.checkbox("On", on);
    });
    await user.press("Tab");
    const flushed = [];
    const host = window[internal];
    const flush = host.flush.bind(host);
    host.flush = () => flushed.push(window.getPixel(24, 36)) && flush();
    await user.press("Space");
    expect([...new Set(flushed)]).toEqual([0xff0000]);
  });

  test("the function rests while nothing happens or the pointer only moves, and runs on refresh()", async () => {
    let passes = 0;
    const { window, user, handle } = await mounted((ui) => ++passes && ui.button("Idle"));
    const before = passes;
    await user.move("Idle").then(() => user.screenshot());
    const settled = passes;
    await user.move(30, 30);
    await user.move(300, 300);
    for (let frame = 0; frame < 5; frame++) await new Promise((resolve) => window.requestAnimationFrame(resolve));
    expect([before > 0, passes]).toEqual([true, settled]);
    handle.refresh();
    await eventually(() => passes, settled + 1);
    handle.unmount();
    await user.click(30, 30);
    expect([passes, await user.find("Idle")]).toEqual([settled + 1, null]);
  });

  test("an exception is reported, and the interface goes on working", async () => {
    let [count, kept] = [0, undefined];
    const { app, user } = await mounted((ui) => {
      kept = ui;
      ui.row(() => {
        if (ui.button("Break")) throw new Error("mine");
        if (ui.button("Count")) count++;
      });
    });
    const errors = record(
      (handler) => app.on("error", handler),
      ({ message }) => message,
    );
    for (const label of ["Break", "Count"]) await user.click(label);
    expect([errors, count]).toEqual([["mine"], 1]);
    expect(() => kept.label("late")).toThrow(expect.objectContaining({ code: "NOT_IN_PASS" }));
  });

  test("widgets with one label keep separate state, and an id follows its widget", async () => {
    const order = ["a", "b"];
    const { user, elements, handle } = await mounted((ui) => {
      for (const name of ["first", "second"]) ui.collapsible("Twin", () => ui.label(name));
      for (const id of order) ui.collapsible("Named", () => ui.label(id), { id });
    });
    const texts = () =>
      elements()
        .filter(({ role }) => role === "text")
        .map(({ label }) => label);
    for (const key of ["Tab", "Tab", "Enter", "Tab", "Right"]) await user.press(key);
    order.reverse();
    handle.refresh();
    expect(texts()).toEqual(["second", "a"]);
  });

  test("no arguments break the library", async () => {
    let calls = [];
    const { app, user, handle } = await mounted((ui) => {
      const names = Object.keys(ui);
      for (const [index, args] of calls) attempt(ui, names[index % names.length], args);
      ui.button("Still here");
    });
    const errors = record((handler) => app.on("error", handler));
    const argument = fc.oneof(
      anyArgument,
      fc.constantFrom("Label", ["a", "b"], { width: 5, height: 5 }, { grow: true }, () => {}),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.nat(), fc.array(argument, { maxLength: 4, size: "max" })), {
          minLength: 30,
          maxLength: 40,
        }),
        async (given) => {
          calls = given;
          handle.refresh();
          await user.click("Still here");
          // `focus` and `scrollTo` learn only after the pass that their widget is missing.
          expect(errors.filter(({ code }) => code !== "NOT_FOUND")).toEqual([]);
        },
      ),
      { seed: 7, numRuns: 40 },
    );
  });
});

describe("layout", () => {
  test("it sits below the menu bar, and growing, fixed sizes, gaps and alignment reflow on resize", async () => {
    const { window, user } = await mounted((ui) => {
      ui.row(
        () => [
          ui.button("Fixed", { width: 100 }),
          ui.button("One", { grow: 1, width: 0 }),
          ui.button("Two", { grow: 2, width: 0 }),
        ],
        { gap: 10 },
      );
      ui.column(() => ui.button("Corner", { width: 60 }), { grow: true, align: "end", justify: "end" });
    });
    window.setMenu([{ role: "fileMenu" }]);
    await user.resize(452, 300);
    const boxes = await Promise.all(
      ["Fixed", "One", "Two", "Corner"].map(async (label) => Object.values((await user.find(label)).bounds)),
    );
    expect(boxes).toEqual([
      [16, 46, 100, 30],
      [126, 46, 100, 30],
      [236, 46, 200, 30],
      [376, 254, 60, 30],
    ]);
  });

  test("captions line up, grid cells are equal, text wraps, and a split's divider moves", async () => {
    const { user } = await mounted((ui) => {
      ui.slider("A", 0);
      ui.slider("A longer one", 0);
      ui.grid(2, () => ["1", "2", "3"].map((label) => ui.button(label)), { align: "stretch" });
      ui.split(
        () => ui.label("word ".repeat(20)),
        () => ui.button("Right"),
      );
    });
    const box = async (label) => (await user.find(label)).bounds;
    expect((await box("A")).x).toBe((await box("A longer one")).x);
    expect([(await box("2")).x, (await box("3")).x, (await box("3")).width]).toEqual([244, 16, 220]);
    const [wrapped, divider] = [await box("word ".repeat(20)), await box("Divider")];
    await user.drag({ x: divider.x + 2, y: divider.y + 5 }, { x: divider.x - 48, y: 0 });
    await user.press("Left");
    expect([(await box("Divider")).x, (await box("word ".repeat(20))).height > wrapped.height]).toEqual([
      divider.x - 70,
      true,
    ]);
  });

  test("what does not fit scrolls; focus and drive() bring a widget into view; the wheel goes to the inner area first", async () => {
    const clicked = [];
    const { user } = await mounted((ui) => {
      ui.scrollArea(
        () => Array.from({ length: 20 }, (_, index) => ui.button(`Inner ${index}`) && clicked.push(index)),
        { height: 100 },
      );
      for (let index = 0; index < 30; index++) ui.button(`Outer ${index}`);
    });
    const top = async (label) => (await user.find(label)).bounds.y;
    await user.move(40, 40);
    await user.scroll(1);
    expect([await top("Inner 0"), await top("Outer 0")]).toEqual([20 - 48, 124]);
    await user.press("Shift+Tab");
    expect(await top("Outer 29")).toBeWithin(300, 331);
    await user.click("Inner 15");
    expect(clicked).toEqual([15]);
  });
});

describe("widgets", () => {
  async function form(options = {}) {
    const values = { clicks: 0, on: false, lit: false, level: 0.5, size: "S", paper: 2, tab: "", disabled: false };
    const setUp = await mounted(
      (ui) => {
        ui.column(
          () => {
            if (ui.button("Go", { tooltip: "A tip" })) values.clicks++;
            ui.button("Off", { disabled: true });
            values.on = ui.checkbox("On", values.on);
            values.lit = ui.toggle("Lit", values.lit);
            values.level = ui.slider("Level", values.level, { step: 0.1 });
            values.size = ui.radioGroup("Size", values.size, ["S", "M", "L"]);
            values.paper = ui.select("Paper", values.paper, [1, 2, { label: "R&D", value: 3 }]);
            values.tab = ui.tabs("Pages", {
              One: () => ui.progress("Done", 0.25),
              Two: () => ui.link("More") && values.clicks++,
            });
          },
          { disabled: values.disabled },
        );
      },
      { height: 480, ...options },
    );
    return { ...setUp, values };
  }

  test("by mouse", async () => {
    const { user, values } = await form({ scale: 1.5 });
    for (const label of ["Go", "Off", "On", "Lit", "L", "Paper", "R&D", "Two", "More"]) await user.click(label);
    const { x, y } = (await user.find("Level")).bounds;
    await user.drag({ x: x + 20, y: y + 10 }, { x: 900, y: 0 });
    await user.drag({ x: 20, y: 20 }, { x: 300, y: 20 });
    expect(values).toMatchObject({ clicks: 2, on: true, lit: true, level: 1, size: "L", paper: 3, tab: "Two" });
  });

  onDesktops(["X11", "sway", "weston"], (desktop) => {
    test("by a real keyboard alone", async () => {
      const { values, focused } = await form({ place: desktop });
      await desktop.xdotool("key", "Tab");
      await eventually(focused, "Go");
      await desktop.xdotool(
        "key",
        ..."Return Tab space Tab space Tab Left Left Tab Down Tab space Up Return Tab Right Tab Return shift+Tab".split(
          " ",
        ),
      );
      await eventually(
        () => [values, focused()],
        [{ clicks: 2, on: true, lit: true, level: 0.3, size: "M", paper: 1, tab: "Two", disabled: false }, "Pages"],
      );
      await desktop.xdotool("key", "Escape");
      await until(() => focused() === undefined);
    });
  });

  test.each(["light", "dark"])("hover, focus and being disabled each show, in the %s theme", async (theme) => {
    const { user, values, handle } = await form({ theme });
    const looks = [await look(user)];
    for (const label of ["Go", "On", "Lit", "Level", "M", "Paper", "Two"])
      looks.push(await user.move(label).then(() => look(user)));
    await user.move(470, 470);
    for (let stop = 0; stop < 7; stop++) looks.push(await user.press("Tab").then(() => look(user)));
    values.disabled = true;
    handle.refresh();
    looks.push(await look(user));
    expect(new Set(looks).size).toBe(16);
  });

  test("the tree has role, label, value, state and bounds; a tooltip shows", async () => {
    const { user, elements } = await form();
    expect(elements().filter(({ label }) => ["Go", "Off", "Level", "S", "Done"].includes(label))).toMatchObject([
      { role: "button", description: "A tip", state: { focused: false }, bounds: { x: 16, y: 16, height: 30 } },
      { role: "button", enabled: false },
      { role: "slider", value: 0.5, state: { min: 0, max: 1 } },
      { role: "radio", value: true, state: { checked: true } },
      { role: "progressbar", value: 0.25 },
    ]);
    await user.move("Go");
    await until(
      async () => rgbPixels(await user.screenshot()).filter((pixel) => pixel === lightTheme.tooltip).length > 500,
    );
  });

  test("a canvas gets each event once, in its own coordinates, and keeps its picture", async () => {
    const seen = [];
    const { user } = await mounted(
      (ui) => {
        ui.image(new Surface(10, 10).setBackground(0x00ff00));
        ui.canvas("Pad", { width: 50, height: 40 }, (surface, { mouse, keys }) => {
          seen.push(...keys.map(({ key }) => key));
          for (const { x, y } of mouse.filter(({ eventType }) => eventType === 0))
            seen.push(surface.draw(x, y, 0xff0000).scale, x, y);
        });
      },
      { scale: 2 },
    );
    await user.click(20, 40);
    await user.press("a");
    const shot = await user.screenshot();
    expect([seen, shot.getPixel(20, 40), shot.getPixel(20, 20)]).toEqual([[2, 4, 6, "a"], 0xff0000, 0x00ff00]);
  });
});

test.each([
  ["light", lightTheme],
  ["dark", darkTheme],
])("text in the %s theme has a contrast of at least 4.5", (_, theme) => {
  const luminance = (color) =>
    [16, 8, 0].reduce((sum, shift, index) => {
      const value = ((color >> shift) & 255) / 255;
      return (
        sum + [0.2126, 0.7152, 0.0722][index] * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)
      );
    }, 0.05);
  const under = (ground, tint) =>
    new Surface(1, 1).setBackground(theme[ground]).fillRect(0, 0, 1, 1, theme[tint]).getPixel(0, 0);
  const grounds = ["background", "bar", "panel", "field", "control", "selection"].map((name) => theme[name]);
  const pairs = [
    ...[...grounds, under("control", "pressed"), under("bar", "pressed")].map((ground) => [theme.text, ground]),
    ...[...grounds.slice(0, 5), under("background", "hover")].map((ground) => [theme.mutedText, ground]),
    [theme.link, theme.background],
    [theme.onAccent, theme.accent],
    [theme.onTooltip, theme.tooltip],
  ];
  for (const pair of pairs)
    expect(Math.max(...pair.map(luminance)) / Math.min(...pair.map(luminance))).toBeGreaterThanOrEqual(4.5);
});
