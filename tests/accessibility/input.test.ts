// Keys and the focus, which each back end brings to a screen reader in its own way.
import { describe, expect, test } from "bun:test";
import { showMessageBox } from "notcha/ui";
import { DESKTOPS } from "../support/desktops";
import { eventually, until } from "../support/wait";
import { useReader } from "./support";

describe.each(["X11", "sway"])("on %s", (name) => {
  const world = useReader(DESKTOPS[name]);
  const { ask, expectEvents } = world;
  const press = (...keys) => world.desktop.xdotool("key", ...keys);

  test("a password reaches the client neither as text, nor in events, nor as keys", async () => {
    let secret = "😀";
    await world.show((ui) => {
      secret = ui.textField("Password", secret, { password: true });
    });
    await press("Tab", "End", "s", "e");
    await expectEvents(
      ["object:text-changed:insert Password 1 •", "object:text-changed:insert Password 2 •"],
      /text-changed/,
    );
    expect(secret).toBe("😀se");
    expect(await ask(`find("Password").queryText().getText(0, -1), keys`)).toEqual(["•••", [0xff09, 0xff57]]);
  });

  test("the client sees keys in order and may take them, and when it hangs they go on", async () => {
    let text = "";
    await world.show((ui) => {
      text = ui.textField("Name", text, { autofocus: true });
    });
    await ask(`taken_keys.add(ord("b"))`);
    await press("--delay", 0, "a", "b", "c", "Left", "d");
    await eventually(() => text, "adc");
    expect(await ask("keys")).toEqual(["a", "b", "c", 0xff51, "d"]);
    world.reader.process.kill("SIGSTOP");
    const start = performance.now();
    await press("--delay", 0, ..."efghijklmn");
    await eventually(() => text, "adefghijklmnc");
    expect(performance.now() - start).toBeLessThan(2000);
  });

  test("menus take the focus and give it back, and their items can be chosen", async () => {
    let saves = 0;
    const submenu = [{ label: "&Save", accelerator: "Ctrl+S", click: () => saves++ }, { label: "Close" }];
    await world.show((ui) => ui.button("Go", { autofocus: true }), { menu: [{ label: "&File", submenu }] });
    // The first focus may be announced after the client has begun to listen.
    await world.reader.until(`"focused" in states(find("Go"))`);
    await ask("box(windows()[0])");
    await ask("take(events)");
    expect(await ask(`find("Save").queryAction().getKeyBinding(0), act(find("Save"))`)).toEqual([
      "s;<Alt>f:s;<Primary>s",
      true,
    ]);
    await eventually(() => saves, 1);
    await ask(`act(find("File"))`);
    await world.reader.until(`"showing" in states(find("Close"))`);
    await press("Down", "Escape");
    const focus = ["Go 0", "Save 1", "Save 0", "Close 1", "Close 0", "Go 1"];
    await expectEvents(
      focus.map((event) => `object:state-changed:focused ${event}`),
      /focused/,
    );
  });

  test("a popover and a dialog come and go, and a dialog blocks its parent", async () => {
    const { window } = await world.show((ui) => ui.popover("More", () => ui.button("Inside")));
    await ask(`act(find("More"))`);
    await world.reader.until(`"focused" in states(find("Inside"))`);
    expect(await ask(`relations(find("Inside").parent)`)).toEqual({ "popup-for": ["More"] });
    await press("Escape");
    await world.reader.until(`"expanded" not in states(find("More"))`);
    const answer = showMessageBox(window, { title: "Sure", message: "Delete?", buttons: ["No", "Yes"] });
    await world.reader.until(`"active" in states(find("Sure", "alert", "Sure"))`);
    expect(await ask(`act(find("More"))`)).toBe(false);
    const heard = () => ask(`sorted(event.split(" 0")[0] for event in events if event.startswith("window"))`);
    await eventually(heard, ["window:activate Sure", "window:create Sure", "window:deactivate Form"]);
    await ask(`act(find("Yes", title="Sure"))`);
    expect(await answer).toBe(1);
    await until(async () => (await ask("len(windows())")) === 1);
  });
});
