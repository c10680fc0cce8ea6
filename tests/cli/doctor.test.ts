import { expect, test } from "bun:test";
import { existsSync, readFileSync } from "node:fs";
import { LIBRARIES } from "../../src/cli/libraries";
import { useDesktop } from "../support/apps";
import { alsaEnvironment, fileDevice } from "../support/audio";
import { useBus } from "../support/bus";
import { ROOT, temporaryFolder } from "../support/processes";
import { folderWith } from "../support/projects";
import { startDunst, startPanel, startPortal } from "../support/services";
import { installed, systemWith } from "../text/systems";
import { notcha } from "./support";

const desktop = useDesktop();
const weston = useDesktop({ compositor: "weston", scale: 2 });
const bus = useBus();
const withoutShm = useDesktop({ manager: null, flags: ["-extension", "MIT-SHM"] });
const doctor = (env) => notcha(["doctor"], { env: { ...fileDevice().env, ...env } });
// With no package manager to ask, no package counts as installed.
const NOTHING_INSTALLED = { PATH: "/nonexistent" };

test("all is well on a full desktop", async () => {
  await bus.startService("org.freedesktop.impl.portal.PermissionStore", ["/usr/libexec/xdg-permission-store"]);
  await Promise.all([startPortal, startDunst, startPanel].map((start) => start(bus, desktop)));
  const { stdout, code } = await doctor({ ...desktop.env, DBUS_SESSION_BUS_ADDRESS: bus.address, NOTCHA_SCALE: "2" });
  for (const line of [
    /^ok +display +:\d+, 640x450/m,
    /^ok +shared memory/m,
    /^ok +scale +2$/m,
    /^ok +fonts/m,
    /^ok +emoji/m,
    /^ok +sound/m,
    /^ok +session bus/m,
    /^ok +colour scheme +no preference/m,
    /^ok +file dialogs/m,
    /^ok +opening links +by the portal/m,
    /^ok +notifications +dunst/m,
    /^ok +tray/m,
  ])
    expect(stdout).toMatch(line);
  expect(stdout).not.toMatch(/^(warn|FAIL)|install/m);
  expect(code).toBe(0);
});

test("Wayland is the display where there is no other, and a finding of its own beside X11", async () => {
  const alone = await doctor(weston.env);
  expect(alone.stdout).toMatch(
    /^ok +display +Wayland \S+, 640x450 at 60 Hz\nok +shared memory.*\nok +scale +2\nok +fonts/m,
  );
  const both = await doctor({ ...desktop.env, WAYLAND_DISPLAY: weston.env.WAYLAND_DISPLAY });
  expect(both.stdout).toMatch(/^ok +display +:\d+.*^ok +wayland +Wayland \S+, 640x450 at 60 Hz, scale 2$/ms);
  const dead = await doctor({ ...desktop.env, WAYLAND_DISPLAY: `${temporaryFolder()}/none` });
  expect(dead.stdout).toMatch(/^warn +wayland +No Wayland compositor answers/m);
  expect([alone.code, both.code, dead.code]).toEqual([0, 0, 0]);
});

test("no shared memory, no sound and no bus are only warnings", async () => {
  const { stdout, code } = await doctor({ ...withoutShm.env, ...alsaEnvironment("") });
  expect(stdout).toMatch(/^warn +shared memory/m);
  for (const subject of ["sound", "session bus", "colour scheme", "file dialogs", "notifications", "tray"])
    expect(stdout).toMatch(new RegExp(`^warn +${subject}`, "m"));
  expect(code).toBe(0);
});

test.skipIf(existsSync("/dev/snd"))("with no card and no server it says that there is no device", async () => {
  const { stdout } = await doctor({ ...desktop.env, ...alsaEnvironment(""), XDG_RUNTIME_DIR: temporaryFolder() });
  expect(stdout).toMatch(/^warn +sound +there is no sound device/m);
  expect(stdout).not.toMatch(/install/i);
});

test("a sound server that ALSA cannot reach calls for the bridge, unless that is installed", async () => {
  const env = { ...alsaEnvironment(""), XDG_RUNTIME_DIR: folderWith({ "pulse/native": "" }) };
  expect((await doctor({ ...env, ...NOTHING_INSTALLED })).stdout).toMatch(/sudo .*(libasound2-plugins|pipewire-alsa)/);
  const { stdout } = await doctor(env);
  expect(stdout).toMatch(/^Already installed.*(libasound2-plugins|pipewire-alsa)/m);
  expect(stdout).not.toMatch(/^ .*sudo/m);
});

test("no display, no font and a broken library fail, with what to install", async () => {
  const folder = folderWith({ "fonts.conf": "<fontconfig/>", "libXi.so.6": "not a library" });
  const { stdout, code } = await doctor({
    FONTCONFIG_FILE: `${folder}/fonts.conf`,
    LD_LIBRARY_PATH: folder,
    ...NOTHING_INSTALLED,
  });
  for (const line of [/^FAIL +display +DISPLAY is not set/m, /^FAIL +fonts/m, /^warn +libXi.so.6 +missing/m])
    expect(stdout).toMatch(line);
  expect(stdout).toMatch(/sudo .*dejavu.* libxi/i);
  expect(code).toBe(1);
});

test("a server that hangs is a finding", async () => {
  withoutShm.server.kill("SIGSTOP");
  const { stdout, code } = await doctor(withoutShm.env).finally(() => withoutShm.server.kill("SIGCONT"));
  expect(stdout).toMatch(/^FAIL +display +no answer/m);
  expect(code).toBe(1);
});

test("the libraries are those that the native code opens", () => {
  const opened = [...new Bun.Glob("native/**/*.zig").scanSync({ cwd: ROOT, absolute: true })]
    .flatMap((path) => [
      ...readFileSync(path, "utf8").matchAll(/\.soname = "(lib[^"]+\.so\.\d+)", \.package = "([^"]+)"/g),
    ])
    .map(([, soname, debian]) => `${soname} ${debian}`);
  // src/ffi opens this one itself.
  opened.push("libdbus-1.so.3 libdbus-1-3");
  expect(new Set(LIBRARIES.map(({ soname, debian }) => `${soname} ${debian}`))).toEqual(new Set(opened));
});

test("a system with no emoji font gets a warning, and the package to install", async () => {
  const fonts = systemWith([await installed("DejaVu Sans"), await installed("DejaVu Sans Mono")]);
  const { stdout, code } = await doctor({ ...desktop.env, ...fonts, ...NOTHING_INSTALLED });
  expect(stdout).toMatch(/^warn +emoji .*no colour emoji font/m);
  expect([stdout.includes("fonts-noto-color-emoji"), code]).toEqual([true, 0]);
});
