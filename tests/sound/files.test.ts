import { afterAll, beforeAll, describe, expect, test } from "bun:test";
import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { downloadPatience } from "../../src/support/source";
import { createApp } from "../support/apps";
import { fileDevice, glitches, levelAt, listen, peak, RATE, slice, sox } from "../support/audio";
import { output, ROOT, temporaryFolder } from "../support/processes";
import { eventually } from "../support/wait";

const STEREO = "synth 0.4 sine 440 sine 1000 vol 0.5";
const play = (path, env = {}, options = "{}") =>
  listen(`console.log(await sound.playFile(${JSON.stringify(path)}, ${options}), sound.lastError?.message ?? "")`, env);

/** Lossy formats that sox lacks or writes without a header go through their own encoders. */
async function make(kind, format, effects) {
  if (kind !== "opus" && kind !== "mp3") return sox("no extension", `${format} -t ${kind}`, effects);
  const wav = await sox("in.wav", `${format} -b 16`, effects);
  await output(
    kind === "opus"
      ? ["opusenc", "--quiet", wav, `${wav}.x`]
      : ["lame", "--quiet", "--tt", "Title", "--add-id3v2", wav, `${wav}.x`],
  );
  return `${wav}.x`;
}

function expectStereoTest(heard, tolerance = 0.01) {
  expect([heard.printed, heard.stderr]).toEqual(["true", ""]);
  expect(Math.abs(heard.seconds - 0.4)).toBeLessThan(tolerance);
  const levels = [
    levelAt(heard.left, 440),
    levelAt(heard.right, 1000),
    levelAt(heard.left, 1000),
    levelAt(heard.right, 440),
  ];
  for (const [index, level] of levels.entries()) expect(Math.abs(level - (index < 2 ? 0.5 : 0))).toBeLessThan(0.035);
}

