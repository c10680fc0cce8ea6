import { chownSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { output } from "../processes";
import { until } from "../wait";
import { Compositor } from "./Compositor";

const NOBODY = 65534;

const descendants = (node) => [node, ...[...node.nodes, ...node.floating_nodes].flatMap(descendants)];

export class Sway extends Compositor {
  control: string;

  async start() {
    const { scale, outputs, xwayland, tiled, width, height } = this.options;
    const settings = [
      `xwayland ${xwayland ? "force" : "disable"}`,
      "swaybg_command -",
      "swaynag_command -",
      "focus_follows_mouse no",
      "mouse_warping none",
      "focus_on_window_activation focus",
      `output * scale ${scale}`,
      tiled ? "" : 'for_window [shell="."] floating enable',
      // XWayland lets only its own user in.
      xwayland ? `exec xhost +si:localuser:#${process.getuid()} && echo $DISPLAY > display` : "",
    ];
    writeFileSync(join(this.home, "config"), settings.join("\n"));
    const command = ["sway", "--config", "config"];
    // sway does not run as root.
    if (process.getuid() === 0) {
      chownSync(this.home, NOBODY, NOBODY);
      command.unshift("setpriv", `--reuid=${NOBODY}`, `--regid=${NOBODY}`, "--clear-groups");
    }
    const env = { WLR_BACKENDS: "x11", WLR_RENDERER: "pixman", WLR_X11_OUTPUTS: `${outputs}`, SWAYSOCK: undefined };
    await this.launch(command, "wayland-1", env);
    this.control = join(
      this.home,
      readdirSync(this.home).find((name) => name.startsWith("sway-ipc")),
    );
    await until(async () => {
      const modes = (await this.message("-t", "get_outputs")).map((each) => each.current_mode);
      return modes.every((mode) => mode.width === width && mode.height === height);
    }, "the outputs' size");
    if (xwayland) {
      const file = Bun.file(join(this.home, "display"));
      await until(() => Bun.file(file.name).size > 0, "XWayland");
      this.innerDisplay = readFileSync(file.name, "utf8").trim();
    }
  }

  async message(...words) {
    return JSON.parse(await output(["swaymsg", "--raw", "--socket", this.control, ...words.map(String)]));
  }

  async locate(title) {
    const screens = await this.message("-t", "get_tree").then(({ nodes }) => nodes.filter(({ active }) => active));
    for (const screen of screens) {
      const node = descendants(screen).find(({ name, visible }) => visible && name === title);
      if (!node) continue;
      const { rect, window_rect: inside, id } = node;
      const left = (Number(screen.name.slice("X11-".length)) - 1) * this.options.width;
      const device = (length) => Math.round(length * screen.scale);
      return {
        id,
        x: left + device(rect.x + inside.x - screen.rect.x),
        y: device(rect.y + inside.y - screen.rect.y),
        width: device(inside.width),
        height: device(inside.height),
      };
    }
  }

  /** A keymap of several layouts does not work: nested, wlroots 0.15 takes the modifiers' mask for the group. */
  async setLayout() {
    const file = join(this.home, "keymap");
    writeFileSync(file, await this.outer.run("xkbcomp", this.outer.display, "-"), { mode: 0o644 });
    await this.message("input", "type:keyboard", "xkb_file", file);
  }

  async setScale(scale, index) {
    await this.message("output", `X11-${index + 1}`, "scale", scale);
  }
}
