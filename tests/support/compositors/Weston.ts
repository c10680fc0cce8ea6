import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { output } from "../processes";
import { until } from "../wait";
import { Compositor } from "./Compositor";

export class Weston extends Compositor {
  async start() {
    const { scale, outputs, xwayland, width, height } = this.options;
    const animations = ["animation", "startup-animation", "close-animation", "focus-animation"];
    const shell = ["panel-position=none", "background-color=0xff303030", ...animations.map((name) => `${name}=none`)];
    // Super+K would kill the program that has focus, which is the tests' own process.
    shell.push("binding-modifier=none");
    writeFileSync(join(this.home, "weston.ini"), `[shell]\n${shell.join("\n")}\n[input-method]\npath=\n`);
    const size = [`--width=${width / scale}`, `--height=${height / scale}`, `--scale=${scale}`];
    const flags = ["--backend=x11-backend.so", "--use-pixman", "--socket=wayland", "--idle-time=0", "--debug"];
    if (xwayland) flags.push("--xwayland");
    await this.launch(["weston", ...flags, ...size, `--output-count=${outputs}`], "wayland");
    await until(async () => (await this.#scene()).includes("background for output"), "weston's shell");
    // Its pointer starts in the corner, wherever the server's is, and then moves as far as that one does.
    await this.outer.xdotool("mousemove", 0, 0);
    if (xwayland) this.innerDisplay = (await until(() => /listening on display (:\d+)/.exec(this.log.text)))[1];
  }

  #scene() {
    return output(["weston-debug", "scene-graph"], { env: this.env });
  }

  /** The pointer passes through a surface until it has been painted. */
  async #painted() {
    const times = new Set();
    await until(async () => {
      const scene = await this.#scene();
      if (!/repaint status: (?!no repaint)/.test(scene)) return true;
      const [time] = /next repaint: .*/.exec(scene) ?? [];
      return time && times.add(time).size > 1;
    }, "weston to paint");
  }

  /** It gives the main surface, which for a GTK window has the shadow in it. */
  async locate(title) {
    const view = (await this.#scene()).split("\tView ").find((text) => text.includes(`window '${title}'`));
    const corners = /position: \((-?\d+), (-?\d+)\) -> \((-?\d+), (-?\d+)\)/.exec(view ?? "");
    if (!corners) return;
    await this.#painted();
    const [x, y, right, bottom] = corners.slice(1).map((length) => length * this.options.scale);
    return { x, y, width: right - x, height: bottom - y };
  }
}
