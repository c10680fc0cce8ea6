// What Wayland adds to the clipboard: the need for the focus and for a serial, and pipes between the programs.
import { afterEach, describe, expect, test } from "bun:test";
import { openSync, readdirSync, readlinkSync } from "node:fs";
import { Surface } from "notcha";
import { transferPatience } from "../../src/platform/transferLimits";
import { send } from "../../src/platform/wayland/pipes";
import { createApp, openWindow, useDesktop } from "../support/apps";
import { onDesktops } from "../support/desktops";
import { collect, program, ROOT, runProgram, stop, temporaryFolder } from "../support/processes";
import { eventually, until } from "../support/wait";
import { openForm } from "../typing/support";
import { clipboardApp, codeOf, useClipboardPeers } from "./clipboardPeers";

const UTF8 = "text/plain;charset=utf-8";
const FOCUSED = `const app = new App(); const window = app.createWindow().open();
  await new Promise((resolve) => window.on("focus", resolve));`;

afterEach(() => {
  transferPatience.milliseconds = 5000;
});

onDesktops(["sway", "weston", "KWin", "mutter"], (desktop, name) => {
  const { copy, paste } = useClipboardPeers(desktop);
  const pasted = async (selection) => (await paste(UTF8, selection)).stdout;

  test("calls made while the window opens wait for the keyboard, in order", async () => {
    await copy("theirs");
    const app = createApp(desktop);
    const { clipboard } = app;
    app.createWindow().open();
    const calls = [clipboard.readText(), clipboard.writeText("ours"), clipboard.readText()];
    expect([await Promise.all(calls), await pasted()]).toEqual([["theirs", undefined, "ours"], "ours"]);
  });

  test("of several copies with no input between them, others get the last", async () => {
    const { clipboard } = await clipboardApp(desktop);
    await clipboard.writeText("one");
    await Promise.all([clipboard.writeText("two"), clipboard.writeText("three")]);
    expect([await clipboard.readText(), await pasted()]).toEqual(["three", "three"]);
  });

  test("a picture that follows text with no input between them is taken, or else said to be refused", async () => {
    const { clipboard } = await clipboardApp(desktop);
    await clipboard.writeText("text");
    const outcome = await codeOf(clipboard.writeImage(new Surface(3, 2)));
    const others = [(await paste("image/png")).code === 0, await pasted()];
    expect([outcome, ...others]).toEqual(name === "weston" ? ["NOT_FOCUSED", false, "text"] : ["resolved", true, ""]);
  });

  test("the primary selection is apart from the clipboard, and works in the app even where others lack it", async () => {
    const { clipboard } = await clipboardApp(desktop);
    await Promise.all([clipboard.writeText("copied"), clipboard.writeText("a", "primary")]);
    await clipboard.writeText("selected", "primary");
    expect([await clipboard.readText(), await clipboard.readText("primary")]).toEqual(["copied", "selected"]);
    expect(await pasted("primary")).toBe(name === "weston" ? "" : "selected");
  });

  test("a field copies and pastes by keys, by its menu and by the middle button", async () => {
    await copy("é1");
    const { window, data, at } = await openForm(desktop);
    await desktop.xdotool("key", "ctrl+v", "x", "ctrl+a", "ctrl+c");
    await eventually(() => data.first, "é1x");
    const { x, y } = at("Second");
    await desktop.xdotool("mousemove", x, y, "click", 2);
    await eventually(() => data.second, "é1x");
    expect(await pasted()).toBe("é1x");
    await copy("2");
    await until(() => window.isFocused());
    await desktop.xdotool("key", "End", "Menu", "p");
    await eventually(() => data.second, "é1x2");
    await desktop.xdotool("key", "ctrl+a", "Menu", "t");
    await eventually(() => data.second, "");
    await eventually(pasted, "é1x2");
  });

  if (name !== "weston" && name !== "mutter") return;

  test("the compositor keeps what was copied just before the end", async () => {
    const source = `${FOCUSED} ${name === "mutter" ? `app.clipboard.writeText("first");` : ""} app.clipboard.writeText("été ".repeat(5e4)); app.stop();`;
    expect(await runProgram(source, desktop.env)).toMatchObject({ code: 0, stderr: "" });
    expect((await pasted()) === "été ".repeat(5e4)).toBe(true);
  });
});

test("a paste may be asked for straight into a file", async () => {
  const path = `${temporaryFolder()}/pasted`;
  await send(openSync(path, "w"), Buffer.from("été"), new AbortController().signal);
  expect(await Bun.file(path).text()).toBe("été");
});

