import { KWin } from "./compositors/KWin";
import { Mutter } from "./compositors/Mutter";
import { Sway } from "./compositors/Sway";
import { Weston } from "./compositors/Weston";
import { Desktop } from "./Desktop";
import { output, run, start } from "./processes";
import { until } from "./wait";

const COMPOSITORS = { sway: Sway, weston: Weston, kwin: KWin, mutter: Mutter };

const selectionFlags = (name) => (name === "primary" ? ["--primary"] : []);

/**
 * A compositor of our own, which fills an X server of our own. That server's keyboard and pointer are the compositor's,
 * and its screen is what the compositor shows. Every place and length here is in the pixels of that screen.
 */
export class WaylandDesktop {
  outer: Desktop;
  compositor: Sway | Weston | KWin | Mutter;
  #options;

  /**
   * `outputs` stand side by side, except on mutter, which has one. With `xwayland`, on sway or weston, programs get
   * its display and not the compositor's. `tiled` is for sway.
   */
  constructor({ compositor, scale = 1, outputs = 1, xwayland = false, tiled = false, width = 1280, height = 900 }) {
    this.name = compositor;
    this.backend = xwayland ? "x11" : "wayland";
    this.#options = { scale, outputs, xwayland, tiled, width, height };
  }

  static start(options) {
    return new WaylandDesktop(options).start();
  }

  async start() {
    const { width, height, outputs } = this.#options;
    this.outer = await Desktop.start({ manager: null, screen: `${width * outputs}x${height}x24` });
    // Clients repeat keys themselves.
    await this.outer.run("xset", "r", "off");
    this.compositor = new COMPOSITORS[this.name](this.outer, this.#options);
    await this.compositor.start();
    return this;
  }

  async stop() {
    await this.compositor?.stop();
    await this.outer?.stop();
  }

  /** Where `Hands` work. It is not for the program under test. */
  get display() {
    return this.outer.display;
  }

  get server() {
    return this.compositor.process;
  }

  get env() {
    const { socket, innerDisplay, home } = this.compositor;
    const displays = { DISPLAY: innerDisplay, WAYLAND_DISPLAY: innerDisplay ? undefined : socket };
    return { ...displays, XDG_RUNTIME_DIR: home, LC_ALL: "C.UTF-8" };
  }

  spawn(command, { env = {}, ...options } = {}) {
    return start(command, { env: { ...this.env, ...env }, ...options });
  }

  run(...command) {
    return output(command.map(String), { env: this.env });
  }

  /** For keys and the pointer. It sees none of the compositor's windows. */
  xdotool(...words) {
    return this.outer.xdotool(...words);
  }

  /** Gives sway's answer, parsed. */
  swaymsg(...words) {
    return this.compositor.message(...words);
  }

  /** The outer server needs it too: xdotool finds keys there, and the compositor is told of modifiers from there. */
  async setLayout(name, variant = "", option = "") {
    await this.outer.setLayout(name, variant, option);
    await this.compositor.setLayout(name, variant, option);
  }

  /** On sway and KWin. */
  setScale(scale, outputIndex = 0) {
    return this.compositor.setScale(scale, outputIndex);
  }

  /** Moves the pointer to a device pixel of a window, and then does the rest. */
  async pointAt(window, x, y, ...rest) {
    const place = await this.geometry(window);
    await this.xdotool("mousemove", place.x + x, place.y + y, ...rest);
  }

  /** Nested sway gets only three buttons and one wheel from X, so it is told to make up the others. */
  async click(button) {
    if (this.name !== "sway" || button <= 5) return this.outer.click(button);
    await this.swaymsg("seat", "seat0", "cursor", "press", `button${button}`);
    if (button > 7) await this.swaymsg("seat", "seat0", "cursor", "release", `button${button}`);
  }

  /** On sway. The place is that of the frame, in logical pixels. */
  async move(window, x, y) {
    const { id } = await this.#locate(window);
    await this.swaymsg(`[con_id=${id}] move absolute position ${x} ${y}`);
  }

  /** On sway. */
  async requestClose(window) {
    await this.swaymsg(`[con_id=${(await this.#locate(window)).id}] kill`);
  }

  /** On sway. */
  showWorkspace(index) {
    return this.swaymsg("workspace", index + 1);
  }

  /** The text of the "clipboard" or "primary" selection. On weston and mutter, reading it takes the focus. */
  async selection(name) {
    return (await run(["wl-paste", "--no-newline", ...selectionFlags(name)], { env: this.env })).stdout;
  }

  /** Starts a program that owns a selection. */
  offer(name, text) {
    return this.spawn(["wl-copy", "--foreground", "--type", "text/plain", ...selectionFlags(name), text]);
  }

  /** Of a `Window`, or of what `findWindow` gave. It waits until the window shows. */
  async geometry(window) {
    const { x, y, width, height } = await this.#locate(window);
    return { x, y, width, height };
  }

  /** Waits for a window of another process, by its whole title. */
  async findWindow(title) {
    await this.#locate(title);
    return title;
  }

  /** What the screen shows in a window's place, with whatever covers it. */
  async capture(window) {
    const { x: left, y: top, width, height } = await this.geometry(window);
    const screen = await this.captureScreen();
    const at = (x, y) => (x < width && y < height ? screen.at(left + x, top + y) : -1);
    const pixels = () =>
      Uint32Array.from({ length: width * height }, (_, index) => at(index % width, Math.floor(index / width)));
    return { width, height, at, pixels };
  }

  captureScreen() {
    return this.outer.captureScreen();
  }

  /** The colours at device pixels, given as [x, y]. */
  async colors(window, ...points) {
    const picture = await this.capture(window);
    return points.map(([x, y]) => picture.at(x, y));
  }

  async savePng(path) {
    await this.outer.run("import", "-window", "root", `png:${path}`);
  }

  /** A compositor knows a window only by its title, so ours has one of its own while it is looked for. */
  async #locate(window) {
    if (typeof window === "string") return until(() => this.compositor.locate(window), window);
    const { title } = window;
    const unique = `window ${window.getNativeHandle()}`;
    window.setTitle(unique);
    try {
      return await until(() => this.compositor.locate(unique, window), `the window "${title}" to show`);
    } finally {
      window.setTitle(title);
    }
  }
}
