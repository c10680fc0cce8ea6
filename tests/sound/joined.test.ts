// Files that lack a length, lack their start, or were joined with `cat`. Other programs make them all.
import { beforeAll, describe, expect, test } from "bun:test";
import { readFileSync, writeFileSync } from "node:fs";
import { createApp } from "../support/apps";
import { glitches, levelAt, listen, RATE, slice } from "../support/audio";
import { output, runProgram, temporaryFolder } from "../support/processes";

const folder = temporaryFolder();
const FFMPEG = "ffmpeg -v error -nostdin";
let made = 0;

/** Runs a command that writes a file to a pipe, or to $OUT, where it can go back to fill in lengths. */
async function make(command, input = "a.wav") {
  const path = `${folder}/${made++}`;
  const line = command.includes("$OUT") ? command : `(${command}) | cat > $OUT`;
  await output(["bash", "-o", "pipefail", "-c", `IN=${input} OUT=${path}; ${line}`], { cwd: folder });
  return path;
}

const join = (...paths) => make(`cat ${paths.join(" ")}`);
const duration = async (path) => (await createApp().sound.load(path)).duration;
const play = (path, options = "{}") => listen(`console.log(await sound.playFile("${path}", ${options}))`);

/** The control: how many seconds ffmpeg decodes. */
async function secondsByFfmpeg(path) {
  return (
    Number(await output(["sh", "-c", `ffmpeg -v quiet -nostdin -i ${path} -f u8 -ac 1 -ar ${RATE} - | wc -c`])) / RATE
  );
}

beforeAll(() =>
  make(`sox -R -r 44100 -n -c 2 -b 16 a.wav synth 0.4 sine 440 vol 0.5
    sox -R -n -r 32000 -c 1 -b 16 b.wav synth 0.6 sine 700 vol 0.5
    sox -R -n -r 44100 -c 2 -b 16 loud.wav synth 1 whitenoise vol 0.5 pad 0 9
    ${FFMPEG} -f lavfi -i testsrc=s=320x320,noise=alls=60 -frames:v 1 cover.jpg`),
);

const soxPipe = (type) =>
  `sox $IN -t raw - | sox -V0 -t raw -e signed -b 16 -r $(soxi -r $IN) -c $(soxi -c $IN) - -t ${type} -`;
const WRITERS = {
  MP3: "lame --quiet -b 128 $IN $OUT",
  "MP3 with no Xing header": "lame --quiet -V2 -t $IN $OUT",
  "MP3 with tags and a cover": `${FFMPEG} -i $IN -i cover.jpg -map 0 -map 1 -c:v copy -metadata title=T -write_id3v1 1 -f mp3 $OUT`,
  "MP3 in free format": "lame --quiet --freeformat -b 400 $IN $OUT",
  "MP3 in WAV": `${FFMPEG} -i $IN -c:a libmp3lame -f wav $OUT`,
  MP2: `${FFMPEG} -i $IN -f mp2 $OUT`,
  Vorbis: "oggenc -Q --serial 7 $IN -o $OUT",
  "Vorbis with a Skeleton": "oggenc -Q -k $IN -o $OUT",
  Opus: "opusenc --quiet $IN $OUT",
  FLAC: "flac -s $IN -o $OUT",
  WAV: "cp $IN $OUT",
  AIFF: "sox $IN -t aiff $OUT",
  "WAV from flac's pipe": `${FFMPEG} -i $IN -f flac - | flac -s -d -c - 2>/dev/null`,
  "RF64 from ffmpeg's pipe": `${FFMPEG} -i $IN -rf64 always -f wav -`,
  ...Object.fromEntries(["wav", "aiff", "au", "flac"].map((type) => [`${type} from sox's pipe`, soxPipe(type)])),
  ...Object.fromEntries(
    ["wav", "aiff", "flac", "w64", "caf"].map((type) => [
      `${type} from ffmpeg's pipe`,
      `${FFMPEG} -i $IN -f ${type} -`,
    ]),
  ),
};
/** These do not say how much silence their encoder added, and ffmpeg cannot read all of the others. */
const PADDED = ["MP3 with no Xing header", "MP3 in WAV", "MP2"];

describe("all of the sound is there", () => {
  test.each(Object.keys(WRITERS))("%s: alone, and joined to itself and to another rate", async (kind) => {
    const [a, b] = await Promise.all(["a.wav", "b.wav"].map((input) => make(WRITERS[kind], input)));
    const [first, second] = PADDED.includes(kind) ? await Promise.all([a, b].map(secondsByFfmpeg)) : [0.4, 0.6];
    expect(await duration(a)).toBeCloseTo(first, 3);
    expect(await duration(await join(a, a, b, a))).toBeCloseTo(3 * first + second, 3);
  });

  test("a VBR MP3 whose loud start suggests that it is short", async () => {
    const path = await make(WRITERS["MP3 with no Xing header"], "loud.wav");
    expect(await duration(path)).toBeCloseTo(await secondsByFfmpeg(path), 3);
  });

  test.concurrent.each([
    ["MP3", "MP3 with tags and a cover"],
    ["Vorbis", "Opus"],
    ["FLAC", "flac from sox's pipe"],
    ["WAV", "MP3"],
  ])("%s and then %s are heard in turn, each at its pitch", async (first, second) => {
    const heard = await play(await join(await make(WRITERS[first]), await make(WRITERS[second], "b.wav")));
    expect([heard.printed, heard.stderr, heard.seconds.toFixed(2)]).toEqual(["true", "", "1.00"]);
    const levels = [levelAt(slice(heard.left, 0.05, 0.35), 440), levelAt(slice(heard.right, 0.45, 0.95), 700)];
    expect(levels.map((level) => level.toFixed(1))).toEqual(["0.5", "0.5"]);
  });

  test.concurrent("nothing is heard where parts meet, or where a joined file loops", async () => {
    const part = await make(WRITERS["flac from ffmpeg's pipe"]);
    const { left, seconds } = await play(await join(part, part), "{ loop: true, signal: AbortSignal.timeout(1500) }");
    expect([seconds > 0.9, glitches(slice(left, 0.01, seconds - 0.01), 440)]).toEqual([true, []]);
  });
});

