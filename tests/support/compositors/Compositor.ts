import { existsSync } from "node:fs";
import { join } from "node:path";
import { collect, run, start, stop, temporaryFolder } from "../processes";
import { until } from "../wait";

/**
 * A compositor that shows each of its outputs as a window of the X server `outer`. A subclass has `start()`, and
 * `locate(title)`, which gives the device pixels of a window's content on that server, or nothing if it does not show.
 */
export class Compositor {
  home = temporaryFolder();
  socket: string;
  process: Bun.Subprocess;
  log = { text: "" };
  /** The display of its XWayland, if it was asked for one. */
  innerDisplay?: string;

  /** `options` are those of `WaylandDesktop`, with the `width` and `height` of one output. */
  constructor(outer, options) {
    Object.assign(this, { outer, options });
  }

  /** For the compositor and its own tools. */
  get env() {
    const folders = ["RUNTIME_DIR", "CONFIG_HOME", "CACHE_HOME", "DATA_HOME", "STATE_HOME"];
    return {
      ...Object.fromEntries(folders.map((name) => [`XDG_${name}`, this.home])),
      ...this.outer.env,
      HOME: this.home,
      WAYLAND_DISPLAY: this.socket,
      NO_AT_BRIDGE: "1",
    };
  }

  /** Runs it, and waits until it answers on the socket of that name. */
  async launch(command, socketName, env = {}) {
    this.process = start(command, { env: { ...this.env, ...env }, cwd: this.home, stderr: "pipe" });
    this.log = collect(this.process.stderr);
    const socket = join(this.home, socketName);
    await until(async () => {
      if (this.process.exitCode !== null || this.process.signalCode) throw new Error(`It ended: ${this.log.text}`);
      if (!existsSync(socket)) return false;
      const { stdout } = await run(["wayland-info"], { env: { WAYLAND_DISPLAY: socket } });
      return stdout.includes("keyboard") && stdout.split("'wl_output'").length > this.options.outputs;
    }, "the compositor");
    this.socket = socket;
    await this.#arrange();
  }

  /** Does what a window manager would: puts the outputs side by side, and gives the keyboard to the first. */
  async #arrange() {
    const { outputs, width, height } = this.options;
    const windows = await until(async () => {
      // Those that are a hundred pixels wide or more.
      const found = (await this.outer.run("xwininfo", "-root", "-children")).match(
        /(?<=^ +)0x\w+(?=.* \d{3,}x\d+\+)/gm,
      );
      return found?.length === outputs && found.sort((one, other) => one - other);
    }, "the outputs' windows");
    for (const [index, id] of windows.entries()) {
      await this.outer.xdotool(
        "windowmap",
        "--sync",
        id,
        "windowmove",
        id,
        index * width,
        0,
        "windowsize",
        id,
        width,
        height,
      );
    }
    await this.outer.xdotool("windowfocus", "--sync", windows[0]);
  }

  /** The outer server has the layout already, and some compositors follow it. */
  async setLayout(_name, _variant, _option) {}

  async stop() {
    if (this.process) await stop(this.process, "SIGKILL");
  }
}
