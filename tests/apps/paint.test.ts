import { expect, test } from "bun:test";
import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { loadImage, Surface } from "notcha";
import { drive } from "notcha/testing";
import { writePng } from "../../examples/paint/files";
import { History } from "../../examples/paint/History";
import { openPaint } from "../../examples/paint/paint";
import { gtkCommand, usePeers } from "../desktop/gtkPeer";
import { createApp, useDesktop } from "../support/apps";
import { ROOT, temporaryFolder } from "../support/processes";
import { eventually, until } from "../support/wait";

const desktop = useDesktop();
const startPeer = usePeers(desktop);
const [WHITE, RED, BLUE] = [0xffffff, 0xe01b24, 0x3584e4];
const plain = (color, width = 40, height = 30) => new Surface(width, height).setBackground(color);

async function started(place = null) {
  const app = createApp(place);
  const paint = openPaint(app);
  const user = drive(paint.window);
  await user.screenshot();
  const { bounds } = await user.find("Picture");
  const at = (x, y) => ({ x: bounds.x + paint.view.origin.x + x, y: bounds.y + paint.view.origin.y + y });
  const dialog = (label) =>
    until(async () => {
      const window = app.windows.at(-1);
      const other = window !== paint.window && drive(window);
      return other && (await other.find(label).catch(() => null)) && other;
    }, label);
  return {
    ...paint,
    app,
    user,
    bounds,
    dialog,
    folder: temporaryFolder(),
    answer: async (label) => (await dialog(label)).click(label),
    drag: (x0, y0, x1, y1) => user.drag(at(x0, y0), at(x1, y1)),
    click: (x, y) => user.click(at(x, y).x, at(x, y).y),
    pixel: (x, y) => paint.editor.picture.surface.getPixel(x, y),
  };
}

test("every tool draws, and undo and redo retrace each step", async () => {
  const { user, drag, click, pixel, editor, window } = await started();
  const states = [];
  const note = () => states.push(Bun.hash(editor.picture.surface.pixels));
  note();
  await user.click("Red");
  for (const [tool, act, probes] of [
    ["Brush", () => drag(10, 10, 90, 10), [[50, 10, RED]]],
    [
      "Eraser",
      () => drag(50, 2, 50, 20),
      [
        [50, 10, WHITE],
        [20, 10, RED],
      ],
    ],
    ["Line", () => drag(10, 40, 70, 100), [[40, 70, RED]]],
    [
      "Rectangle",
      () => drag(200, 200, 100, 100),
      [
        [100, 150, RED],
        [150, 150, WHITE],
      ],
    ],
    [
      "Ellipse",
      () => drag(300, 100, 400, 160),
      [
        [350, 100, RED],
        [300, 100, WHITE],
      ],
    ],
    [
      "Fill",
      () => user.click("Blue").then(() => click(150, 150)),
      [
        [110, 190, BLUE],
        [250, 150, WHITE],
      ],
    ],
  ]) {
    await user.click(tool);
    await act();
    expect(probes.map(([x, y]) => [x, y, pixel(x, y)])).toEqual(probes);
    note();
  }
  await user.press("I");
  await click(20, 10);
  expect(editor.settings.color).toBe(RED);
  expect(window.title).toBe("• Untitled – Paint");
  for (const state of states.toReversed().slice(1)) {
    await user.press("Ctrl+Z");
    expect(Bun.hash(editor.picture.surface.pixels)).toBe(state);
  }
  expect(window.title).toBe("Untitled – Paint");
  for (const state of states.slice(1)) {
    await user.click("Redo");
    expect(Bun.hash(editor.picture.surface.pixels)).toBe(state);
  }
});

test("the history forgets its oldest steps to stay within its budget", () => {
  const history = new History(100);
  const undone = [];
  const first = history.state;
  for (let step = 0; step < 10; step++) history.add({ bytes: 30, swap: () => undone.push(step) });
  while (history.canUndo) history.undo();
  expect(undone).toEqual([9, 8, 7]);
  expect(history.state).not.toBe(first);
});

