// Listening: sound is recorded from a child process, which reads its ALSA set-up from the environment.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { output, runProgram, start, stop, temporaryFolder } from "./processes";
import { until } from "./wait";

export const RATE = 44_100;

export function alsaEnvironment(configuration) {
  const path = `${temporaryFolder()}/asound.conf`;
  writeFileSync(path, configuration);
  return { ALSA_CONFIG_PATH: path, PULSE_SERVER: "" };
}

/** ALSA's file plugin: exact samples. */
export function fileDevice() {
  const path = `${temporaryFolder()}/heard.raw`;
  const env = alsaEnvironment(`pcm.!default { type file; slave.pcm { type null }; file "${path}"; format raw }`);
  return { env, heard: () => channelsOf(existsSync(path) ? readFileSync(path) : Buffer.alloc(0)) };
}

/** Runs a program with `app` and `sound` in scope, and gives what it played and printed. */
export async function listen(source, env = {}) {
  const device = fileDevice();
  const { stdout, stderr, code } = await runProgram(`const app = new App(), { sound } = app; ${source}; app.stop();`, {
    ...device.env,
    ...env,
  });
  if (code !== 0) throw new Error(stderr);
  return { ...device.heard(), printed: stdout.trim(), stderr };
}

/** From 16-bit stereo, without the silence at either end. */
export function channelsOf(bytes) {
  const samples = new Int16Array(new Uint8Array(bytes.subarray(0, bytes.length & ~3)).buffer);
  const first =
    Math.max(
      0,
      samples.findIndex((sample) => Math.abs(sample) > 40),
    ) >> 1;
  const frames = (samples.findLastIndex((sample) => Math.abs(sample) > 40) >> 1) + 1 - first;
  const [left, right] = [0, 1].map((side) =>
    Float32Array.from({ length: frames }, (_, index) => samples[(first + index) * 2 + side] / 32768),
  );
  return { left, right, seconds: frames / RATE };
}

export const slice = (samples, from, to) => samples.subarray(Math.round(from * RATE), Math.round(to * RATE));
export const peak = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
export const largestStep = (samples) => peak(samples.map((sample, index) => sample - (samples[index - 1] ?? 0)));

/** The amplitude of one frequency, through a Hann window. */
export function levelAt(samples, hertz) {
  let [real, imaginary] = [0, 0];
  samples.forEach((sample, index) => {
    const weighted = sample * (1 - Math.cos((2 * Math.PI * index) / samples.length));
    real += weighted * Math.cos((2 * Math.PI * hertz * index) / RATE);
    imaginary += weighted * Math.sin((2 * Math.PI * hertz * index) / RATE);
  });
  return (2 * Math.hypot(real, imaginary)) / samples.length;
}

/** The moments at which a steady sine departs from its course, as it does at a gap or a click. */
export function glitches(samples, hertz) {
  const twiceCosine = 2 * Math.cos((2 * Math.PI * hertz) / RATE);
  const found = [];
  for (let index = 2; index < samples.length; index++) {
    const broken = Math.abs(samples[index] - twiceCosine * samples[index - 1] + samples[index - 2]) > 0.002;
    if (broken && index / RATE - (found.at(-1) ?? -1) > 0.01) found.push(index / RATE);
  }
  return found;
}

/** Makes a file with sox: `format` goes before the name, `effects` after it. */
export async function sox(name, format, effects) {
  const path = `${temporaryFolder()}/${name}`;
  await output([
    "sox",
    "-D",
    "-R",
    "-r",
    /-r (\d+)/.exec(format)[1],
    "-n",
    ...format.split(" "),
    path,
    ...effects.split(" "),
  ]);
  return path;
}

/** A PulseAudio server of our own, whose null sink plays in real time. */
export class Pulse {
  folder = temporaryFolder();
  address = `unix:${this.folder}/socket`;
  env = {
    ...alsaEnvironment("pcm.!default { type pulse }"),
    PULSE_SERVER: this.address,
    HOME: this.folder,
    XDG_RUNTIME_DIR: this.folder,
  };
  server: Bun.Subprocess;

  async start() {
    const modules = [
      `module-native-protocol-unix socket=${this.folder}/socket auth-anonymous=1`,
      "module-null-sink sink_name=out rate=44100 format=s16le channels=2 norewinds=1",
    ];
    const command = [
      "pulseaudio",
      "-n",
      "--exit-idle-time=-1",
      "--use-pid-file=no",
      "--disable-shm",
      ...modules.flatMap((module) => ["-L", module]),
    ];
    this.server = start(command, { env: { ...this.env, DBUS_SESSION_BUS_ADDRESS: "disabled:" } });
    await until(() => this.pactl("list", "short", "sinks").catch(() => ""), "PulseAudio");
    return this;
  }

  stop() {
    return stop(this.server, "SIGKILL");
  }

  pactl(...words) {
    return output(["pactl", ...words], { env: this.env });
  }

  /** Resolves once samples are flowing. `onChunk` sees them as they come. */
  async record(onChunk = (_) => {}) {
    const child = start(
      ["parec", "-d", "out.monitor", "--latency-msec=5", "--format=s16le", "--rate=44100", "--channels=2"],
      { env: this.env, stdout: "pipe" },
    );
    const chunks = [];
    (async () => {
      for await (const chunk of child.stdout) onChunk(chunks[chunks.push(chunk) - 1]);
    })();
    await until(() => chunks.length > 10, "the recorder");
    return { heard: () => channelsOf(Buffer.concat(chunks)), stop: () => stop(child) };
  }
}
