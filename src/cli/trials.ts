// A program that doctor runs once for each trial, so that a crash or a hang in a driver is only a finding.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { canLoad } from "../ffi/probe";
import type { Finding } from "./Finding";
import { EMOJI_FONT, FONT, LIBRARIES, SOUND_BRIDGE } from "./libraries";
import { messageOf } from "./support";

export type Trial = keyof typeof TRIALS;

function hasSoundCard(): boolean {
  return existsSync("/dev/snd") && readdirSync("/dev/snd").some((name) => /^pcm.*p$/.test(name));
}

function hasSoundServer(): boolean {
  const { PULSE_SERVER, XDG_RUNTIME_DIR = `/run/user/${process.getuid?.()}` } = process.env;
  return (
    Boolean(PULSE_SERVER) || ["pulse/native", "pipewire-0"].some((name) => existsSync(`${XDG_RUNTIME_DIR}/${name}`))
  );
}

async function emojiFinding(): Promise<Finding> {
  const { inColor, lacksFont, detail } = (await import("../graphics/text/emojiSupport")).tryEmoji();
  return { subject: "emoji", verdict: inColor ? "ok" : "warn", detail, ...(lacksFont && { install: EMOJI_FONT }) };
}

async function tryWindow(): Promise<{ isShared: boolean; scales: string; detail: string }> {
  const { App } = await import("../index");
  const app = new App({ headless: false });
  const screens = app.getScreens();
  const monitors = screens.map(
    ({ bounds, refreshRate }) => `${bounds.width}x${bounds.height} at ${Math.round(refreshRate)} Hz`,
  );
  app.createWindow("notcha doctor", 320, 200).open().setBackground(0x3584e4).flush();
  const isWayland = app.backend === "wayland";
  // A segment stays mapped only if the server could attach it.
  const isShared = isWayland || readFileSync("/proc/self/maps", "utf8").includes("/SYSV");
  app.stop();
  const address = isWayland ? `Wayland ${process.env.WAYLAND_DISPLAY}` : process.env.DISPLAY;
  const scales = [...new Set(screens.map(({ scale }) => Number(scale.toFixed(2))))].join(" and ");
  return { isShared, scales, detail: `${address}, ${monitors.join(", ")}` };
}

const TRIALS = {
  async display(): Promise<Finding[]> {
    const { isShared, scales, detail } = await tryWindow();
    const why = process.env.NOTCHA_SHM === "0" ? "NOTCHA_SHM is 0" : "the server is remote, or cannot use MIT-SHM";
    const findings: Finding[] = [
      { subject: "display", verdict: "ok", detail },
      isShared
        ? { subject: "shared memory", verdict: "ok", detail: "in use" }
        : { subject: "shared memory", verdict: "warn", detail: `not in use, so pixels go through the socket: ${why}` },
      { subject: "scale", verdict: "ok", detail: scales },
    ];
    if (process.env.NOTCHA_HEADLESS === "1")
      findings.push({ subject: "headless", verdict: "warn", detail: "NOTCHA_HEADLESS is 1, so apps show no windows" });
    return findings;
  },

  /** Beside an X server, only the programs that ask for Wayland get it. */
  async wayland(): Promise<Finding[]> {
    if (!process.env.WAYLAND_DISPLAY || !process.env.DISPLAY) return [];
    // With nothing to fall back on, a failure gives its cause.
    delete process.env.DISPLAY;
    const { scales, detail } = await tryWindow();
    return [{ subject: "wayland", verdict: "ok", detail: `${detail}, scale ${scales}` }];
  },

  async fonts(): Promise<Finding[]> {
    const { Surface, NotchaError } = await import("../index");
    const blank = () => new Surface(120, 40).setBackground(0xffffff);
    const hasInk = ({ pixels }: { pixels: Uint32Array }) => pixels.some((pixel) => pixel !== pixels[0]);
    try {
      if (hasInk(blank().write(4, 24, "notcha")) && hasInk(blank().drawText(4, 20, "notcha", { color: 0 })))
        return [{ subject: "fonts", verdict: "ok", detail: "text is drawn" }, await emojiFinding()];
      return [{ subject: "fonts", verdict: "FAIL", detail: "text comes out blank", install: FONT }];
    } catch (error) {
      if (!(error instanceof NotchaError && error.code === "NO_FONT")) throw error;
      return [{ subject: "fonts", verdict: "FAIL", detail: error.message, install: FONT }];
    }
  },

  async sound(): Promise<Finding[]> {
    const { Sound, NotchaError } = await import("../index");
    const sound = new Sound();
    const opened = sound.init();
    const error = sound.lastError;
    sound.close();
    if (opened) return [{ subject: "sound", verdict: "ok", detail: "the device opens" }];
    const finding: Finding = { subject: "sound", verdict: "warn", detail: messageOf(error) };
    if (!(error instanceof NotchaError && error.code === "NO_SOUND_DEVICE")) return [finding];
    if (hasSoundServer()) return [{ ...finding, install: SOUND_BRIDGE }];
    if (hasSoundCard()) return [finding];
    return [{ ...finding, detail: "there is no sound device: no sound card, and no PulseAudio or PipeWire server" }];
  },

  async services(): Promise<Finding[]> {
    return (await import("./services")).tryServices();
  },

  async libraries(): Promise<Finding[]> {
    return LIBRARIES.map((library) => {
      const { soname: subject, symbol, purpose, essential } = library;
      if (canLoad(subject, symbol)) return { subject, verdict: "ok", detail: purpose };
      return {
        subject,
        verdict: essential ? "FAIL" : "warn",
        detail: `missing or damaged; it is for ${purpose}`,
        install: library,
      };
    });
  },
};

try {
  console.log(JSON.stringify(await TRIALS[process.argv[2] as Trial]()));
} catch (error) {
  process.stderr.write(messageOf(error));
  process.exit(1);
}