test("New, opening and closing ask before changes are lost", async () => {
  const { user, click, pixel, answer, dialog, commands, folder, window } = await started();
  await Bun.write(`${folder}/red.png`, await plain(RED).toPNG());
  await click(5, 5);
  for (const act of [
    () => user.press("Ctrl+N"),
    () => void commands.open(`${folder}/red.png`),
    () => user.press("Ctrl+Q"),
  ]) {
    await act();
    await answer("Cancel");
    expect([window.isOpen(), pixel(5, 5)]).toEqual([true, 0]);
  }
  await user.press("Ctrl+N");
  await answer("Discard");
  await eventually(() => pixel(5, 5), WHITE);
  await click(9, 9);
  await user.press("Ctrl+Q");
  await (await dialog("Discard")).click("Save");
  const saving = await dialog("Name");
  await saving.press("Ctrl+A");
  await saving.type(`${folder}/dot\n`);
  await until(() => !window.isOpen());
  expect((await loadImage(`${folder}/dot.png`)).getPixel(9, 9)).toBe(0);
});

test("a file of another format is never written over, whatever its name", async () => {
  const { user, click, dialog, commands, folder, window } = await started();
  const jpeg = Buffer.from(await new Bun.Image(await plain(RED).toPNG()).jpeg().bytes());
  for (const name of ["photo.jpg", "liar.png"]) writeFileSync(`${folder}/${name}`, jpeg);
  await commands.open(`${folder}/photo.jpg`);
  await click(5, 5);
  await user.press("Ctrl+S");
  await (await dialog("Name")).press("Enter");
  await eventually(() => window.title, "photo.png – Paint");
  await expect(writePng(`${folder}/liar.png`, await plain(0).toPNG())).rejects.toThrow("not a PNG");
  for (const name of ["photo.jpg", "liar.png"]) expect(readFileSync(`${folder}/${name}`)).toEqual(jpeg);
  expect(readdirSync(folder).sort()).toEqual(["liar.png", "photo.jpg", "photo.png"]);
});

test("saving swaps the file in, and keeps links and permissions", async () => {
  const folder = temporaryFolder();
  writeFileSync(`${folder}/a.png`, await plain(RED).toPNG(), { mode: 0o600 });
  symlinkSync("a.png", `${folder}/link.png`);
  const before = statSync(`${folder}/a.png`);
  await writePng(`${folder}/link.png`, await plain(BLUE).toPNG());
  const after = statSync(`${folder}/a.png`);
  expect([after.mode, after.ino === before.ino]).toEqual([before.mode, false]);
  expect(lstatSync(`${folder}/link.png`).isSymbolicLink()).toBe(true);
  expect((await loadImage(`${folder}/a.png`)).getPixel(0, 0)).toBe(BLUE);
});

test("failures show in a message box, and the picture stays", async () => {
  const { user, click, pixel, dialog, commands, folder, editor, window } = await started();
  writeFileSync(`${folder}/bad.png`, "nonsense");
  await click(5, 5);
  commands.open(`${folder}/bad.png`);
  await (await dialog("Could not open the picture")).click("OK");
  editor.picture.path = `${folder}/gone/a.png`;
  await user.press("Ctrl+Q");
  await (await dialog("Discard")).click("Save");
  await (await dialog("Could not save the picture")).click("OK");
  expect([window.isOpen(), editor.changed, pixel(5, 5)]).toEqual([true, true, 0]);
});

test("a paste can be moved, placed, copied and undone, and a large one extends the picture", async () => {
  const { app, user, drag, pixel, editor } = await started();
  const paste = async (image) => {
    await app.clipboard.writeImage(image);
    await user.press("Ctrl+V");
    await until(() => editor.floating);
  };
  await paste(plain(RED));
  await drag(10, 10, 110, 110);
  await user.press("Enter");
  expect([pixel(10, 10), pixel(100, 100), pixel(139, 129)]).toEqual([WHITE, RED, RED]);
  await user.press("Ctrl+C");
  await eventually(async () => (await app.clipboard.readImage()).getPixel(100, 100), RED);
  await paste(plain(BLUE, 900, 20));
  await user.press("Enter");
  expect([pixel(899, 0), pixel(899, 30)]).toEqual([BLUE, WHITE]);
  for (let step = 0; step < 3; step++) await user.press("Ctrl+Z");
  expect([editor.picture.surface.width, pixel(100, 100), editor.changed]).toEqual([800, WHITE, false]);
});

