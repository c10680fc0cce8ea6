import { afterEach, describe, expect, test } from "bun:test";
import { loadImage, Surface } from "notcha";
import { transferPatience } from "../../src/platform/transferLimits";
import { createApp } from "../support/apps";
import { Desktop } from "../support/Desktop";
import { DESKTOPS, onDesktops } from "../support/desktops";
import { runProgram } from "../support/processes";
import { WaylandDesktop } from "../support/WaylandDesktop";
import { until } from "../support/wait";
import { clipboardApp, codeOf, useClipboardPeers } from "./clipboardPeers";
import { gtkCommand } from "./gtkPeer";

const TEXT = "Été, Привет 😀\nsecond line";
const large = () => Array.from({ length: 2 ** 21 }, (_, index) => `é${`${index}`.padStart(8)}`).join("");
const picture = () => new Surface(30, 20).fillRect(0, 0, 10, 20, 0x3366cc);

afterEach(() => {
  transferPatience.milliseconds = 5000;
});

function testAlone(where) {
  test("the selections are separate, and hold one kind at a time", async () => {
    const { clipboard } = await clipboardApp(where);
    await clipboard.writeText(`\ufeff${TEXT}\0`);
    await clipboard.writeText("other", "primary");
    expect([await clipboard.readText(), await clipboard.readImage()]).toEqual([`\ufeff${TEXT}\0`, null]);
    await clipboard.writeImage(picture());
    expect([await clipboard.readText(), await clipboard.readText("primary")]).toEqual(["", "other"]);
    expect(await (await clipboard.readImage()).toPNG()).toEqual(await picture().toPNG());
  });

  test("calls that are not awaited keep their order, and a picture is taken at the call", async () => {
    const { clipboard } = await clipboardApp(where);
    const surface = picture();
    const calls = [clipboard.writeImage(surface), clipboard.readImage()];
    surface.fillRect(0, 0, 30, 20, 0);
    calls.push(clipboard.writeText("last"), clipboard.readText());
    const [, image, , text] = await Promise.all(calls);
    expect([await image.toPNG(), text, await clipboard.readText()]).toEqual([await picture().toPNG(), "last", "last"]);
  });

  test("bad arguments reject and change nothing", async () => {
    const app = await clipboardApp(where);
    const { clipboard } = app;
    await clipboard.writeText("kept");
    const messageOf = (promise) => promise.catch((error) => error.message);
    expect(await messageOf(clipboard.writeText(1))).toStartWith("text must be a string");
    expect(await messageOf(clipboard.readText("secondary"))).toStartWith("selection must be one of");
    expect(await messageOf(clipboard.writeImage({}))).toStartWith("surface must be");
    expect(await codeOf(clipboard.writeImage(app.createWindow()))).toBe("WINDOW_CLOSED");
    expect(await codeOf(clipboard.writeText("x".repeat(2 ** 27 + 1)))).toBe("TOO_LARGE");
    expect(await clipboard.readText()).toBe("kept");
  });
}

describe("headless", () => testAlone(null));

