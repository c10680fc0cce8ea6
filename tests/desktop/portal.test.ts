// The theme, links and file dialogs, against xdg-desktop-portal with its GTK back end.
import { afterEach, beforeAll, describe, expect, test } from "bun:test";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { darkTheme, lightTheme } from "notcha";
import { drive } from "notcha/testing";
import { mount, showOpenDialog, showSaveDialog } from "notcha/ui";
import { createApp, openWindow, record, useDesktop } from "../support/apps";
import { useBus } from "../support/bus";
import { PrivateBus } from "../support/PrivateBus";
import { run, runProgram, stop, temporaryFolder } from "../support/processes";
import { PORTAL, setColorScheme, startPortal, startPortalFront } from "../support/services";
import { eventually, until } from "../support/wait";

const desktop = useDesktop();
const bus = useBus();
const { PATH, XDG_STATE_HOME } = process.env;
let portal: Awaited<ReturnType<typeof startPortal>>;

beforeAll(async () => {
  // The user's program for links of one kind.
  mkdirSync(`${bus.home}/applications`);
  writeFileSync(`${bus.home}/browser`, `#!/bin/sh\nprintf '%s\\n' "$# $1" >> ${bus.home}/browsed\n`, { mode: 0o755 });
  const entry = `[Desktop Entry]\nType=Application\nName=Browser\nExec=${bus.home}/browser %u\nMimeType=x-scheme-handler/https;\n`;
  writeFileSync(`${bus.home}/applications/browser.desktop`, entry);
  writeFileSync(`${bus.home}/mimeapps.list`, "[Default Applications]\nx-scheme-handler/https=browser.desktop\n");
  await bus.startService("org.freedesktop.impl.portal.PermissionStore", ["/usr/libexec/xdg-permission-store"]);
  portal = await startPortal(bus, desktop);
});
afterEach(() => void Object.assign(process.env, { PATH, XDG_STATE_HOME }));

function appOnBus(options = {}, on = bus) {
  on.enter();
  process.env.XDG_STATE_HOME = temporaryFolder();
  return createApp(desktop, options);
}

async function setScheme(name, number) {
  await setColorScheme(bus, desktop, name);
  const read = ["/org/freedesktop/portal/desktop", "org.freedesktop.portal.Settings.Read"];
  const key = ["string:org.freedesktop.appearance", "string:color-scheme"];
  await until(async () => (await bus.send(PORTAL, ...read, ...key)).endsWith(`${number}`));
}

async function whileStopped(child, action) {
  child.kill("SIGSTOP");
  return action().finally(() => child.kill("SIGCONT"));
}

describe("the theme", () => {
  /** The theme of a new program's first frame. It then closes its window. */
  async function firstFrame(env) {
    const source = `const window = new App().createWindow({ theme: "system" }).open();
      window.onNewFrame(() => { console.log(window.theme.background === notcha.darkTheme.background ? "dark" : "light"); window.close(); });`;
    const { stdout, stderr, code } = await runProgram(source, { ...desktop.env, ...bus.env, ...env }, ["timeout", "4"]);
    return `${code} ${stdout}${stderr}`.trim();
  }

  test("follows the portal live, also across its restart, until it has no preference", async () => {
    await setScheme("default", 0);
    const app = appOnBus();
    const window = await openWindow(app, { theme: "system" });
    mount(window, () => {});
    const events = record((handler) => app.on("theme", handler));
    await setScheme("prefer-dark", 1);
    await eventually(() => desktop.colors(window, [5, 5]), [darkTheme.background]);
    await stop(portal.front);
    await setColorScheme(bus, desktop, "default");
    await until(async () => !(await bus.hasOwner(PORTAL)));
    expect(app.theme).toBe("dark");
    portal.front = await startPortalFront(bus, desktop);
    await eventually(() => desktop.colors(window, [5, 5]), [lightTheme.background]);
    expect([app.theme, events]).toEqual(["light", ["dark", "light"]]);
  });

  test("is dark from the first frame, which never waits for the bus", async () => {
    await setScheme("prefer-dark", 1);
    const [known, unknown] = [{ XDG_STATE_HOME: temporaryFolder() }, { XDG_STATE_HOME: temporaryFolder() }];
    expect(await firstFrame(known)).toBe("0 dark");
    await whileStopped(bus.daemon, async () => {
      expect([await firstFrame(known), await firstFrame(unknown)]).toEqual(["0 dark", "0 light"]);
    });
    expect(await firstFrame({ ...known, DBUS_SESSION_BUS_ADDRESS: "disabled:" })).toBe("0 light");
    expect(await firstFrame({ ...known, NOTCHA_THEME: "light" })).toBe("0 light");
    await setScheme("prefer-light", 2);
    expect(await firstFrame(known)).toBe("0 light");
    expect(await whileStopped(bus.daemon, () => firstFrame(known))).toBe("0 light");
  });

  test("is asked for by app.theme and by setTheme too", async () => {
    await setScheme("prefer-dark", 1);
    const app = appOnBus();
    await until(() => app.theme === "dark");
    const window = appOnBus().createWindow().open().setTheme("system");
    await until(() => window.theme.background === darkTheme.background);
    await setScheme("default", 0);
  });
});

