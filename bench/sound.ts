import { glitches, Pulse, slice, sox } from "../tests/support/audio";
import { collect, program, ROOT, runProgram, start } from "../tests/support/processes";
import { until } from "../tests/support/wait";
import { compare, median, report, round } from "./support/report";

const wallClock = () => performance.timeOrigin + performance.now();

async function inProgram(pulse: Pulse, source: string): Promise<number[]> {
  const { stdout, stderr } = await runProgram(
    `const app = new App(), { sound } = app; ${source}; sound.close();`,
    pulse.env,
  );
  if (stderr) throw new Error(stderr);
  return stdout.trim().split(/\s+/).map(Number);
}

/** From the call, or from starting aplay, to the first sample that the recorder sees. */
async function latency(pulse: Pulse): Promise<void> {
  const wav = await sox("beep.wav", "-r 44100 -c 2 -b 16", "synth 0.05 sine 1000 vol 0.2");
  const hour = await sox("hour.flac", "-r 44100 -c 2 -b 16 -C 0", "synth 0.05 sine 1000 vol 0.2 pad 0 3600");
  const second = await sox("second.flac", "-r 44100 -c 2 -b 16 -C 0", "synth 0.05 sine 1000 vol 0.2 pad 0 1");
  let firstHeard = 0;
  const recorder = await pulse.record((chunk) => {
    if (!firstHeard && chunk.some((byte) => byte !== 0)) firstHeard = wallClock();
  });
  const source = `const { sound } = new App(); for await (const line of console) { console.log(performance.timeOrigin + performance.now()); eval(line); }`;
  const child = start(program(source), { cwd: ROOT, env: pulse.env, stdin: "pipe", stdout: "pipe" });
  const printed = collect(child.stdout);
  const call = (line: string) => async () => {
    printed.text = "";
    child.stdin.write(`${line}\n`);
    return Number(await until(() => printed.text));
  };
  const players = {
    aplay: async () => {
      const now = wallClock();
      await start(["aplay", "-q", wav], { env: pulse.env }).exited;
      return now;
    },
    cold: call("sound.close(); sound.init(); sound.click()"),
    warm: call("sound.click()"),
    hour: call(`sound.playFile("${hour}", { signal: AbortSignal.timeout(150) })`),
    second: call(`sound.playFile("${second}", { signal: AbortSignal.timeout(150) })`),
  };
  const delays = Object.fromEntries(Object.keys(players).map((name) => [name, [] as number[]]));
  for (let turn = 0; turn < 7; turn++) {
    for (const [name, play] of Object.entries(players)) {
      firstHeard = 0;
      const called = await play();
      delays[name].push((await until(() => firstHeard, name)) - called);
      await Bun.sleep(400);
    }
  }
  const versus = (title: string, ours: string, theirs: string, bound = {}) =>
    compare(title, median(delays[ours]), median(delays[theirs]), bound);
  versus("call to first sample, against aplay", "warm", "aplay", { most: 1 });
  versus("  opening the device too", "cold", "aplay", { most: 1 });
  versus("an hour of FLAC to first sample, against a second", "hour", "second");
  child.kill();
  await recorder.stop();
}

/** Seconds on a processor, summed over the threads. */
const CPU = `const cpu = () => { const { user, system } = process.cpuUsage(); return (user + system) / 1e6; };`;

export default async function (): Promise<void> {
  const pulse = await new Pulse().start();
  const listener = await pulse.record();
  const calls = await inProgram(
    pulse,
    `sound.init(); for (let i = 0; i < 51; i++) { await Bun.sleep(10); const t = performance.now(); sound.beep(); console.log(performance.now() - t); }`,
  );
  report("beep() returns in", median(calls), " ms", `the slowest took ${round(Math.max(...calls))} ms`, { most: 1 });

  const firsts = { tone: [] as number[], open: [] as number[] };
  for (let turn = 0; turn < 15; turn++) {
    for (const [name, call] of [
      ["tone", "playTone(440, 20)"],
      ["open", "init()"],
    ]) {
      const source = `performance.now(); const t = performance.now(); sound.${call}; console.log(performance.now() - t)`;
      firsts[name].push(...(await inProgram(pulse, source)));
    }
  }
  const waiting = `waiting for the device takes ${round(median(firsts.open))} ms`;
  report("a program's first playTone() returns in", median(firsts.tone), " ms", waiting, { most: 1 });

  const [load] = await inProgram(
    pulse,
    `${CPU} const clip = sound.createClip(new Float32Array(44100).map(Math.random));
    for (let i = 0; i < 16; i++) { sound.playTone(200 + i, 1e6, 0.01); clip.play({ loop: true, volume: 0.01, rate: 1 + i / 16 }); await null; }
    await Bun.sleep(1000); const before = cpu(); await Bun.sleep(5000); console.log((cpu() - before) / 5)`,
  );
  report("32 voices, the whole process, of one core", load * 100, "%", "16 tones, 16 clips at other rates", {
    most: 2,
  });
  await listener.stop();

  const recorder = await pulse.record();
  await inProgram(
    pulse,
    "sound.playTone(440, 2500); const end = performance.now() + 2000; while (performance.now() < end); await Bun.sleep(800)",
  );
  await recorder.stop();
  const { left, seconds } = recorder.heard();
  report(
    "gaps while JavaScript spins for 2 s",
    glitches(slice(left, 0.01, 2.48), 440).length + Number(seconds < 2.49),
    "",
    `${round(seconds)} s heard of 2.5`,
    { most: 0 },
  );

  await latency(pulse);
  await pulse.stop();
}
