import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { collect, output, run, start, stop, temporaryFolder } from "./processes";
import { until } from "./wait";

/** An X server of our own, driven and read by programs that are not notcha. */
export class Desktop {
  backend = "x11";
  display: string;
  server: Bun.Subprocess;
  manager?: Bun.Subprocess;
  bus?: Bun.Subprocess;

  static async start({ manager = "openbox", screen = "1280x900x24", flags = [] } = {}) {
    const desktop = new Desktop();
    const command = ["Xvfb", "-displayfd", "1", "-screen", "0", screen, "-nolisten", "tcp", "-noreset", ...flags];
    desktop.server = start(command, { stdout: "pipe" });
    const printed = collect(desktop.server.stdout);
    desktop.display = `:${(await until(() => /^(\d+)\n/.exec(printed.text), "Xvfb"))[1]}`;
    if (manager) await desktop.startManager(manager);
    return desktop;
  }

  static async startXWayland() {
    const desktop = new Desktop();
    const command = ["weston", "--backend=headless-backend.so", "--xwayland", "--use-pixman", "--no-config"];
    desktop.server = start(command, { stderr: "pipe", env: { XDG_RUNTIME_DIR: temporaryFolder() } });
    const log = collect(desktop.server.stderr);
    desktop.display = (await until(() => /listening on display (:\d+)/.exec(log.text), "weston"))[1];
    return desktop;
  }

  /** It composites, and prevents focus stealing. */
  async startXfwm() {
    const home = temporaryFolder();
    const env = { HOME: home, XDG_CONFIG_HOME: home, XDG_CACHE_HOME: home, XDG_RUNTIME_DIR: home, NO_AT_BRIDGE: "1" };
    mkdirSync(`${home}/xfce4/xfconf/xfce-perchannel-xml`, { recursive: true });
    writeFileSync(
      `${home}/xfce4/xfconf/xfce-perchannel-xml/xfwm4.xml`,
      `<channel name="xfwm4" version="1.0"><property name="general" type="empty">
        <property name="prevent_focus_stealing" type="bool" value="true"/></property></channel>`,
    );
    const bus = ["dbus-daemon", "--session", "--nofork", "--print-address=1", `--address=unix:path=${home}/bus`];
    this.bus = this.spawn(bus, { env, stdout: "pipe" });
    const printed = collect(this.bus.stdout);
    const [address] = await until(() => /.+(?=\n)/.exec(printed.text), "the bus");
    this.manager = this.spawn(["xfwm4", "--compositor=on", "--vblank=off", "--sm-client-disable"], {
      env: { ...env, DBUS_SESSION_BUS_ADDRESS: address },
    });
    await until(async () => (await this.run("xprop", "-root", "_NET_WORKAREA")).includes("="), "xfwm4");
    // It sets its properties before it takes requests, and a window that opens in between gets no focus.
    for (const workspace of [1, 0]) {
      await until(async () => {
        await this.run("wmctrl", "-s", workspace);
        return (await this.run("xprop", "-root", "_NET_CURRENT_DESKTOP")).endsWith(`= ${workspace}`);
      }, "xfwm4 to answer");
    }
  }

  async startManager(name) {
    if (name === "xfwm4") return this.startXfwm();
    const home = temporaryFolder();
    const ready = join(home, "ready");
    writeFileSync(
      join(home, "i3.conf"),
      `# i3 config file (v4)\nfont pango:monospace 8\nexec --no-startup-id touch ${ready}\n`,
    );
    const command =
      name === "i3" ? ["i3", "-c", join(home, "i3.conf")] : ["openbox", "--sm-disable", "--startup", `touch ${ready}`];
    this.manager = this.spawn(command, { env: { HOME: home, XDG_CONFIG_HOME: home, XDG_RUNTIME_DIR: home } });
    await until(() => Bun.file(ready).exists(), name);
  }

  async stop() {
    if (this.manager) await stop(this.manager, "SIGKILL");
    if (this.bus) await stop(this.bus, "SIGKILL");
    // The server may miss a signal that comes just as it goes to sleep.
    const reminder = setInterval(() => this.server.kill(), 1000);
    await stop(this.server);
    clearInterval(reminder);
  }

  get env() {
    return { DISPLAY: this.display, WAYLAND_DISPLAY: undefined, LC_ALL: "C.UTF-8" };
  }

  spawn(command, { env = {}, ...options } = {}) {
    return start(command, { env: { ...this.env, ...env }, ...options });
  }

  run(...command) {
    return output(command.map(String), { env: this.env });
  }

  xdotool(...words) {
    return this.run("xdotool", ...words);
  }

  setLayout(name, variant = "", option = "") {
    return this.run("setxkbmap", "-option", "", "-option", option, "-layout", name, "-variant", variant);
  }

  /** Moves the pointer to a device pixel of a window, and then does the rest. */
  async pointAt(window, x, y, ...rest) {
    const place = await this.geometry(window);
    await this.xdotool("mousemove", place.x + x, place.y + y, ...rest);
  }

