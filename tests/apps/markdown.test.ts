import { afterAll, afterEach, describe, expect, test } from "bun:test";
import { mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { darkTheme, MouseButton, MouseEventType, Surface } from "notcha";
import { drive, driveDesktop } from "notcha/testing";
import { decode } from "../../examples/markdown/decode";
import { targetOf } from "../../examples/markdown/links";
import { runsOfBlock } from "../../examples/markdown/Paragraphs";
import { parse } from "../../examples/markdown/parse";
import { spansOf } from "../../examples/markdown/spans";
import { Viewer } from "../../examples/markdown/Viewer";
import { gtkCommand, usePeers } from "../desktop/gtkPeer";
import { createApp, stopApps, useDesktop } from "../support/apps";
import { sendPointer } from "../support/editing";
import { fingerprint, rgbPixels } from "../support/pictures";
import { ROOT } from "../support/processes";
import { eventually, until } from "../support/wait";

const folder = mkdtempSync(`${tmpdir()}/markdown-`);
const savedEnv = {
  XDG_STATE_HOME: process.env.XDG_STATE_HOME,
  NOTCHA_THEME: process.env.NOTCHA_THEME,
};
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => {
  stopApps();
  for (const [name, value] of Object.entries(savedEnv)) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
});

function file(name, content, options = {}) {
  writeFileSync(`${folder}/${name}`, content, options);
  return `${folder}/${name}`;
}

async function show(content, options = {}, desktop = null) {
  process.env.XDG_STATE_HOME = mkdtempSync(`${folder}/state-`);
  const app = createApp(desktop);
  const viewer = new Viewer(app, { size: [600, 500], ...options });
  await viewer.open(file("doc.md", content));
  const user = drive(viewer.window);
  await user.move(2, 40);
  const flatten = (element) => [element, ...element.children.flatMap(flatten)];
  const elements = () => flatten(viewer.view.mounted.tree());
  const isInView = ({ bounds: { y, height } }) =>
    y + height > viewer.window.getMenuBarHeight() && y < viewer.window.getHeight();
  const labels = () => elements().filter((element) => /text|heading/.test(element.role) && isInView(element));
  const texts = () => labels().map(({ label }) => label.trim());
  const boundsOf = (text) => labels().find(({ label }) => label.trim() === text).bounds;
  const reds = async () => rgbPixels(await user.screenshot()).filter((pixel) => pixel === 0xff0000).length;
  const copied = async () => {
    await user.press("Ctrl+C");
    return app.clipboard.readText();
  };
  return { app, viewer, window: viewer.window, user, elements, labels, texts, boundsOf, reds, copied };
}

/** The spans of a document's blocks, by their text. */
function spansIn(markdown) {
  const runs = parse(markdown).blocks.flatMap((block) => runsOfBlock(block, 0, () => "not found"));
  return Object.fromEntries(spansOf(runs, 15, darkTheme, {}).map((span) => [span.text.trim(), span]));
}

const paragraphs = (count) =>
  Array.from({ length: count }, (_, index) => `**p${index}** ${"some iii words ".repeat(index % 23)}\n\n`).join("");

describe("decoding", () => {
  const text = "# Café “€”\n\nÿ\n";
  const wide = (string) => Buffer.from(string, "utf16le");
  test.each([
    ["a BOM", Buffer.from(`\ufeff${text}`)],
    ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["UTF-16LE", wide(`\ufeff${text}`)],
    ["UTF-16BE", wide(`\ufeff${text}`).swap16()],
    ["unmarked UTF-16LE", wide(text)],
    ["unmarked UTF-16BE", wide(text).swap16()],
    ["Windows-1252", Buffer.from("# Caf\xe9 \x93\x80\x94\n\n\xff\n", "latin1")],
  ])("a file with %s shows right", async (name, bytes) => {
    const { texts, window } = await show(bytes);
    expect(texts()).toEqual(["Café “€”", "ÿ"]);
    expect(window.title).toBe(name === "Windows-1252" ? "doc.md (Windows-1252)" : "doc.md");
  });

  test("one bad byte spoils one character, and a picture is refused", async () => {
    expect(decode(Buffer.concat([Buffer.from("é ü "), Buffer.of(0xff)])).text).toBe("é ü \ufffd");
    const png = await new Surface(9, 9).toPNG();
    expect(() => decode(png)).toThrow("not text");
  });
});

