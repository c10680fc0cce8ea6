import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Raster } from "../../../src/graphics/Raster";
import { internal } from "../../../src/support/internal";
import { PrivateBus } from "../PrivateBus";
import { Compositor } from "./Compositor";

const MARKER = 0xfe01fd;
const SETTINGS = `[org/gnome/desktop/interface]
enable-animations=false
[org/gnome/mutter]
center-new-windows=true
overlay-key=''
`;

export class Mutter extends Compositor {
  #bus = new PrivateBus();

  async start() {
    const { scale, width, height } = this.options;
    await this.#bus.start();
    mkdirSync(join(this.home, "glib-2.0/settings"), { recursive: true });
    writeFileSync(join(this.home, "glib-2.0/settings/keyfile"), SETTINGS);
    const flags = ["--nested", "--wayland", "--no-x11", "--sm-disable", "--wayland-display=wayland"];
    await this.launch(["mutter", ...flags], "wayland", {
      DBUS_SESSION_BUS_ADDRESS: this.#bus.address,
      DBUS_SYSTEM_BUS_ADDRESS: this.#bus.address,
      GSETTINGS_BACKEND: "keyfile",
      MUTTER_DEBUG_DUMMY_MODE_SPECS: `${width}x${height}`,
      MUTTER_DEBUG_DUMMY_MONITOR_SCALES: `${scale}`,
    });
  }

  /** mutter tells nobody where a window is. So the window shows one colour for a moment, and is looked for. */
  async locate(_title, window) {
    if (!window) throw new Error("On mutter, only a window of this process can be found");
    const { native, raster } = window[internal];
    const [kept, marked] = [new Raster(), new Raster()];
    for (const picture of [kept, marked]) picture.resize(raster.width, raster.height, raster.scale, 0);
    kept.marks.fill(1);
    native.readFront(kept);
    marked.clear(0xff000000 | MARKER);
    native.present(marked);
    const box = await this.#markedBox();
    kept.marks.fill(1);
    native.present(kept);
    return box.width === raster.width && box.height === raster.height ? box : undefined;
  }

  async #markedBox() {
    const screen = await this.outer.captureScreen();
    let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
    for (let y = 0; y < this.options.height; y++) {
      for (let x = 0; x < this.options.width; x++) {
        if (screen.at(x, y) !== MARKER) continue;
        [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), y + 1];
      }
    }
    return { x: left, y: top, width: right - left, height: bottom - top };
  }

  async stop() {
    await super.stop();
    await this.#bus.stop();
  }
}
