import type { CpuInfo } from "node:os";
import { LEAST_SCALE, MOST_SCALE, toLogicalLength } from "../graphics/Raster";
import type { Backend } from "../platform/Backend";

/** The back ends of the apps that have started; the newest answers for the screen. */
export const runningBackends = new Set<Backend>();

export function scaleFromEnvironment(): number | null {
  const scale = Number(process.env.NOTCHA_SCALE);
  return scale >= LEAST_SCALE && scale <= MOST_SCALE ? scale : null;
}

// Loaded on use: it would add a third to the start-up of every program.
const os = (): typeof import("node:os") => require("node:os");

/** Facts about the machine and its desktop. */
// biome-ignore lint/complexity/noStaticOnlyClass: notcha 0.7 exports it as a class.
export class System {
  /** The whole screen in logical pixels; zeros while no app is running. */
  static getScreenSize(): { width: number; height: number } {
    const backend = [...runningBackends].at(-1);
    if (!backend) return { width: 0, height: 0 };
    const { width, height } = backend.screenSize();
    const scale = scaleFromEnvironment() ?? backend.settings.scale;
    return { width: toLogicalLength(width, scale), height: toLogicalLength(height, scale) };
  }

  /** As in `getScreenSize`. */
  static getScreenWidth(): number {
    return System.getScreenSize().width;
  }

  /** As in `getScreenSize`. */
  static getScreenHeight(): number {
    return System.getScreenSize().height;
  }

  /** As `process.platform`. */
  static getOS(): string {
    return process.platform;
  }

  /** As `node:os` gives them. */
  static getOSInfo(): { platform: string; type: string; release: string; arch: string; hostname: string } {
    return {
      platform: os().platform(),
      type: os().type(),
      release: os().release(),
      arch: os().arch(),
      hostname: os().hostname(),
    };
  }

  /** In lower case, or "unknown". */
  static getDesktopEnvironment(): string {
    const { XDG_CURRENT_DESKTOP, DESKTOP_SESSION } = process.env;
    return (XDG_CURRENT_DESKTOP || DESKTOP_SESSION || "unknown").toLowerCase();
  }

  /** Whether DISPLAY is set. */
  static isX11(): boolean {
    return Boolean(process.env.DISPLAY);
  }

  /** Whether WAYLAND_DISPLAY is set. */
  static isWayland(): boolean {
    return Boolean(process.env.WAYLAND_DISPLAY);
  }

  /** By the environment; "wayland" wins where both are there. */
  static getDisplayServer(): "wayland" | "x11" | "unknown" {
    if (System.isWayland()) return "wayland";
    return System.isX11() ? "x11" : "unknown";
  }

  /** In bytes. */
  static getMemoryInfo(): { total: number; free: number; used: number } {
    const total = os().totalmem();
    const free = os().freemem();
    return { total, free, used: total - free };
  }

  /** As `os.cpus()`. */
  static getCPUInfo(): CpuInfo[] {
    return os().cpus();
  }

  /** The machine's, in seconds. */
  static getUptime(): number {
    return os().uptime();
  }
}