test("headings, emphasis, lists, code, quotes and tables each have their look", async () => {
  const markdown =
    "# H\n\nplain **b** *i* `<b>` List<T> <b>tag</b>\n\n3. x\n   - y\n\n> q\n\n```\nl1\n l2\n```\n\n|long title|n|\n|-:|-|\n|7|8|\n\n- [x] t\n\n<!-- no -->";
  const { user, elements, texts, boundsOf } = await show(markdown);
  const plain = "plain b i <b> List<T> tag";
  expect(texts().join("|")).toBe(`H|${plain}|3.|x|◦|y|q|l1\n l2|long title|n|7|8|t`);
  expect(boundsOf("H").height).toBeGreaterThan(boundsOf(plain).height);
  expect(spansIn(markdown)).toMatchObject({
    b: { weight: "bold" },
    tag: { weight: "bold" },
    i: { italic: true, weight: "normal" },
    "<b>": { font: "monospace" },
  });
  expect(boundsOf("y").x).toBeGreaterThan(boundsOf("x").x);
  expect(boundsOf("q").x).toBeGreaterThan(boundsOf(plain).x);
  expect(boundsOf("8").x).toBe(boundsOf("n").x);
  const picture = await user.screenshot();
  const inkStart = (label) => {
    const { x, y, width, height } = boundsOf(label);
    for (let column = x; column < x + width; column++)
      for (let row = y; row < y + height; row++) if ((picture.getPixel(column, row) & 0xff) < 0x80) return column;
  };
  expect(inkStart("7")).toBeGreaterThan(inkStart("long title") + 30);
  expect(elements().filter(({ role }) => role === "checkbox")).toMatchObject([{ state: { checked: true } }]);
});

test("front matter is code, and an HTML heading ends at its tag", async () => {
  const markdown = "--- \ntitle: x\n--- \n<h1>Big</h1>\n<p>small &amp; plain</p>";
  const { labels, boundsOf } = await show(markdown);
  expect(boundsOf("Big").height).toBeGreaterThan(boundsOf("small & plain").height);
  expect(parse(markdown).blocks[0]).toMatchObject({ kind: "code", text: "title: x" });
  expect(labels().map(({ role, label }) => `${role} ${label}`)).toEqual([
    "text title: x",
    "heading Big",
    "text small & plain",
  ]);
});

test("text wraps to the window and loses nothing", async () => {
  const text = `${"word ".repeat(30)}${"x".repeat(120)} ${"日本語".repeat(20)}`;
  const { user, boundsOf } = await show(text);
  const wide = boundsOf(text);
  await user.resize(340, 500);
  const { x, width, height } = boundsOf(text);
  expect(x + width).toBeLessThan(320);
  expect(height).toBeGreaterThan(1.5 * wide.height);
});

test("it follows a dark desktop", async () => {
  process.env.NOTCHA_THEME = "dark";
  const { user } = await show("████");
  const page = rgbPixels(await user.screenshot()).subarray(600 * 40);
  expect([page[600 * 300], page.includes(darkTheme.text)]).toEqual([darkTheme.field, true]);
});

test("anchors and relative links are followed, and Back returns", async () => {
  file("other one.md", `${paragraphs(50)}## Part\n\n## Part\n\nsecond\n\n${paragraphs(50)}`);
  const { user, texts, window } = await show(
    `[down](#über-uns) [other](other%20one.md#part-1)\n\n${paragraphs(200)}# Über uns!\n\n${paragraphs(50)}`,
  );
  await user.click("down");
  await eventually(() => texts()[0], "Über uns!");
  await user.press("Alt+Left");
  await eventually(() => texts()[0], "down other");
  await user.click("other");
  await eventually(() => [window.title, ...texts().slice(0, 2)], ["other one.md", "Part", "second"]);
  await user.press("Alt+Left");
  await eventually(() => [window.title, texts()[0]], ["doc.md", "down other"]);
});

test("a link tells its address, and its menu copies that", async () => {
  const { app, user, elements } = await show("see [the **whole** story](story.md)");
  expect(elements().filter(({ role }) => role === "link")).toMatchObject([
    { label: "the whole story", description: "story.md" },
  ]);
  await user.click("the whole story", { button: MouseButton.Right });
  await user.click("Copy Link Address");
  expect(await app.clipboard.readText()).toBe("story.md");
});