  click(button) {
    return this.xdotool("click", "--delay", 1, button);
  }

  move(window, x, y) {
    return this.xdotool("windowmove", "--sync", handleOf(window), x, y);
  }

  requestClose(window) {
    return this.run("wmctrl", "-i", "-c", handleOf(window));
  }

  showWorkspace(index) {
    return this.run("wmctrl", "-s", index);
  }

  /** The text of the "clipboard" or "primary" selection, as another program gets it. */
  async selection(name) {
    return (await run(["xclip", "-o", "-selection", name], { env: this.env })).stdout;
  }

  /** Starts a program that owns a selection. */
  offer(name, text) {
    return this.spawn(["xclip", "-quiet", "-selection", name], { stdin: Buffer.from(text) });
  }

  async geometry(window) {
    return readGeometry(await this.run("xwininfo", "-id", handleOf(window)));
  }

  property(window, name) {
    return this.run("xprop", "-id", handleOf(window), "-notype", name);
  }

  /** Waits for a window of another process. */
  async findWindow(title) {
    const search = ["xdotool", "search", "--onlyvisible", "--name", title];
    return Number(await until(async () => (await run(search, { env: this.env })).stdout.split("\n")[0], title));
  }

  async setResources(text) {
    await output(["xrdb", "-nocpp", "-load"], { env: this.env, stdin: Buffer.from(`${text}\n`) });
  }

  /** What the server shows of a window, read with xwd. */
  async capture(window) {
    const { bytes, code, stderr } = await run(["xwd", "-silent", "-nobdrs", "-id", `${handleOf(window)}`], {
      env: this.env,
    });
    if (code !== 0) throw new Error(stderr);
    return readXwd(Buffer.from(bytes));
  }

  /** As a compositor shows it. xwd would piece it together from the windows' own pixels. */
  async captureScreen() {
    const { bytes, code, stderr } = await run(["import", "-window", "root", "-depth", "8", "ppm:-"], { env: this.env });
    if (code !== 0) throw new Error(stderr);
    const picture = Buffer.from(bytes);
    const [header, width, height] = /^P6\n(\d+) (\d+)\n255\n/.exec(picture.toString("latin1", 0, 30));
    return {
      width: Number(width),
      height: Number(height),
      at: (x, y) => picture.readUIntBE(header.length + 3 * (y * width + x), 3),
    };
  }

  /** The windows on the screen that no manager has a say in and that have a parent, bottom first. */
  async popups() {
    const ids = (await this.run("xwininfo", "-root", "-children")).match(/^ +0x\w+(?=.*"notcha")/gm) ?? [];
    const found = [];
    for (const id of ids.map(Number).reverse()) {
      // It may have gone since it was listed.
      const { stdout } = await run(["xwininfo", "-id", `${id}`], { env: this.env });
      if (!/IsViewable.*Override Redirect State: yes/s.test(stdout)) continue;
      const names = ["_NET_WM_WINDOW_TYPE", "WM_TRANSIENT_FOR"];
      const { stdout: properties } = await run(["xprop", "-id", `${id}`, "-notype", ...names], { env: this.env });
      const [, type, parent] = /TYPE_(\w+)\n.*# (0x\w+)/.exec(properties) ?? [];
      if (type) found.push({ type, parent: Number(parent), ...readGeometry(stdout) });
    }
    return found;
  }

  /** The colours at device pixels, given as [x, y]; null while the window cannot be read. */
  async colors(window, ...points) {
    const picture = await this.capture(window).catch(() => null);
    return picture && points.map(([x, y]) => picture.at(x, y));
  }
}

function readGeometry(text) {
  const [x, y, width, height] = ["Absolute upper-left X", "Absolute upper-left Y", "Width", "Height"].map((name) =>
    Number(new RegExp(`${name}: +(-?\\d+)`).exec(text)[1]),
  );
  return { x, y, width, height };
}

function handleOf(window) {
  return typeof window === "number" ? window : window.getNativeHandle();
}

function readXwd(bytes) {
  const field = (index) => bytes.readUInt32BE(index * 4);
  const [width, height, pixelBytes, rowBytes] = [field(4), field(5), field(11) / 8, field(12)];
  const masks = [field(14), field(15), field(16)];
  const first = field(0) + field(19) * 12;
  const raw = (x, y) => bytes.readUIntLE(first + y * rowBytes + x * pixelBytes, pixelBytes);
  const at = (x, y) => {
    if (x >= width || y >= height) return -1;
    const pixel = raw(x, y);
    return masks.reduce((color, mask) => (color << 8) | Math.round(((pixel & mask) / mask) * 255), 0);
  };
  const pixels = () =>
    Uint32Array.from({ length: width * height }, (_, index) => at(index % width, Math.floor(index / width)));
  return { width, height, at, raw, pixels };
}