describe("on sway", () => {
  const desktop = useDesktop({ compositor: "sway" });
  const { startPeer, copy, paste, pasteCommand } = useClipboardPeers(desktop);
  const LONG = "x".repeat(2 ** 23);

  function pipes() {
    const target = (name) => {
      try {
        return readlinkSync(`/proc/self/fd/${name}`);
      } catch {
        return "";
      }
    };
    return readdirSync("/proc/self/fd")
      .map(target)
      .filter((each) => each.startsWith("pipe:"));
  }

  /** It takes the first byte of a paste, and then no more. */
  async function startStalledReader() {
    const script = `import os, subprocess, sys, time
paste = subprocess.Popen(sys.argv[1:], stdout=subprocess.PIPE)
print(os.read(paste.stdout.fileno(), 1), flush=True)
time.sleep(60)`;
    const { child, printed } = startPeer(["/usr/bin/python3", "-c", script, ...pasteCommand()]);
    await until(() => printed.text.includes("x"), "the paste to begin");
    return child;
  }

  test("without a window, or with the focus elsewhere, calls are refused and change nothing", async () => {
    await copy("theirs");
    const app = createApp(desktop);
    const codes = () => Promise.all([app.clipboard.readText(), app.clipboard.writeText("ours")].map(codeOf));
    expect(await codes()).toEqual(["NOT_FOCUSED", "NOT_FOCUSED"]);
    const window = await openWindow(app);
    await openWindow(createApp(desktop));
    await until(() => !window.isFocused());
    expect([await codes(), (await paste()).stdout]).toEqual([["NOT_FOCUSED", "NOT_FOCUSED"], "theirs"]);
  });

  test("a copy after another program's is refused until there is input", async () => {
    const { clipboard } = await clipboardApp(desktop);
    await copy("theirs");
    expect([await codeOf(clipboard.writeText("ours")), await clipboard.readText()]).toEqual(["NOT_FOCUSED", "theirs"]);
    await desktop.xdotool("key", "a");
    await eventually(() => codeOf(clipboard.writeText("ours")), "resolved");
    expect((await paste()).stdout).toBe("ours");
  });

  test("a frozen compositor does not hold the thread", async () => {
    const { clipboard } = await clipboardApp(desktop);
    desktop.server.kill("SIGSTOP");
    const start = performance.now();
    const calls = [clipboard.writeText("late"), clipboard.readText()];
    desktop.server.kill("SIGCONT");
    expect(performance.now() - start).toBeLessThan(1000);
    expect(await Promise.all(calls)).toEqual([undefined, "late"]);
  });

  test("no pipe is left open by a transfer, however it ends", async () => {
    const { clipboard } = await clipboardApp(desktop);
    const before = pipes();
    const left = () => pipes().filter((pipe) => !before.includes(pipe));
    await clipboard.writeText(LONG);
    await stop(await startStalledReader(), "SIGKILL");
    await eventually(left, []);
    transferPatience.milliseconds = 300;
    await startStalledReader();
    await eventually(left, []);
    transferPatience.milliseconds = 5000;
    expect((await paste()).stdout === LONG).toBe(true);
    const owner = await copy("theirs");
    expect(await clipboard.readText()).toBe("theirs");
    owner.kill("SIGSTOP");
    transferPatience.milliseconds = 100;
    expect(await codeOf(clipboard.readText())).toBe("TIMED_OUT");
    await eventually(left, []);
  });

  test("a clipboard manager gets what was copied just before the end", async () => {
    await copy("ready");
    const { printed } = startPeer(["wl-paste", "--watch", "cat"]);
    await until(() => printed.text === "ready");
    const source = `${FOCUSED} app.clipboard.writeText("x".repeat(${LONG.length})); app.stop();`;
    expect(await runProgram(source, desktop.env)).toMatchObject({ code: 0, stderr: "" });
    await eventually(() => printed.text.length, `ready${LONG}`.length);
  });

  test("neither a stalled reader nor a silent owner keeps a stopped program alive", async () => {
    (await copy("never", UTF8, "primary")).kill("SIGSTOP");
    const { child, printed } = startPeer(
      program(`${FOCUSED} await app.clipboard.writeText("x".repeat(${LONG.length}));
        const { transferPatience } = await import("./src/platform/transferLimits");
        transferPatience.milliseconds = 60_000;
        app.clipboard.readText("primary").catch((error) => console.log(error.code));
        window.keyboard.onKeyPress(() => { transferPatience.milliseconds = 200; app.stop(); });
        console.log("copied");`),
      { cwd: ROOT },
    );
    await until(() => printed.text === "copied\n");
    await startStalledReader();
    await desktop.xdotool("key", "a");
    await eventually(() => [child.exitCode, printed.text], [0, "copied\nSTOPPED\n"]);
  });

  // It comes last, since it ends the compositor.
  test("a program that loses the compositor during a paste ends by itself", async () => {
    const source = `${FOCUSED} await app.clipboard.writeText("x".repeat(${LONG.length})); console.log("copied");`;
    const { child, printed } = startPeer(program(source), { cwd: ROOT, stderr: "pipe" });
    const complaints = collect(child.stderr);
    await until(() => printed.text === "copied\n");
    await startStalledReader();
    await stop(desktop.server, "SIGKILL");
    await until(() => child.exitCode !== null, "the end");
    expect([child.exitCode, complaints.text]).toEqual([0, ""]);
  });
});
