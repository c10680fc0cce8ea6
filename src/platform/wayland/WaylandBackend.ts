import { NotchaError } from "../../support/errors";
import type { Size } from "../../support/geometry";
import type {
  Backend,
  BackendOptions,
  DesktopSettings,
  Monitor,
  Toplevel,
  ToplevelListener,
  ToplevelSpec,
} from "../Backend";
import { Connection } from "./Connection";
import { Outputs } from "./Outputs";
import { Seat } from "./Seat";
import type { WaylandClipboard } from "./WaylandClipboard";
import type { WaylandSurface } from "./WaylandSurface";
import { type Display, WaylandWindow } from "./WaylandWindow";

const load = { clipboard: (): typeof import("./WaylandClipboard") => require("./WaylandClipboard") };

/** Windows on a Wayland compositor. */
export class WaylandBackend implements Backend, Display {
  readonly name = "wayland";
  readonly placesWindows = false;
  readonly appId: string;
  readonly seat: Seat;
  readonly outputs: Outputs;
  readonly windows = new Set<Toplevel>();
  readonly #connection: Connection;
  #clipboard: WaylandClipboard | undefined;
  /** The launcher's leave to take the focus, until the first window has shown. */
  #launchToken = process.env.XDG_ACTIVATION_TOKEN;
  #isStopping = false;

  constructor(display: string, options: BackendOptions) {
    const onDisconnect = (): void => void (this.#isStopping || options.onDisconnect());
    const connection = new Connection(display, { ...options, onDisconnect });
    this.#connection = connection;
    this.appId = options.appId;
    try {
      this.#greet(display);
      [this.outputs, this.seat] = connection.wire.batched(() => {
        const shell = connection.need("xdg_wm_base");
        shell.on({ ping: (serial) => shell.send("pong", serial) });
        connection.need("wl_compositor");
        connection.need("wl_shm");
        return [new Outputs(connection), new Seat(connection, options.stream)];
      });
      // The monitors give the scale that a program may draw at straight after `open()`.
      this.#greet(display);
    } catch (error) {
      connection.close();
      throw error;
    }
    // It must not reach the programs that this one starts.
    delete process.env.XDG_ACTIVATION_TOKEN;
  }

  /** Only the portal knows the colour scheme. */
  get settings(): DesktopSettings {
    return { scale: this.outputs.all[0].scale, prefersDark: false };
  }

  screenSize(): Size {
    const all = this.screens().map(({ bounds }) => bounds);
    const span = (start: "x" | "y", length: keyof Size): number =>
      Math.max(...all.map((box) => box[start] + box[length])) - Math.min(...all.map((box) => box[start]));
    return { width: span("x", "width"), height: span("y", "height") };
  }

  screens(): Monitor[] {
    this.#connection.collect();
    return this.outputs.monitors();
  }

  createToplevel(spec: ToplevelSpec, listener: ToplevelListener): Toplevel {
    return this.#connection.wire.batched(() => new WaylandWindow(this, spec, listener));
  }

  mapped(surface: WaylandSurface): void {
    const token = this.#launchToken;
    this.#launchToken = undefined;
    if (token) this.#connection.get("xdg_activation_v1")?.send("activate", token, surface.object);
    this.seat.start();
  }

  clipboard(): WaylandClipboard {
    this.#clipboard ??= new (load.clipboard().WaylandClipboard)(this.seat, () => this.windows.size > 0);
    return this.#clipboard;
  }

  /** What is delivered may make requests of its own, which the second round answers. */
  sync(): void {
    for (const _ of [1, 2]) {
      this.#connection.roundTrip();
      this.#connection.deliver();
    }
  }

  close(): void {
    const hangUp = (): void => {
      this.#connection.wire.batched(() => this.seat.close());
      this.#connection.close();
    };
    this.#isStopping = true;
    // Events keep coming while others take what was copied.
    if (this.#clipboard) void this.#clipboard.close().then(hangUp, hangUp);
    else hangUp();
  }

  #greet(display: string): void {
    if (this.#connection.roundTrip()) return;
    throw new NotchaError("NO_DISPLAY", `The Wayland compositor at ${display} does not answer.`);
  }
}
