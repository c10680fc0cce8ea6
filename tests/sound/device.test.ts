import { afterAll, beforeAll, expect, test } from "bun:test";
import { alsaEnvironment, glitches, levelAt, Pulse, slice } from "../support/audio";
import { collect, program, ROOT, runProgram, start, stop } from "../support/processes";
import { eventually, until } from "../support/wait";

const pulse = new Pulse();
beforeAll(() => pulse.start());
afterAll(() => pulse.stop());

/** A program that runs each line that it is sent, and prints the result. */
function remoteControl(env) {
  const source = `const { sound } = new App(); for await (const line of console) console.log(await eval(line));`;
  const child = start(program(source), { cwd: ROOT, env, stdin: "pipe", stdout: "pipe", stderr: "pipe" });
  const [printed, complaints] = [collect(child.stdout), collect(child.stderr)];
  const ask = async (line) => {
    printed.text = "";
    child.stdin.write(`${line}\n`);
    return (await until(() => printed.text.endsWith("\n") && printed.text, line)).trim();
  };
  return { child, ask, complaints };
}

test("a tone plays on in real time while JavaScript is blocked", async () => {
  const recorder = await pulse.record();
  // The read blocks until the whole tone has been heard.
  const source = `new App().sound.playTone(440, 1500); require("fs").readFileSync(0); console.log("woke");`;
  const child = start(program(source), { cwd: ROOT, env: pulse.env, stdin: "pipe", stdout: "pipe" });
  const printed = collect(child.stdout);
  await until(() => recorder.heard().seconds > 1.49);
  expect(printed.text).toBe("");
  child.stdin.end();
  await eventually(() => [printed.text, child.exitCode], ["woke\n", 0]);
  await recorder.stop();
  const { left } = recorder.heard();
  expect(levelAt(slice(left, 0.1, 0.3), 440).toFixed(1)).toBe("0.5");
  // A loaded machine may leave short gaps.
  expect(recorder.heard().seconds).toBeLessThan(2);
  expect(glitches(slice(left, 0.01, 1.48), 440).length).toBeLessThan(8);
});

test("the device is released after silence, and taken again for the next sound", async () => {
  const recorder = await pulse.record();
  const { child, ask } = remoteControl(pulse.env);
  const streams = async () => (await pulse.pactl("list", "short", "sink-inputs")).split("\n").filter(Boolean).length;
  for (const seconds of [0.2, 3]) {
    expect(await ask("sound.beep()")).toBe("true");
    await eventually(streams, 1);
    await until(() => recorder.heard().seconds > seconds - 0.01);
    if (seconds < 1) await eventually(streams, 0);
  }
  await Promise.all([stop(child), recorder.stop()]);
});

test("a server that dies fails what is playing, and a later call tries again", async () => {
  const doomed = await new Pulse().start();
  const { child, ask, complaints } = remoteControl(doomed.env);
  await ask("void (globalThis.playing = sound.createClip(new Float32Array(99)).play({ loop: true }))");
  await doomed.stop();
  expect(await ask("playing.done")).toBe("false");
  expect(await ask("[sound.lastError.code, sound.beep()].join()")).toBe("NO_SOUND_DEVICE,false");
  await doomed.start();
  expect([await ask("sound.beep()"), complaints.text]).toEqual(["true", ""]);
  await Promise.all([stop(child), doomed.stop()]);
});

test("a program that is stopped for longer than a device may stall plays on when it is continued", async () => {
  const recorder = await pulse.record();
  const { child, ask, complaints } = remoteControl(pulse.env);
  await ask("void (globalThis.playing = sound.createClip(new Float32Array(44100).fill(0.3)).play())");
  await until(() => recorder.heard().seconds > 0.2);
  child.kill("SIGSTOP");
  await Bun.sleep(5500);
  child.kill("SIGCONT");
  expect([await ask("playing.done"), await ask("sound.lastError"), complaints.text]).toEqual(["true", "null", ""]);
  await until(() => recorder.heard().left.filter((sample) => sample > 0.29).length > 0.9 * 44_100);
  await Promise.all([stop(child), recorder.stop()]);
});

test("a first melody neither waits for the device nor loads a module, and is heard whole", async () => {
  const recorder = await pulse.record();
  const { stdout } = await runProgram(
    `const { sound } = new App(), loaded = () => Object.keys(require.cache).length, before = loaded(); sound.volume = 0.5;
    console.log(sound.playTone(400, 200, 0.8), sound.playTone(900, 200, 0.4), loaded() - before)`,
    pulse.env,
  );
  await until(() => recorder.heard().seconds > 0.39);
  await recorder.stop();
  const { left } = recorder.heard();
  const levels = [levelAt(slice(left, 0.05, 0.15), 400), levelAt(left.subarray(-6000, -1000), 900)];
  expect([stdout, ...levels.map((level) => level.toFixed(1))]).toEqual(["true true 0\n", "0.4", "0.2"]);
});

test("a device that was likely to open and does not is in lastError, and later tones give false", async () => {
  const { child, ask, complaints } = remoteControl({
    ...pulse.env,
    ...alsaEnvironment(""),
    PULSE_SERVER: pulse.address,
  });
  expect(await ask("sound.beep()")).toBe("true");
  await eventually(() => ask("sound.lastError?.code"), "NO_SOUND_DEVICE");
  expect([await ask("sound.beep()"), await ask("sound.lastError.message"), complaints.text]).toEqual([
    "false",
    expect.stringMatching(/could not be opened.*aplay/),
    "",
  ]);
  await stop(child);
});

test("with no device, or the socket of a dead server, the very first tone gives false", async () => {
  const dead = await new Pulse().start();
  await dead.stop();
  for (const env of [alsaEnvironment(NO_HARDWARE), dead.env]) {
    const result = await runProgram(
      "const { sound } = new App(); console.log(sound.beep(), sound.lastError.code)",
      env,
    );
    expect(result).toMatchObject({ stdout: "false NO_SOUND_DEVICE\n", stderr: "" });
  }
});

const NO_HARDWARE = "pcm.!default { type hw; card 31 }\n";
const TRY = `const app = new App(); console.log(app.sound.init(), app.sound.beep(), app.sound.lastError?.message); app.sound.close();`;

test("with no sound hardware the program runs, and nothing is printed", async () => {
  const result = await runProgram(TRY, alsaEnvironment(NO_HARDWARE));
  expect(result).toMatchObject({
    stdout: expect.stringMatching(/^false false The sound device could not be opened/),
    stderr: "",
    code: 0,
  });
});

test("WSLg: PulseAudio is used if ALSA has its plugin, and else the package is named", async () => {
  const wsl = (configuration) =>
    runProgram(TRY, {
      ...pulse.env,
      ...alsaEnvironment(configuration),
      PULSE_SERVER: pulse.address,
      WSL_DISTRO_NAME: "Ubuntu",
    });
  expect((await wsl(`${NO_HARDWARE}pcm.pulse { type pulse }`)).stdout).toBe("true true undefined\n");
  expect((await wsl(NO_HARDWARE)).stdout).toMatch(/^false false .*apt install libasound2-plugins/);
});

test("start() loads nothing for sound", async () => {
  const source = `const app = new App({ headless: true }).start(); app.stop();
    console.log((await Bun.file("/proc/self/maps").text()).includes("libasound"), Object.keys(require.cache).some((path) => path.endsWith("Player.ts")));`;
  expect((await runProgram(source)).stdout).toBe("false false\n");
});
