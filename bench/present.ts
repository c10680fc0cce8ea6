import { readFileSync } from "node:fs";
import { App, System } from "notcha";
import { Desktop } from "../tests/support/Desktop";
import { bareWindow, sdlWindow } from "./support/peers";
import { race, report, round } from "./support/report";

/** A round trip, which the server answers only when it has drawn everything before it. */
const finish = () => void System.getScreenSize();
const versus = (ours: number, theirs: number) => `${round(ours)} ms against ${round(theirs)} ms`;

/** Three windows that do not overlap. */
async function contestants(desktop: Desktop, width: number, height: number) {
  const window = new App().createWindow("bench", width, height).open();
  await new Promise((resolve) => window.requestAnimationFrame(resolve));
  const bare = bareWindow(desktop.display, 1920, 0, width, height);
  const sdl = sdlWindow(desktop.display, 0, 1080, width, height);
  return { window, bare, sdl, close: () => [window, bare, sdl].map((each) => each.close()) };
}

async function everyPixel(desktop: Desktop): Promise<void> {
  const { window, bare, sdl, close } = await contestants(desktop, 800, 600);
  const fillArray = (pixels: Uint32Array, frame: number) => {
    for (let y = 0; y < 600; y++) for (let x = 0; x < 800; x++) pixels[y * 800 + x] = (x ^ y) + frame;
  };
  const times = race({
    notcha: {
      run(frame) {
        for (let y = 0; y < 600; y++) for (let x = 0; x < 800; x++) window.draw(x, y, (x ^ y) + frame);
        window.flush();
      },
      finish,
    },
    points: {
      run(frame) {
        for (let y = 0; y < 600; y++) for (let x = 0; x < 800; x++) bare.drawPoint(x, y, (x ^ y) + frame);
      },
      finish: bare.sync,
    },
    bare: { run: (frame) => fillArray(bare.pixels, frame) ?? bare.put() },
    sdl: { run: (frame) => fillArray(sdl.pixels, frame) ?? sdl.update(null) },
  });
  report(
    "800×600 by draw(): faster than XDrawPoint",
    times.points / times.notcha,
    "×",
    versus(times.notcha, times.points),
    { least: 80 },
  );
  report("  cost against a bare loop and put", times.notcha / times.bare, "×", versus(times.notcha, times.bare), {
    most: 2.5,
  });
  report("  cost against a bare loop and SDL2", times.notcha / times.sdl, "×", versus(times.notcha, times.sdl));
  close();
}

async function fullFrames(desktop: Desktop): Promise<void> {
  const { window, bare, sdl, close } = await contestants(desktop, 1920, 1080);
  const square = Int32Array.of(0, 0, 32, 32);
  const times = race({
    bare: { run: (frame) => bare.fill(frame) && bare.put() },
    clear: { run: (frame) => window.setBackground(frame).flush(), finish },
    clearAndWait: { run: (frame) => window.setBackground(frame).flush() && finish() },
    sdlClear: { run: (frame) => sdl.fill(null, frame) || sdl.update(null) },
    square: {
      run: (frame) => window.fillRect((frame * 37) % 1880, (frame * 23) % 1040, 32, 32, frame).flush(),
      finish,
    },
    sdlSquare: {
      run(frame) {
        square.set([(frame * 37) % 1880, (frame * 23) % 1040]);
        sdl.fill(square, frame);
        sdl.update(square);
      },
    },
  });
  const against = (name: string, time: number, bound = {}) =>
    report(name, time / times.bare, "×", versus(time, times.bare), bound);
  against("1920×1080 clear and flush: cost against a bare frame", times.clear, { most: 1.6 });
  against("  when waiting for the server after each flush", times.clearAndWait);
  against("  SDL2", times.sdlClear);
  // The bare frame is slower in some runs than in others, which must not flatter the result.
  report("  cost against SDL2", times.clear / times.sdlClear, "×", versus(times.clear, times.sdlClear), { most: 1.6 });
  against("one 32×32 fillRect and flush: cost against a bare frame", times.square, { most: 0.3 });
  against("  SDL2, told the rectangle", times.sdlSquare);
  close();
}

async function bytesWithoutSharedMemory(): Promise<void> {
  process.env.NOTCHA_SHM = "0";
  const window = new App().createWindow("bench", 1920, 1080).open();
  delete process.env.NOTCHA_SHM;
  const written = () => Number(/wchar: (\d+)/.exec(readFileSync("/proc/thread-self/io", "utf8"))[1]);
  let worst = 0;
  for (let place = 100; place < 132; place++) {
    window.setBackground(0x336699).flush();
    const before = written();
    window.setBackground(0x336699).fillRect(place, place, 32, 32, 0xff0000).flush();
    worst = Math.max(worst, written() - before);
  }
  report("whole frame redrawn, 32×32 changed, no SHM: sent", worst / 1000, " KB", "the worst of 32 places", {
    most: 32,
  });
  window.close();
}

export default async function (): Promise<void> {
  const desktop = await Desktop.start({ manager: null, screen: "3840x2160x24" });
  process.env.DISPLAY = desktop.display;
  for (const measure of [everyPixel, fullFrames, bytesWithoutSharedMemory]) await measure(desktop);
  await desktop.stop();
}
