import { afterAll, describe, expect, test } from "bun:test";
import { closeSync, mkdirSync, mkdtempSync, openSync, rmSync, symlinkSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { darkTheme } from "notcha";
import { drive } from "notcha/testing";
import { internal } from "../../src/support/internal";
import { showMessageBox, showOpenDialog, showSaveDialog } from "../../src/ui/dialogs";
import { resolveTyped } from "../../src/ui/dialogs/folders";
import { createApp, openWindow } from "../support/apps";
import { onDesktops } from "../support/desktops";
import { eventually, until } from "../support/wait";

const base = mkdtempSync(join(tmpdir(), "notcha-dialogs-"));
afterAll(() => rmSync(base, { recursive: true }));

/** Names that end in a slash are folders. */
function folderWith(names) {
  const folder = mkdtempSync(join(base, "f"));
  for (const name of names) {
    if (name.endsWith("/")) mkdirSync(join(folder, name));
    else closeSync(openSync(join(folder, name), "w"));
  }
  return folder;
}

const flatten = (element) => [element, ...element.children.flatMap(flatten)];

async function shown(show, options, { place = null, ...parentOptions } = {}) {
  const app = createApp(place);
  const parent = await openWindow(app, parentOptions);
  const answer = show(parent, options);
  const window = app.windows.at(-1);
  const user = drive(window);
  const elements = () => flatten(window[internal].layers.at("content").tree());
  const named = (name) => elements().find(({ label }) => label === name);
  const texts = () => elements().flatMap(({ role, label }) => (role === "text" || role === "alert" ? label : []));
  const rows = () => named("Files").children.map(({ label }) => label);
  const says = (part) => until(() => texts().some((text) => text.includes(part)), part);
  const enter = async (text) => {
    await user.click("Name");
    await user.press("Ctrl+A");
    await user.type(`${text}\n`);
  };
  await user.screenshot();
  await until(() => !texts().includes("Reading…"));
  return { app, parent, answer, window, user, named, rows, says, enter };
}

describe("a message box", () => {
  const question = {
    message: "Save?",
    detail: "It has changed.",
    buttons: ["Discard", "Cancel", "Save"],
    defaultId: 2,
  };

  test.each([
    ["a click", ({ user }) => user.click("Discard"), 0],
    ["Enter", ({ user }) => user.press("Enter"), 2],
    ["Enter on another button", ({ user }) => user.type("\t\n"), 0],
    ["Enter with no focus", ({ user }) => user.click(3, 3).then(() => user.press("Enter")), 2],
    ["Escape", ({ user }) => user.press("Escape"), 1],
    ["closing", ({ window }) => window.close(), 1],
    ["closing the parent", ({ parent }) => parent.close(), 1],
  ])("answers %s", async (_, act, expected) => {
    const dialog = await shown(showMessageBox, question);
    await act(dialog);
    expect(await dialog.answer).toBe(expected);
    expect(dialog.window.isOpen()).toBe(false);
  });

  test("has the parent's theme and scale, and blocks it until it closes", async () => {
    const { parent, window, user, answer } = await shown(
      showMessageBox,
      { message: "Hi", title: "Note", cancelId: 7 },
      { theme: "dark", scale: 2 },
    );
    const keys = [];
    parent.keyboard.onKeyPress(({ key }) => keys.push(key));
    expect([window.scale, window.title]).toEqual([2, "Note"]);
    expect((await user.screenshot()).getPixel(2, 2) & 0xffffff).toBe(darkTheme.background);
    await drive(parent).press("F1");
    await user.press("Escape");
    expect(await answer).toBe(7);
    await drive(parent).press("F2");
    expect(keys).toEqual(["F2"]);
  });

  test("keeps its buttons in view below a long text", async () => {
    const buttons = Array.from({ length: 6 }, (_, index) => `A rather long answer ${index}`);
    const { window, named } = await shown(showMessageBox, { message: "Failed", detail: "line\n".repeat(500), buttons });
    const { x, y, width, height } = named(buttons[5]).bounds;
    expect(window.getHeight()).toBeLessThan(700);
    expect([x + width, y + height]).toEqual([window.getWidth() - 20, window.getHeight() - 20]);
  });
});

test("bad options are refused, and leave no window", async () => {
  const app = createApp();
  const parent = await openWindow(app);
  await expect(showMessageBox({}, { message: "" })).rejects.toThrow("window must be");
  await expect(showMessageBox(parent, {})).rejects.toThrow("message must be");
  await expect(showMessageBox(parent, { message: "", defaultId: 1 })).rejects.toThrow("defaultId must");
  await expect(showOpenDialog(parent, { filters: [{ name: "a" }] })).rejects.toThrow("extensions must be");
  await expect(showOpenDialog(parent, { title: 1 })).rejects.toThrow("title must be");
  await expect(showSaveDialog(parent, { defaultPath: "a\0" })).rejects.toThrow("defaultPath must");
  expect(app.windows).toHaveLength(1);
  await expect(showSaveDialog(parent.close())).rejects.toMatchObject({ code: "WINDOW_CLOSED" });
});

test.each([
  ["~", "/home/me"],
  ["~/a", "/home/me/a"],
  ["~a", "/here/now/~a"],
  ["../b", "/here/b"],
  ["/c//d/", "/c/d"],
])("the typed path %s is %s", (text, path) => expect(resolveTyped(text, "/here/now", "/home/me")).toBe(path));

describe("an open dialog", () => {
  test("lists folders first, in natural order, through the filter", async () => {
    const folder = folderWith(["z/", "b10.png", "b2.PNG", "Ä.png", "c.txt", ".h.png"]);
    symlinkSync("z", join(folder, "link"));
    const filters = [
      { name: "Images", extensions: ["png"] },
      { name: "All", extensions: ["*"] },
    ];
    const { user, rows } = await shown(showOpenDialog, { defaultPath: folder, filters });
    expect(rows()).toEqual(["link", "z", "Ä.png", "b2.PNG", "b10.png"]);
    await user.click("Show hidden files");
    expect(rows()).toContain(".h.png");
    await user.press("Ctrl+H");
    await user.click("File type");
    await user.click("All");
    expect(rows()).toEqual(["link", "z", "Ä.png", "b2.PNG", "b10.png", "c.txt"]);
  });

  test("goes down, up and to places", async () => {
    const folder = folderWith(["sub/", "sub/in", "out"]);
    const { user, rows, answer, named, enter } = await shown(showOpenDialog, { defaultPath: folder });
    expect(named("Open").enabled).toBe(false);
    await user.click("sub", { clicks: 2 });
    await eventually(rows, ["in"]);
    await user.click("Up");
    await eventually(rows, ["sub", "out"]);
    await user.press("Alt+Up");
    expect(named("Location").value).toBe(dirname(folder));
    await user.click("Computer");
    expect(named("Location").value).toBe("/");
    await enter("~");
    await eventually(() => named("Location").value, homedir());
    await user.click("Location");
    await user.press("Ctrl+A");
    await user.type(`${folder}/sub\n`);
    await eventually(rows, ["in"]);
    await user.click("in", { clicks: 2 });
    expect(await answer).toEqual([join(folder, "sub/in")]);
  });

  test("gives several files, whatever their names", async () => {
    const names = ["a\nb", "<b>&x", "~", "\u202egnp.exe"];
    const folder = folderWith(names);
    const { user, rows, answer } = await shown(showOpenDialog, { defaultPath: folder, multiple: true });
    expect(rows()).toEqual(["<b>&x", "a\\nb", "~", "\\u202egnp.exe"]);
    for (const row of rows()) await user.click(row, { ctrl: true });
    await user.click("Open");
    expect((await answer).sort()).toEqual(names.map((name) => join(folder, name)).sort());
  });

  test.each([
    ["a\nb", "a\\nb"],
    ["~", "~"],
  ])("Enter in the name field keeps the selected file %j", async (name, row) => {
    const folder = folderWith([name]);
    const { user, answer } = await shown(showOpenDialog, { defaultPath: folder });
    await user.click(row);
    await user.type("\t\n");
    expect(await answer).toEqual([join(folder, name)]);
  });

  test("chooses the selected folder, or else the one that shows", async () => {
    const folder = folderWith(["sub/", "file"]);
    const first = await shown(showOpenDialog, { defaultPath: folder, directory: true });
    expect(first.rows()).toEqual(["sub"]);
    await first.user.click("sub");
    await first.user.click("Select");
    expect(await first.answer).toEqual([join(folder, "sub")]);
    const second = await shown(showOpenDialog, { defaultPath: folder, directory: true });
    await second.user.press("Enter");
    expect(await second.answer).toEqual([folder]);
  });

  test("says why something cannot be read", async () => {
    const folder = folderWith(["gone/"]);
    symlinkSync("loop", join(folder, "loop"));
    const { user, says, enter, answer } = await shown(showOpenDialog, { defaultPath: folder });
    await enter("missing");
    await says("Cannot open “missing”: it does not exist.");
    rmSync(join(folder, "gone"), { recursive: true });
    await user.click("gone", { clicks: 2 });
    await says("Cannot read “gone”: it does not exist.");
    await enter("../loop/");
    await says("Cannot read “loop”: its symbolic links form a loop.");
    await user.press("Escape");
    expect(await answer).toEqual([]);
  });

  test("reaches the last of 100,000 files", async () => {
    const folder = folderWith(Array.from({ length: 100_000 }, (_, index) => `n${index}`));
    const { user, rows, says, answer } = await shown(showOpenDialog, { defaultPath: folder });
    await says("100,000 items");
    expect(rows().length).toBeLessThan(50);
    await user.click("n0");
    await user.press("End");
    await user.press("Enter");
    expect(await answer).toEqual([join(folder, "n99999")]);
  }, 60_000);
});

describe("a save dialog", () => {
  test("keeps its name from folder to folder", async () => {
    const folder = folderWith(["sub/"]);
    const { user, answer, says } = await shown(showSaveDialog, { defaultPath: join(folder, "new.txt") });
    await user.click("sub");
    await user.click("Open");
    await says("0 items");
    await user.click("Save");
    expect(await answer).toBe(join(folder, "sub/new.txt"));
  });

  test("asks before replacing", async () => {
    const folder = folderWith(["old"]);
    const { app, user, answer, window } = await shown(showSaveDialog, { defaultPath: join(folder, "old") });
    const ask = async () => {
      await user.press("Enter");
      return drive(await until(() => app.windows[2]));
    };
    await (await ask()).press("Enter");
    expect([window.isOpen(), app.windows.length]).toEqual([true, 2]);
    await (await ask()).click("Replace");
    expect(await answer).toBe(join(folder, "old"));
  });

  test("refuses a missing folder, and cancels to null", async () => {
    const { user, says, enter, answer } = await shown(showSaveDialog, { defaultPath: folderWith([]) });
    await enter("no/file");
    await says("its folder does not exist");
    await user.click("Cancel");
    expect(await answer).toBeNull();
  });
});

onDesktops(["X11", "sway", "weston"], (place) => {
  test("typing replaces the suggested name", async () => {
    const folder = folderWith([]);
    const { user, answer } = await shown(showSaveDialog, { defaultPath: join(folder, "untitled") }, { place });
    await user.type("mine\n");
    expect(await answer).toBe(join(folder, "mine"));
  });
});