describe("an MP3 is found", () => {
  test.each([
    ["after zeros", "head -c 70000 /dev/zero; cat $IN"],
    ["after text", "echo 'HTTP/1.0 200 OK'; cat $IN"],
    ["in the middle of its cover", "tail -c +2000 $IN"],
  ])("%s", async (_, command) => {
    expect(await duration(await make(command, await make(WRITERS["MP3 with tags and a cover"])))).toBeCloseTo(0.4, 3);
  });

  test("at whichever byte it starts", async () => {
    const bytes = readFileSync(await make("lame --quiet -t -b 64 --resample 44.1 $IN $OUT"));
    const [whole, frame] = [await duration(bytes), 1152 / RATE];
    for (let start = 1; start <= 208; start++)
      expect(await duration(bytes.subarray(start))).toBeCloseTo(whole - frame, 3);
  });

  test("but not in raw samples", async () => {
    const path = await make("sox -R -n -r 44100 -c 2 -b 16 -t raw - synth 5 sine 440 pinknoise vol 0.001");
    await expect(duration(path)).rejects.toThrow("not a sound file");
  });
});

test.each([
  ["M4A", "-f ipod"],
  ["AAC", "-f adts"],
  ["AAC", "-write_id3v2 1 -f adts"],
  ["WMA", "-f asf"],
  ["WebM", "-f webm"],
])("%s (%s) is named, with the formats that can be played", async (name, options) => {
  await expect(duration(await make(`${FFMPEG} -i $IN ${options} $OUT`))).rejects.toMatchObject({
    code: "BAD_SOUND",
    message: expect.stringMatching(new RegExp(`format is ${name}.*WAV, AIFF, FLAC, Ogg Vorbis, Opus and MP3`)),
  });
});

test.each(["MP3", "Vorbis", "FLAC"])(
  "a cut-off %s that is joined to a whole one plays on, and says so",
  async (kind) => {
    const cut = await make(`head -c -${kind === "MP3" ? 2000 : 200} $IN`, await make(WRITERS[kind]));
    const { printed, left, stderr } = await play(await join(cut, await make(WRITERS[kind], "b.wav")));
    expect([printed, stderr, levelAt(left.subarray(-15_000, -3000), 700).toFixed(1)]).toEqual(["false", "", "0.5"]);
  },
);

test("damaged files end in a sound or in BAD_SOUND, and nothing is printed", async () => {
  let seed = 11;
  const next = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  const damaged = temporaryFolder();
  for (const [index, path] of (await Promise.all(Object.values(WRITERS).map((command) => make(command)))).entries()) {
    for (let turn = 0; turn < 12; turn++) {
      const bytes = Buffer.concat([readFileSync(path), readFileSync(path)]);
      for (let count = 0; count < 4; count++) bytes[next(turn % 2 ? 120 : bytes.length)] = next(256);
      writeFileSync(`${damaged}/${index}-${turn}`, bytes.subarray(turn % 3 ? 0 : next(900), 1000 + next(bytes.length)));
    }
  }
  const result = await runProgram(`const { sound } = new App({ headless: true }), ends = new Set();
    for (const path of new Bun.Glob("${damaged}/*").scanSync())
      ends.add(await sound.load(path).then(() => "sound", (error) => error.code.replace("TOO_LARGE", "BAD_SOUND")));
    console.log([...ends].sort().join())`);
  expect(result).toMatchObject({ stdout: "BAD_SOUND,sound\n", stderr: "", code: 0 });
});

test.each([100, 128, 1030, 2048, 70_000])("an ID3 tag of %d bytes is passed over, whatever it holds", async (size) => {
  const sevenBits = [21, 14, 7, 0].map((shift) => (size >> shift) & 127);
  const tag = Buffer.concat([Buffer.from("ID3\x03\0\0", "latin1"), Buffer.from(sevenBits), Buffer.alloc(size, "x")]);
  for (const kind of ["FLAC", "Vorbis", "WAV"]) {
    const file = await make(WRITERS[kind]);
    const plain = await duration(file);
    await Bun.write(file, Buffer.concat([tag, await Bun.file(file).bytes()]));
    expect(await duration(file)).toBe(plain);
  }
});