describe("openExternal", () => {
  const LINK = "https://example.invalid/$(x);y?a&b=`c`";

  function opener(ending) {
    const folder = temporaryFolder();
    writeFileSync(`${folder}/xdg-open`, `#!/bin/sh\nprintf '%s\\n' "$# $1" >> ${folder}/log\n${ending}\n`, {
      mode: 0o755,
    });
    process.env.PATH = folder;
    return () => readFileSync(`${folder}/log`, "utf8");
  }

  test("hands a link to the portal, which starts the user's program, in a script with no window", async () => {
    const source = `new App().openExternal(${JSON.stringify(LINK)}).then(console.log)`;
    expect((await runProgram(source, { ...bus.env, PATH: "/nonexistent" })).stdout).toContain("true");
    await eventually(
      () => existsSync(`${bus.home}/browsed`) && readFileSync(`${bus.home}/browsed`, "utf8"),
      `1 ${LINK}\n`,
    );
  });

  test("hands files, and links where there is no portal, to xdg-open as one argument that is no option", async () => {
    const log = opener("");
    expect(await createApp(desktop).openExternal(new URL(LINK))).toBe(true);
    expect(await appOnBus().openExternal("--help; a b")).toBe(true);
    expect(log()).toBe(`1 ${new URL(LINK)}\n1 ${process.cwd()}/--help; a b\n`);
  });

  test("says when nothing took it, and does not wait for the program to end", async () => {
    const app = createApp(desktop);
    opener("exit 3");
    expect(await app.openExternal(LINK)).toBe(false);
    process.env.PATH = "/nonexistent";
    expect(await app.openExternal(LINK)).toBe(false);
    const log = opener("exec /bin/sleep 4");
    const source = `new App().openExternal("/").then(console.log)`;
    expect(await runProgram(source, {}, ["/usr/bin/timeout", "3.5"])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("true"),
    });
    expect(log()).toBe("1 /\n");
  });
});