onDesktops(["X11", "sway"], (desktop, name) => {
  const { startPeer, copy, paste } = useClipboardPeers(desktop);
  const gtk = async (role, options) => JSON.parse(await desktop.run(...gtkCommand(role, options)));

  test("with no owner there is nothing", async () => {
    const { clipboard } = await clipboardApp(desktop);
    expect([await clipboard.readText(), await clipboard.readImage()]).toEqual(["", null]);
  });

  testAlone(desktop);

  test.each(["clipboard", "primary"])("text goes to and from another program by %s", async (selection) => {
    const { clipboard } = await clipboardApp(desktop);
    await clipboard.writeText(TEXT, selection);
    for (const target of ["UTF8_STRING", "TEXT", "text/plain", "text/plain;charset=utf-8"])
      expect((await paste(target, selection)).stdout).toBe(TEXT);
    expect(Buffer.from((await paste("STRING", selection)).bytes).toString("latin1")).toBe("Été, ?????? ?\nsecond line");
    expect((await paste("image/png", selection)).code).toBe(1);
    await copy(`${TEXT}!`, "UTF8_STRING", selection);
    expect([await clipboard.readText(selection), await clipboard.readImage()]).toEqual([`${TEXT}!`, null]);
  });

  test("pictures go both ways, and a damaged one is named", async () => {
    const { clipboard } = await clipboardApp(desktop);
    const png = await picture().toPNG();
    await clipboard.writeImage(picture());
    expect(await (await loadImage((await paste("image/png")).bytes)).toPNG()).toEqual(png);
    expect(await gtk("paste")).toEqual([30, [0x33, 0x66, 0xcc]]);
    const owner = await copy(png, "image/png");
    expect([await (await clipboard.readImage()).toPNG(), await clipboard.readText()]).toEqual([png, ""]);
    owner.kill();
    await owner.exited;
    await copy(png.subarray(0, 50), "image/png");
    expect(await clipboard.readImage().catch((error) => `${error.code} ${error.message}`)).toMatch(
      /^BAD_IMAGE .*clipboard/,
    );
  });

  test("20 MiB arrive whole either way, several at once, while timers run", async () => {
    const { clipboard } = await clipboardApp(desktop);
    const text = large();
    await clipboard.writeText(text);
    const pasted = await Promise.all([paste(), paste()]);
    expect(pasted.map(({ stdout }) => stdout === text)).toEqual([true, true]);
    await copy(`${text}!`);
    let ticks = 0;
    const timer = setInterval(() => ticks++, 1);
    const read = await Promise.all([clipboard.readText(), clipboard.readText()]).finally(() => clearInterval(timer));
    expect(read.map((each) => each === `${text}!`)).toEqual([true, true]);
    expect(ticks).toBeGreaterThan(1);
  });

  test("more than the limit is refused", async () => {
    await copy(Buffer.alloc(2 ** 27 + 1, "x"));
    expect(await codeOf((await clipboardApp(desktop)).clipboard.readText())).toBe("TOO_LARGE");
  });

  test("a silent owner times out, and the next owner can be read", async () => {
    const { clipboard } = await clipboardApp(desktop);
    const owner = await copy("late", "UTF8_STRING", "primary");
    owner.kill("SIGSTOP");
    transferPatience.milliseconds = 300;
    const reads = [clipboard.readText("primary"), clipboard.readText("primary")];
    expect(await Promise.all(reads.map(codeOf))).toEqual(["TIMED_OUT", "TIMED_OUT"]);
    transferPatience.milliseconds = 5000;
    owner.kill("SIGKILL");
    await owner.exited;
    await copy("next", "UTF8_STRING", "primary");
    expect(await clipboard.readText("primary")).toBe("next");
  });

  test("stopping ends a read", async () => {
    const app = await clipboardApp(desktop);
    (await copy("never")).kill("SIGSTOP");
    const read = codeOf(app.clipboard.readText());
    await app.clipboard.writeText("by now the read is under way", "primary");
    app.stop();
    expect(await read).toBe("STOPPED");
  });

  test("losing the server ends a read", async () => {
    const doomed = await (name === "X11" ? Desktop.start({ manager: null }) : WaylandDesktop.start(DESKTOPS[name]));
    const { clipboard } = await clipboardApp(doomed);
    (await copy("never", "UTF8_STRING", "primary", doomed)).kill("SIGSTOP");
    const read = codeOf(clipboard.readText("primary"));
    await clipboard.writeText("ours");
    await doomed.stop();
    expect(await read).toBe("DISCONNECTED");
  });

  if (name !== "X11") return;

  async function startManager() {
    const { child, printed } = startPeer(gtkCommand("manager"));
    await until(() => printed.text.includes("ready"), "the manager");
    return child;
  }

  // wl-copy offers any text as UTF-8 too.
  test.each([
    ["STRING", "Ã© ÿ"],
    ["text/plain", "café"],
  ])("Latin-1 offered as %s is decoded", async (target, text) => {
    await copy(Buffer.from(text, "latin1"), target);
    expect(await (await clipboardApp(desktop)).clipboard.readText()).toBe(text);
  });

  test("MULTIPLE and TIMESTAMP are answered, and a request from before the copy is refused", async () => {
    await createApp(desktop).clipboard.writeText("é");
    const targets = ["UTF8_STRING", "image/png", "STRING", "TIMESTAMP"];
    const answers = await gtk("request", { targets, time: 0 });
    expect(answers.slice(0, 3)).toEqual([[0xc3, 0xa9], "refused", [0xe9]]);
    const [since] = answers[3];
    expect(await gtk("request", { targets, time: since })).toEqual(answers);
    expect(await gtk("request", { targets, time: since - 1 })).toBeNull();
  });

  test.each([1, 200_000])("text copied just before the end goes to the clipboard manager (× %d)", async (times) => {
    await startManager();
    const source = `const app = new App(); app.clipboard.writeText("été ".repeat(${times})); app.stop();`;
    expect(await runProgram(source, desktop.env)).toMatchObject({ code: 0, stderr: "" });
    expect((await createApp(desktop).clipboard.readText()) === "été ".repeat(times)).toBe(true);
  });

  test("a silent clipboard manager does not keep the program alive", async () => {
    (await startManager()).kill("SIGSTOP");
    const source = `(await import("./src/platform/transferLimits")).transferPatience.milliseconds = 300;
    const app = new App(); await app.clipboard.writeText("lost"); app.stop();`;
    expect(await runProgram(source, desktop.env)).toMatchObject({ code: 0, stderr: "" });
  });
});