describe.concurrent("formats, recognised by content", () => {
  test.each([
    ["wav", "-b 8 -r 8000"],
    ["wav", "-b 16 -r 22050"],
    ["wav", "-b 24 -r 48000"],
    ["wav", "-b 32 -r 96000"],
    ["wav", "-e float -b 32 -r 44100"],
    ["aiff", "-b 16 -r 44100"],
    ["flac", "-b 24 -r 96000"],
    ["vorbis", "-r 48000"],
    ["opus", "-r 48000"],
    ["mp3", "-r 44100"],
  ])("%s %s", async (kind, format) => expectStereoTest(await play(await make(kind, `${format} -c 2`, STEREO))));

  test("an MP3 with neither tag nor header", async () =>
    expectStereoTest(await play(await sox("x", "-t mp3 -r 44100 -c 2", STEREO)), 0.06));

  test("16-bit stereo at the output rate comes out sample for sample, however long", async () => {
    const path = await sox("noise.wav", "-b 16 -r 44100 -c 2", "synth 2 whitenoise pinknoise vol 0.9");
    const samples = new Int16Array(new Uint8Array(readFileSync(path).subarray(44)).buffer);
    const { left } = await play(path);
    expect(Bun.hash(left)).toBe(
      Bun.hash(Float32Array.from({ length: 2 * RATE }, (_, index) => samples[index * 2] / 32768)),
    );
  });

  test("the resampler keeps out what cannot be played; without it the pitch is still right", async () => {
    const folder = temporaryFolder();
    writeFileSync(`${folder}/libspeexdsp.so.1`, "");
    const path = await sox("high.wav", "-b 16 -r 96000 -c 2", "synth 0.4 sine 440 sine 30000 vol 0.5");
    const [good, plain] = await Promise.all([play(path), play(path, { LD_LIBRARY_PATH: folder })]);
    for (const { left, seconds } of [good, plain])
      expect([levelAt(left, 440).toFixed(2), seconds.toFixed(2)]).toEqual(["0.50", "0.40"]);
    expect([levelAt(good.right, 14_100) < 0.001, levelAt(plain.right, 14_100) > 0.001]).toEqual([true, true]);
  });

  test.each([
    [0.05, 0.05],
    [3, 1],
  ])("a float WAV with a peak of %d plays at %d", async (level, expected) => {
    const path = await sox("float.wav", "-e float -b 32 -r 44100 -c 1", "synth 0.3 sine 200");
    const bytes = readFileSync(path);
    const start = bytes.indexOf("data") + 8;
    for (let at = start; at < bytes.length; at += 4)
      bytes.writeFloatLE(level * Math.sin((2 * Math.PI * 200 * (at - start)) / 4 / RATE), at);
    writeFileSync(path, bytes);
    const { left, right } = await play(path);
    for (const side of [left, right]) expect(levelAt(side, 200) / expected).toBeWithin(0.95, 1.05);
    expect(peak(left)).toBeCloseTo(expected, 2);
  });

  test.each([
    ["wav", "300 500 700 60 900 1100"],
    ["flac", "300 500 700 60 900 1100"],
    ["vorbis", "300 700 500 900 1100 60"],
    ["opus", "300 500 700 60 900 1100"],
  ])("5.1 in %s is mixed down", async (kind, pitches) => {
    const { left, right } = await play(
      await make(kind, "-r 48000 -c 6", `synth 0.4 ${pitches.replace(/\d+/g, "sine $&")} vol 0.2`),
    );
    const heard = (side) => [300, 500, 700, 900, 1100].filter((hertz) => levelAt(side, hertz) > 0.08);
    expect([heard(left), heard(right)]).toEqual([
      [300, 700, 900],
      [500, 700, 1100],
    ]);
  });

  test("a looped file is seamless until its signal stops it", async () => {
    const path = await sox("loop.wav", "-b 16 -r 44100 -c 1", "synth 0.1 sine 500 vol 0.8");
    const { left, seconds, printed } = await play(
      path,
      {},
      "{ loop: true, volume: 0.5, signal: AbortSignal.timeout(900) }",
    );
    expect([printed.replace(/".*"/, "it"), seconds > 0.35, peak(left).toFixed(2)]).toEqual([
      "false Playing it was stopped.",
      true,
      "0.40",
    ]);
    expect(glitches(slice(left, 0.001, seconds - 0.01), 500)).toEqual([]);
  });

  test.each([["wav"], ["aiff"], ["flac"], ["vorbis"], ["opus"], ["mp3"]])(
    "a cut-off %s plays as far as it goes, and says so",
    async (kind) => {
      const path = await make(kind, "-r 48000 -c 2", "synth 3 sine 440 pinknoise vol 0.5");
      truncateSync(path, Math.floor(Bun.file(path).size * 0.55));
      const { printed, seconds, stderr } = await play(path);
      expect([printed, stderr]).toEqual([expect.stringMatching(/^false .*cut off/), ""]);
      expect(seconds).toBeWithin(0.5, 2);
      await expect(createApp().sound.load(path)).rejects.toThrow("cut off");
    },
  );

  test("a WAV that was written to a pipe is not taken for cut off", async () => {
    const path = `${temporaryFolder()}/piped.wav`;
    await output([
      "sh",
      "-c",
      `sox -n -b 16 -r 44100 -c 2 -t raw - ${STEREO} | sox -t raw -e signed -b 16 -r 44100 -c 2 - -t wav - | cat > ${path}`,
    ]);
    expectStereoTest(await play(path));
  });
});