describe("nativeDialogs", () => {
  // Before 1.18 the portal opens no given folder, so the files are at home, where Alt+Home leads.
  let folder: string;
  beforeAll(() => {
    folder = `${bus.home}/home`;
    for (const name of ["a 100%.TXT", "b é.txt", "c.png"]) writeFileSync(`${folder}/${name}`, "");
  });
  const filters = [{ name: "Text", extensions: ["txt"] }];
  const isShowing = async (title) => (await run(["wmctrl", "-l"], { env: desktop.env })).stdout.includes(title);

  async function focused(title) {
    const dialog = await desktop.findWindow(title);
    await until(async () => Number(await desktop.xdotool("getactivewindow").catch(() => 0)) === dialog);
    return dialog;
  }

  /** GTK fills its dialog a little after showing it, so the user's part is repeated until it has worked. */
  async function answering(answer, act) {
    await until(async () => {
      await act().catch(() => {});
      return Promise.race([answer.then(() => true), Bun.sleep(300)]);
    }, "the dialog's answer");
    return answer;
  }

  test("several files come as plain paths, from a filtered dialog that is modal to our window", async () => {
    const app = appOnBus({ nativeDialogs: true });
    const window = await openWindow(app);
    const keys = record(
      (handler) => window.keyboard.onKeyPress(handler),
      ({ key }) => key,
    );
    const answer = showOpenDialog(window, { title: "Pick some", defaultPath: folder, filters, multiple: true });
    await drive(window).press("F2");
    const dialog = await focused("Pick some");
    expect(await desktop.property(dialog, "WM_TRANSIENT_FOR")).toEndWith(`0x${window.getNativeHandle().toString(16)}`);
    expect(app.windows).toHaveLength(1);
    await desktop.xdotool("key", "alt+Home");
    const paths = await answering(answer, () =>
      desktop.pointAt(dialog, 400, 400, "click", 1, "key", "ctrl+a", "alt+o"),
    );
    expect(paths.sort()).toEqual([`${folder}/a 100%.TXT`, `${folder}/b é.txt`]);
    await drive(window).press("F3");
    expect(keys.filter((key) => /^F\d/.test(key))).toEqual(["F3"]);
  });

  test("a file is named, a folder is chosen, and Escape cancels", async () => {
    const window = await openWindow(appOnBus({ nativeDialogs: true }));
    const pressing = async (key, title, answer) => {
      await focused(title);
      // A dialog that is closed faster than a person could counts as one that has failed.
      await Bun.sleep(400);
      return answering(answer, () => desktop.xdotool("key", key));
    };
    const defaultPath = `${folder}/new name.txt`;
    expect(await pressing("Return", "Save File", showSaveDialog(window, { defaultPath }))).toBe(defaultPath);
    const chosen = showOpenDialog(window, { directory: true, defaultPath: folder, buttonLabel: "Take" });
    const dialog = await focused("Select Folder");
    await desktop.xdotool("key", "alt+Home");
    const { width, height } = await desktop.geometry(dialog);
    expect(await answering(chosen, () => desktop.pointAt(dialog, width - 40, height - 24, "click", 1))).toEqual([
      folder,
    ]);
    expect(await pressing("Escape", "Open File", showOpenDialog(window))).toEqual([]);
  });

  test("closing the window takes the dialog away", async () => {
    const app = appOnBus({ nativeDialogs: true });
    const [window] = [await openWindow(app), await openWindow(app)];
    const answer = showSaveDialog(window, { title: "Orphan" });
    await desktop.findWindow("Orphan");
    window.close();
    expect(await answer).toBeNull();
    await until(async () => !(await isShowing("Orphan")));
  });

  test("the dialog is our own without the option, a bus or a back end, and when the portal dies or is silent", async () => {
    const bare = await new PrivateBus().start();
    await startPortalFront(bare, desktop, { XDG_DESKTOP_PORTAL_DIR: temporaryFolder() });
    const expectOwn = async (app, meanwhile = async () => {}) => {
      const answer = showSaveDialog(await openWindow(app), { title: "Whose", defaultPath: folder });
      await meanwhile();
      await drive(await until(() => app.windows[1])).type("x\n");
      expect(await answer).toBe(`${folder}/x`);
      app.stop();
    };
    await expectOwn(createApp(desktop, { nativeDialogs: true }));
    await expectOwn(appOnBus());
    await expectOwn(appOnBus({ nativeDialogs: true }, bare));
    await bare.stop();
    await expectOwn(appOnBus({ nativeDialogs: true }), async () => {
      await desktop.findWindow("Whose");
      await stop(portal.front, "SIGKILL");
    });
    await until(async () => !(await bus.hasOwner(PORTAL)));
    await startPortalFront(bus, desktop);
    await stop(portal.backend, "SIGKILL");
    await expectOwn(appOnBus({ nativeDialogs: true }));
    await whileStopped(bus.daemon, () => expectOwn(appOnBus({ nativeDialogs: true })));
  });
});
