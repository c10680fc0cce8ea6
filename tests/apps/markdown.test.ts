import { afterAll, afterEach, describe, expect, test } from "bun:test";
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { darkTheme, Surface } from "notcha";
import { drive } from "notcha/testing";
import { decode } from "../../examples/markdown/decode";
import { targetOf } from "../../examples/markdown/links";
import { Viewer } from "../../examples/markdown/Viewer";
import { gtkCommand, usePeers } from "../desktop/gtkPeer";
import { createApp, stopApps, useDesktop } from "../support/apps";
import { fingerprint, rgbPixels } from "../support/pictures";
import { ROOT } from "../support/processes";
import { eventually, until } from "../support/wait";

const folder = mkdtempSync(`${tmpdir()}/markdown-`);
const savedEnv = {
  PATH: process.env.PATH,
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
  const viewer = new Viewer(createApp(desktop), { size: [600, 500], ...options });
  await viewer.open(file("doc.md", content));
  const user = drive(viewer.window);
  await user.move(2, 40);
  const marks = (kind = "text") => viewer.view.marks.filter((mark) => mark.kind === kind);
  const texts = () => marks().map((mark) => mark.text.trim());
  const mark = (text) => marks().find((each) => each.text.trim() === text);
  const click = (text) => user.click(mark(text).x + 3, mark(text).y + 10);
  await until(() => viewer.view.marks.length > 0);
  return { viewer, window: viewer.window, user, marks, texts, mark, click };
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
  const { mark, marks, texts } = await show(
    "# H\n\nplain **b** *i* `<b>` List<T> <b>tag</b>\n\n3. x\n   - y\n\n> q\n\n```\nl1\n l2\n```\n\n|long title|n|\n|-:|-|\n|7|8|\n\n- [x] t\n\n<!-- no -->",
  );
  expect(texts().join("|")).toBe("H|plain|b|i|<b>|List<T>|tag|x|3.|y|◦|q|l1\n l2|long title|n|7|8|t");
  expect(mark("H").style.size).toBeGreaterThan(mark("plain").style.size);
  expect([mark("b"), mark("tag"), mark("i"), mark("<b>")].map((each) => each.style)).toMatchObject([
    { weight: "bold" },
    { weight: "bold" },
    { italic: true, weight: "normal" },
    { font: "monospace" },
  ]);
  expect(mark("y").x).toBeGreaterThan(mark("x").x);
  expect(mark("q").x).toBeGreaterThan(mark("plain").x);
  expect(mark("7").x).toBeGreaterThan(mark("long title").x + 30);
  expect(marks("task")).toMatchObject([{ done: true }]);
});

test("front matter is code, and an HTML heading ends at its tag", async () => {
  const { mark } = await show("--- \ntitle: x\n--- \n<h1>Big</h1>\n<p>small &amp; plain</p>");
  expect(mark("title: x").style.font).toBe("monospace");
  expect(mark("Big").style.size).toBeGreaterThan(mark("small & plain").style.size);
});

test("text wraps to the window and loses nothing", async () => {
  const text = `${"word ".repeat(30)}${"x".repeat(120)} ${"日本語".repeat(20)}`;
  const { user, marks, texts } = await show(text);
  await user.resize(340, 500);
  expect(texts().join("").replaceAll(" ", "")).toBe(text.replaceAll(" ", ""));
  expect(Math.max(...marks().map((mark) => mark.x + mark.width))).toBeLessThan(320);
});

test("it follows a dark desktop", async () => {
  process.env.NOTCHA_THEME = "dark";
  const { user, mark } = await show("text");
  expect([(await user.screenshot()).getPixel(5, 300), mark("text").style.color]).toEqual([
    darkTheme.field,
    darkTheme.text,
  ]);
});

test("anchors and relative links are followed, and Back returns", async () => {
  file("other one.md", `${paragraphs(50)}## Part\n\n## Part\n\nsecond\n\n${paragraphs(50)}`);
  const { user, click, texts, window } = await show(
    `[down](#über-uns) [other](other%20one.md#part-1)\n\n${paragraphs(200)}# Über uns!\n\n${paragraphs(50)}`,
  );
  await click("down");
  await eventually(() => texts()[0], "Über uns!");
  await user.press("Alt+Left");
  await eventually(() => texts()[0], "down");
  await click("other");
  await eventually(() => [window.title, ...texts().slice(0, 2)], ["other one.md", "Part", "second"]);
  await user.press("Alt+Left");
  await eventually(() => [window.title, texts()[0]], ["doc.md", "down"]);
});

test("only web and mail links reach xdg-open, as one argument", async () => {
  const log = `${folder}/opened`;
  file("xdg-open", `#!/bin/sh\necho "$# $1" >> ${log}\n`, { mode: 0o755 });
  file("run.sh", "#!/bin/sh\n", { mode: 0o755 });
  process.env.PATH = folder;
  const { click, viewer } = await show(
    "[a](run.sh) [b](file:///run.sh) [c](ssh://host) [web](https://example.invalid/$(x);y?a&amp;b) me@example.org",
  );
  for (const text of ["a", "b", "c"]) {
    await click(text);
    await until(() => viewer.view.status.startsWith("Only links"));
  }
  await click("web");
  await until(() => existsSync(log));
  await click("me@example.org");
  await eventually(() => readFileSync(log, "utf8"), "1 https://example.invalid/$(x);y?a&b\n1 mailto:me@example.org\n");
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
  const { user, marks, texts } = await show(`![far](${server.url}p.png)\n\n![near](a%20b.png)\n\n![gone](gone.png)`);
  const { x, y } = await until(() => marks("picture")[0]);
  expect((await user.screenshot()).getPixel(x + 5, y + 5)).toBe(0xff0000);
  expect([requests, ...texts()]).toEqual([0, "far (remote)", "gone (not found)"]);
  await user.click("View");
  await user.click("Load Remote Pictures");
  await eventually(() => [marks("picture").length, requests], [2, 1]);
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
  const { user, window, marks, texts, mark } = await show(`${paragraphs(30_000)}last`);
  const measure = window.measureText.bind(window);
  let measured = 0;
  window.measureText = (...args) => {
    measured++;
    return measure(...args);
  };
  await user.press("End");
  expect(texts().at(-1)).toBe("last");
  expect(measured).toBeWithin(1, 2000);
  for (let notch = 0; notch < 25; notch++) {
    const { text, y } = marks().find((each) => /^p\d/.test(each.text));
    await user.scroll(-1);
    expect(mark(text).y).toBe(y + 60);
  }
  await user.press("Home");
  expect(texts()[0]).toBe("p0");
});

test.each([
  ["quotes", `${">".repeat(5000)} x\n\nZ`],
  ["code", `\`\`\`\n${"line\n".repeat(100_000)}Z`],
  ["table", `|a|b|\n|-|-|\n${"|1|2|\n".repeat(20_000)}|1|Z|`],
  ["word", `${"x".repeat(500_000)}Z`],
])("an outsized %s shows to its end", async (_, content) => {
  const { user, viewer, texts } = await show(content);
  await user.press("End");
  expect([viewer.view.status, texts().at(-1).at(-1)]).toEqual(["", "Z"]);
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
