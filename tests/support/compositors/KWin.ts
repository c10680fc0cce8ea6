import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PrivateBus } from "../PrivateBus";
import { output } from "../processes";
import { until } from "../wait";
import { Compositor } from "./Compositor";

export class KWin extends Compositor {
  #bus = new PrivateBus();
  #scripts = 0;

  get env() {
    return { ...super.env, DBUS_SESSION_BUS_ADDRESS: this.#bus.address };
  }

  async start() {
    const { scale, outputs, width, height } = this.options;
    await this.#bus.start();
    // The installed file asks for a capability, and so cannot start in a container. A copy runs without it.
    const program = join(this.home, "kwin_wayland");
    writeFileSync(program, readFileSync(Bun.which("kwin_wayland")));
    chmodSync(program, 0o700);
    writeFileSync(join(this.home, "kdeglobals"), "[KDE]\nAnimationDurationFactor=0\n");
    const size = ["--width", Math.round(width / scale), "--height", Math.round(height / scale), "--scale", scale];
    const flags = ["--socket", "wayland", "--no-lockscreen", "--no-global-shortcuts", "--no-kactivities"];
    const command = [program, "--x11-display", this.outer.display, "--output-count", outputs, ...size, ...flags];
    const env = { KWIN_COMPOSE: "Q", QT_LOGGING_RULES: "js.debug=true", QT_FORCE_STDERR_LOGGING: "1" };
    await this.launch(command.map(String), "wayland", env);
    await until(() => this.#bus.hasOwner("org.kde.KWin"), "KWin's name");
    // KWin 6 ignores the flag.
    for (let index = 0; scale !== 1 && index < outputs; index++) await this.setScale(scale, index);
  }

  /** The value of an expression in a KWin script. */
  async evaluate(expression) {
    const name = `script${++this.#scripts}`;
    const file = join(this.home, `${name}.js`);
    writeFileSync(file, `console.info("${name} " + JSON.stringify([${expression}]));`);
    const call = (method, ...args) =>
      this.#bus.send("org.kde.KWin", "/Scripting", `org.kde.kwin.Scripting.${method}`, ...args);
    await call("loadScript", `string:${file}`, `string:${name}`);
    await call("start");
    const [, printed] = await until(() => new RegExp(`${name} (\\[.*)\n`).exec(this.log.text), expression);
    await call("unloadScript", `string:${name}`);
    return JSON.parse(printed)[0];
  }

  async locate(title) {
    const [found] = await this.evaluate(
      `(workspace.windowList ? workspace.windowList() : workspace.clientList()).filter((each) => each.caption === ${JSON.stringify(title)} && !each.minimized)
        .map(({ bufferGeometry: { x, y, width, height } }) => [x, y, width, height])`,
    );
    if (!found) return;
    const [x, y, width, height] = found.map((length) => Math.round(length * this.options.scale));
    return { x, y, width, height };
  }

  async setLayout(name, variant, option) {
    const settings = `LayoutList=${name}\nVariantList=${variant}\nOptions=${option}\nResetOldOptions=true\n`;
    writeFileSync(join(this.home, "kxkbrc"), `[Layout]\n${settings}`);
    await output(["dbus-send", `--bus=${this.#bus.address}`, "/Layouts", "org.kde.keyboard.reloadConfig"]);
    // It answers this after it has acted on the signal.
    await this.evaluate("0");
  }

  async configure(setting) {
    const env = { ...this.env, QT_QPA_PLATFORM: "wayland", KSCREEN_BACKEND_INPROCESS: "1" };
    await output(["kscreen-doctor", setting], { env });
  }

  async setScale(scale, index) {
    await this.configure(`output.X11-${index}.scale.${scale}`);
    this.options.scale = scale;
  }

  async stop() {
    await super.stop();
    await this.#bus.stop();
  }
}
