import { afterEach, expect, test } from "bun:test";
import { App } from "notcha";
import { ignoredProtocols } from "../../src/platform/wayland/Connection";
import { createApp, useDesktop } from "../support/apps";
import { runProgram, temporaryFolder } from "../support/processes";
import { folderWith } from "../support/projects";

const x11 = useDesktop({ manager: null });
const wayland = useDesktop({ compositor: "weston" });

afterEach(() => {
  ignoredProtocols.clear();
  delete process.env.NOTCHA_BACKEND;
});

function chosen(env, options) {
  for (const name of ["DISPLAY", "WAYLAND_DISPLAY", "NOTCHA_BACKEND"]) delete process.env[name];
  Object.assign(process.env, env);
  return createApp(null, { headless: false, ...options }).backend;
}

const both = () => ({ DISPLAY: x11.display, WAYLAND_DISPLAY: wayland.env.WAYLAND_DISPLAY });

test("X11 comes first, unless the option or else the environment says Wayland", () => {
  const asked = { ...both(), NOTCHA_BACKEND: "wayland" };
  expect([
    chosen(both()),
    chosen(both(), { backend: "wayland" }),
    chosen(asked),
    chosen(asked, { backend: "x11" }),
    chosen({ ...both(), NOTCHA_BACKEND: "mir" }),
    chosen(asked, { headless: true }),
  ]).toEqual(["x11", "wayland", "wayland", "x11", "x11", "headless"]);
  expect(() => new App({ backend: "mir" })).toThrow("backend must be one of x11, wayland");
});

test("the other display is used where the first is missing or will not do", () => {
  const { DISPLAY, WAYLAND_DISPLAY } = both();
  const dead = `${temporaryFolder()}/none`;
  expect([
    chosen({ WAYLAND_DISPLAY }),
    chosen({ WAYLAND_DISPLAY, DISPLAY: `${dead}:0` }),
    chosen({ DISPLAY }, { backend: "wayland" }),
    chosen({ DISPLAY, WAYLAND_DISPLAY: dead }, { backend: "wayland" }),
  ]).toEqual(["wayland", "wayland", "x11", "x11"]);
  ignoredProtocols.add("xdg_wm_base");
  expect(chosen(both(), { backend: "wayland" })).toBe("x11");
  expect(() => chosen({ WAYLAND_DISPLAY })).toThrow(
    expect.objectContaining({ code: "UNSUPPORTED_DISPLAY", message: expect.stringContaining("xdg_wm_base") }),
  );
});

test("a name is looked for in XDG_RUNTIME_DIR, and each failure names its cause", async () => {
  const source =
    "try { console.log(new App().start().stop().constructor.name) } catch (e) { console.log(e.code, e.message) }";
  const printed = async (env) => {
    const { stdout, stderr } = await runProgram(source, env);
    return stdout + stderr;
  };
  const named = { ...wayland.env, WAYLAND_DISPLAY: "wayland" };
  expect(await printed(named)).toBe("App\n");
  expect(await printed({ ...named, XDG_RUNTIME_DIR: "" })).toMatch(/^NO_DISPLAY XDG_RUNTIME_DIR is not set.*\n$/);
  expect(await printed({ ...named, WAYLAND_DISPLAY: "other" })).toMatch(/^NO_DISPLAY .* at \S+\/other\. .*\n$/);
  for (const [soname, debian] of [
    ["libwayland-client.so.0", "libwayland-client0"],
    ["libxkbcommon.so.0", "libxkbcommon0"],
  ])
    expect(await printed({ ...named, LD_LIBRARY_PATH: folderWith({ [soname]: "broken" }) })).toMatch(
      new RegExp(`^MISSING_LIBRARY ${soname} .*${debian}`),
    );
});

test("a window with text needs none of X11's libraries, and the process ends with it", async () => {
  const source = `const window = new App().createWindow().open();
    window.onNewFrame(() => window.write(5, 20, "hello").flush().close());
    window.onClose(() => console.log(/libX/.test(require("fs").readFileSync("/proc/self/maps", "utf8"))));`;
  expect(await runProgram(source, wayland.env)).toMatchObject({ stdout: "false\n", stderr: "", code: 0 });
});