test("a picture larger than the window scrolls and zooms, and strokes land under the pointer", async () => {
  const { user, bounds, pixel, editor, view, dialog } = await started();
  await user.press("Ctrl+R");
  const sizing = await dialog("Width");
  await sizing.type("9000\t1500\n");
  await eventually(() => [editor.picture.surface.width, editor.picture.surface.height], [9000, 1500]);
  const [x, y] = [bounds.x + 216, bounds.y + 216];
  await user.move(x, y);
  await user.scroll(10, 20);
  await user.click("Red");
  await user.click(x, y);
  expect(pixel(200 + 960, 200 + 480)).toBe(RED);
  await user.press("Ctrl+=");
  await user.click("Blue");
  await user.click(x, y);
  expect([view.zoom, (await user.screenshot()).getPixel(x, y)]).toEqual([2, BLUE]);
  const track = bounds.y + bounds.height - 5;
  await user.drag({ x: bounds.x + 400, y: track }, { x: bounds.x + bounds.width, y: track });
  expect(view.toPicture({ x: bounds.width - 30, y: 0 }).x).toBe(8999);
});

test("with real input: opens its argument, paints, saves and ends", async () => {
  const path = `${temporaryFolder()}/real.png`;
  await Bun.write(path, await plain(RED, 2000, 2000).toPNG());
  const child = desktop.spawn([process.execPath, "examples/paint/main.ts", path], { cwd: ROOT, stderr: "pipe" });
  const window = await desktop.findWindow("real.png");
  await eventually(() => desktop.colors(window, [450, 300]), [RED]);
  await desktop.pointAt(window, 400, 300, "mousedown", 1, "mousemove_relative", 100, 0, "mouseup", 1);
  await eventually(() => desktop.colors(window, [450, 300]), [0]);
  await desktop.xdotool("key", "ctrl+s", "ctrl+q");
  expect([await child.exited, await child.stderr.text()]).toEqual([0, ""]);
  expect((await loadImage(path)).pixels.filter((pixel) => pixel === 0xff000000).length).toBeGreaterThan(550);
});

test("the open dialog loads a picture", async () => {
  const { user, dialog, folder, pixel, window } = await started();
  await Bun.write(`${folder}/blue.png`, await plain(BLUE).toPNG());
  await user.press("Ctrl+O");
  const opening = await dialog("Name");
  await opening.click("Name");
  await opening.type(`${folder}/blue.png\n`);
  await eventually(() => [window.title, pixel(5, 5)], ["blue.png – Paint", BLUE]);
});

test("a file dropped from another program opens, after the question", async () => {
  const { window, folder, click, pixel, dialog } = await started(desktop);
  await Bun.write(`${folder}/blue.png`, await plain(BLUE).toPNG());
  await click(5, 5);
  let isOver = false;
  window.on("dragOver", () => (isOver = true));
  const { printed } = startPeer(gtkCommand("drag", { "text/uri-list": `file://${folder}/blue.png\r\n` }));
  const source = await desktop.findWindow("drag source");
  await desktop.pointAt(source, 10, 10, "mousedown", 1);
  let step = 0;
  await until(() => desktop.pointAt(source, 40 + (step++ % 40), 50).then(() => printed.text.includes("begin")));
  await until(() => desktop.pointAt(window, 600 + (step++ % 40), 400).then(() => isOver));
  await desktop.xdotool("mouseup", 1);
  const question = await dialog("Discard");
  expect(pixel(5, 5)).toBe(0);
  await question.click("Discard");
  await eventually(() => pixel(5, 5), BLUE);
});