test("a selection runs across blocks, and lasts while they are far out of view", async () => {
  const { user, boundsOf, copied } = await show(`# One\n\n- two\n- three\n\n|a|b|\n|-|-|\n|c|d|\n\n${paragraphs(500)}`);
  const [from, to] = [boundsOf("One"), boundsOf("c")];
  await user.drag({ x: from.x, y: from.y + 9 }, { x: to.x + to.width - 1, y: to.y + 9 });
  await user.press("End");
  expect(await copied()).toBe("One\n\ntwo\nthree\n\na\tb\nc");
});

test("Ctrl+A needs no click, and takes what has never been in view", async () => {
  const { user, copied } = await show(`${paragraphs(500)}last`);
  await user.press("Ctrl+A");
  expect((await copied()).split(/\s+/)).toEqual(`${paragraphs(500)}last`.replaceAll("*", "").split(/\s+/));
});

test("a drag below the window selects on, far past the blocks that it began in", async () => {
  const { window, boundsOf, texts, copied } = await show(`${paragraphs(80)}last`);
  const { x, y } = boundsOf("p0");
  sendPointer(window, MouseEventType.Press, { x, y: y + 9 });
  sendPointer(window, MouseEventType.Move, { x: 300, y: 1000 });
  await until(() => texts().at(-1) === "last");
  sendPointer(window, MouseEventType.Release, { x: 300, y: 1000 });
  expect(await copied()).toMatch(/^p0\n.*\nlast$/s);
});

test("only web and mail links reach the desktop", async () => {
  file("run.sh", "#!/bin/sh\n", { mode: 0o755 });
  const { app, user, texts } = await show(
    "[a](run.sh) [b](file:///run.sh) [c](ssh://host) [web](https://example.invalid/$(x);y?a&amp;b) me@example.org",
  );
  for (const text of ["a", "b", "c"]) {
    await user.click(text);
    await until(() => texts().at(-1).startsWith("Only links"));
    await user.click("Dismiss");
  }
  await user.click("web");
  await user.click("me@example.org");
  expect(driveDesktop(app).opened).toEqual(["https://example.invalid/$(x);y?a&b", "mailto:me@example.org"]);
  expect(targetOf("mailto:a@b.c?attach=/x&subject=hi", folder).url).toBe("mailto:a@b.c?subject=hi");
});

test("local pictures show, and remote ones only when asked for", async () => {
  const png = await new Surface(40, 30).setBackground(0xff0000).toPNG();
  file("a b.png", png);
  let requests = 0;
  const fetch = () => {
    requests++;
    return new Response(png);
  };
  using server = Bun.serve({ hostname: "127.0.0.1", port: 0, fetch });
  const { user, reds, texts } = await show(`![far](${server.url}p.png)\n\n![near](a%20b.png)\n\n![gone](gone.png)`);
  await eventually(reds, 40 * 30);
  expect([requests, ...texts()]).toEqual([0, "far (remote)", "near", "gone (not found)"]);
  await user.click("View");
  await user.click("Load Remote Pictures");
  await eventually(async () => [await reds(), requests], [2 * 40 * 30, 1]);
});

test("watching survives saves that replace the file, and keeps the place", async () => {
  const { user, texts } = await show(`${paragraphs(100)}old`, { watch: true });
  await user.press("End");
  for (const word of ["new", "newer"]) {
    renameSync(file("doc.tmp", `${paragraphs(100)}${word}`), `${folder}/doc.md`);
    await eventually(() => texts().at(-1), word);
  }
});

test("a 5 MB file is laid out only where it shows, and scrolls back without jumps", async () => {
  const { user, labels, elements, texts, boundsOf } = await show(`${paragraphs(30_000)}last`);
  await user.move(300, 300);
  await user.press("End");
  expect(texts().at(-1)).toBe("last");
  expect(elements().length).toBeLessThan(300);
  for (let notch = 0; notch < 40; notch++) {
    const [{ label, bounds }] = labels();
    await user.scroll(-1);
    expect(boundsOf(label.trim()).y).toBe(bounds.y + 48);
  }
  await user.click(594, 260);
  expect(Number(/\d+/.exec(texts()[0])[0])).toBeWithin(13_000, 17_000);
  await user.press("Home");
  expect(texts()[0]).toBe("p0");
});