describe("places", () => {
  let path: string;
  let server: Bun.Server;
  beforeAll(async () => {
    path = await sox("Été 日本 #1?.flac", "-r 44100 -c 2", STEREO);
    const chunk = new Uint8Array(1 << 22);
    const routes = {
      "/moved": () => Response.redirect("/sound?key=a%20b"),
      "/sound": (request) =>
        new URL(request.url).searchParams.get("key") === "a b"
          ? new Response(Bun.file(path))
          : new Response("", { status: 403 }),
      "/stalls": () => new Response(new ReadableStream({ start: (stream) => stream.enqueue("RIFF") })),
      "/huge": () => {
        let left = 70;
        return new Response(
          new ReadableStream({ pull: (stream) => (left-- > 0 ? stream.enqueue(chunk) : stream.close()) }),
        );
      },
    };
    server = Bun.serve({ hostname: "127.0.0.1", port: 0, routes });
  });
  afterAll(() => server.stop(true));

  test("a path, a file: URL and a redirected URL with a query", async () => {
    for (const heard of await Promise.all(
      [path, `${pathToFileURL(path)}`, `${server.url}moved`].map((source) => play(source)),
    ))
      expectStereoTest(heard);
  });

  test("bytes, loaded as a clip", async () => {
    expectStereoTest(
      await listen(
        `const clip = await sound.load(await Bun.file(${JSON.stringify(path)}).bytes()); console.log(clip.duration === 0.4 && await clip.play().done)`,
      ),
    );
  });

  test("a file embedded by bun build --compile", async () => {
    const folder = temporaryFolder();
    await Bun.write(`${folder}/inside.flac`, Bun.file(path));
    writeFileSync(
      `${folder}/main.ts`,
      `import { App } from "${ROOT}/src/index.ts"; import file from "./inside.flac" with { type: "file" };
      const app = new App(); console.log(await app.sound.playFile(file)); app.stop();`,
    );
    await output([process.execPath, "build", "--compile", "main.ts", "--outfile", "tool"], { cwd: folder });
    truncateSync(`${folder}/inside.flac`);
    const device = fileDevice();
    expectStereoTest({ printed: await output([`${folder}/tool`], device), stderr: "", ...device.heard() });
  });

  test("what cannot be played gives false and its cause, and leaves nothing open", async () => {
    const folder = temporaryFolder();
    writeFileSync(`${folder}/empty`, "");
    writeFileSync(`${folder}/text.wav`, "This is not a sound, whatever its name says.");
    await output(["mkfifo", `${folder}/pipe`]);
    const { sound } = createApp();
    const patience = downloadPatience.milliseconds;
    for (const [source, code, words] of [
      [`${folder}/missing`, "UNREADABLE_FILE", "no such file"],
      [folder, "UNREADABLE_FILE", "a folder"],
      [`${folder}/pipe`, "UNREADABLE_FILE", "not an ordinary file"],
      [`${folder}/empty`, "BAD_SOUND", "empty"],
      [`${folder}/text.wav`, "BAD_SOUND", "not a sound file"],
      [`${server.url}sound?key=secret`, "DOWNLOAD_FAILED", "/sound: the server answered HTTP 403"],
      [`${server.url}huge`, "TOO_LARGE", "256 MB"],
      [`${server.url}stalls`, "DOWNLOAD_FAILED", "sent nothing"],
    ]) {
      downloadPatience.milliseconds = words === "sent nothing" ? 50 : patience;
      const cause = { code, message: expect.stringContaining(words) };
      expect([await sound.playFile(source), sound.lastError]).toMatchObject([false, cause]);
      await expect(sound.load(source)).rejects.toMatchObject(cause);
    }
    downloadPatience.milliseconds = patience;

    const playing = sound.playFile(`${server.url}stalls`, { signal: AbortSignal.timeout(20) });
    expect([await playing, sound.lastError.code]).toEqual([false, "STOPPED"]);
    const links = async () =>
      (await output(["ls", "-l", `/proc/${process.pid}/fd`]).catch((error) => error.message)).split("\n");
    await eventually(
      async () => (await links()).filter((link) => link.includes("notcha-sound") || link.includes(folder)),
      [],
    );
  });
});

test("an hour of FLAC streams in little memory, and is refused as a clip", async () => {
  const path = await sox("hour.flac", "-r 8000 -c 1 -b 8 -C 0", "synth 1 sine 500 vol 0.5 pad 0 3599");
  const { printed, left } =
    await listen(`const path = ${JSON.stringify(path)}; await sound.playFile(path, { signal: AbortSignal.timeout(500) });
    console.log(await sound.load(path).catch((error) => error.code), /VmHWM:\\s+(\\d+)/.exec(await Bun.file("/proc/self/status").text())[1] < 80_000)`);
  expect([printed, levelAt(slice(left, 0, 0.1), 500).toFixed(1)]).toEqual(["TOO_LARGE true", "0.5"]);
});

test("a missing library is named, and costs only its own formats", async () => {
  const [mp3, flac] = await Promise.all(["mp3", "flac"].map((kind) => make(kind, "-r 44100 -c 2", STEREO)));
  for (const [soname, advice, lost, kept] of [
    ["libsndfile.so.1", "libsndfile1", flac, mp3],
    ["libmpg123.so.0", "libmpg123-0", mp3, null],
  ]) {
    const folder = temporaryFolder();
    writeFileSync(`${folder}/${soname}`, "");
    expect((await play(lost, { LD_LIBRARY_PATH: folder })).printed).toMatch(
      new RegExp(`^false .*apt install ${advice}`),
    );
    if (kept) expectStereoTest(await play(kept, { LD_LIBRARY_PATH: folder }));
  }
});