test.each([
  ["quotes", `${">".repeat(5000)} x\n\nZ`],
  ["code", `\`\`\`\n${"line\n".repeat(100_000)}Z`],
  ["table", `|a|b|\n|-|-|\n${"|1|2|\n".repeat(20_000)}|1|Z|`],
  ["word", `${"x".repeat(500_000)}Z`],
])("an outsized %s shows to its end", async (_, content) => {
  const { user, texts } = await show(content);
  await user.press("End");
  expect([await user.find("Dismiss"), texts().at(-1).at(-1)]).toEqual([null, "Z"]);
});

describe("on an X server", () => {
  const desktop = useDesktop();
  const startPeer = usePeers(desktop);
  const command = [process.execPath, "examples/markdown/main.ts"];
  const options = { cwd: ROOT, stderr: "pipe", env: { XDG_STATE_HOME: `${folder}/remembered` } };
  const start = (...args) => desktop.spawn([...command, ...args], options);
  async function close(child, window) {
    await desktop.run("wmctrl", "-i", "-c", window);
    expect([await child.exited, await child.stderr.text()]).toEqual([0, ""]);
  }
  async function frame(window) {
    const { x, y, width, height } = await desktop.geometry(window);
    const [left, , top] = (await desktop.property(window, "_NET_FRAME_EXTENTS")).match(/\d+/g).map(Number);
    return [x - left, y - top, width, height];
  }

  test("the flags hold, geometry is remembered, and flags overrule it", async () => {
    const path = file("flags.md", "![](red.png)");
    file("red.png", await new Surface(50, 50).setBackground(0xff0000).toPNG());
    let child = start(path, "--size", "500x400", "--pos", "120,80", "--ontop", "--zoom", "2", "--watch");
    let window = await desktop.findWindow("flags.md");
    const reds = async () => [...(await desktop.capture(window)).pixels()].filter((pixel) => pixel === 0xff0000).length;
    await eventually(() => frame(window), [120, 80, 500, 400]);
    await until(async () => (await desktop.property(window, "_NET_WM_STATE")).includes("ABOVE"));
    await eventually(reds, 100 * 100);
    file("flags.md", "![](red.png) ![](red.png)");
    await eventually(reds, 2 * 100 * 100);
    await close(child, window);

    for (const [args, expected] of [
      [[], [120, 80, 500, 400]],
      [
        ["--size", "420x300", "--pos", "30,40"],
        [30, 40, 420, 300],
      ],
    ]) {
      child = start(...args);
      window = await desktop.findWindow("Welcome");
      await eventually(() => frame(window), expected);
      await close(child, window);
    }
  });

  test("a pipe is shown", async () => {
    const child = desktop.spawn(["sh", "-c", 'echo "# Hi" | "$@" --size 600x500', "sh", ...command], options);
    const window = await desktop.findWindow("Standard input");
    const fromFile = await show("# Hi");
    const page = (pixels) => fingerprint(pixels.subarray(600 * fromFile.window.getMenuBarHeight()));
    expect(fromFile.texts()).toEqual(["Hi"]);
    await eventually(
      async () => page((await desktop.capture(window)).pixels()),
      page(rgbPixels(await fromFile.user.screenshot())),
    );
    await close(child, window);
  });

  test("a dropped file is shown", async () => {
    const { window, texts } = await show("before", { pos: [400, 300], size: [300, 250] }, desktop);
    const { printed } = startPeer(gtkCommand("drag", { "text/uri-list": `file://${file("dropped.md", "after")}\r\n` }));
    const source = await desktop.findWindow("drag source");
    let [step, over] = [0, false];
    window.on("dragOver", () => {
      over = true;
    });
    await desktop.pointAt(source, 10, 10, "mousedown", 1);
    await until(() => desktop.pointAt(source, 40 + (step++ % 40), 50).then(() => printed.text.includes("begin")));
    await until(() => desktop.pointAt(window, 220 + (step++ % 40), 220).then(() => over));
    await desktop.pointAt(window, 210, 210);
    await desktop.xdotool("mouseup", 1);
    await eventually(texts, ["after"]);
  });

  test.each([
    [["--size", "big"], 2, "--size must"],
    [["--zoom", "9"], 2, "--zoom must"],
    [["--what"], 2, "--what"],
    [["missing.md"], 1, "missing.md: there is no such file"],
    [["docs"], 1, "it is a folder"],
  ])("%p is refused", async (args, code, message) => {
    const child = start(...args);
    expect([await child.exited, await child.stderr.text()]).toEqual([code, expect.stringContaining(message)]);
  });
});
