import { readFileSync } from "node:fs";
import { App } from "notcha";
import { check, native } from "../src/ffi/native";
import { internal } from "../src/support/internal";
import { Desktop } from "../tests/support/Desktop";
import { bareWindow, sdlWindow } from "./support/peers";
import { compare, race, report } from "./support/report";

/** One round trip, as the peers make after each frame. The server answers only when it has drawn all before it. */
const finish = () => void check(native.x11_sync(connection));
let connection = 0;

/** Three windows that do not overlap. */
async function contestants(desktop: Desktop, width: number, height: number) {
  const window = new App().createWindow("bench", width, height).open();
  await new Promise((resolve) => window.requestAnimationFrame(resolve));
  connection = window[internal].owner.backend().connection.handle;
  const bare = bareWindow(desktop.display, 1920, 0, width, height);
  const sdl = sdlWindow(desktop.env, 0, 1080, width, height);
  return { window, bare, sdl, close: () => [window, bare, sdl].map((each) => each.close()) };
}

async function everyPixel(desktop: Desktop): Promise<void> {
  const { window, bare, sdl, close } = await contestants(desktop, 800, 600);
  const fillArray = (pixels: Uint32Array, frame: number) => {
    for (let y = 0; y < 600; y++) for (let x = 0; x < 800; x++) pixels[y * 800 + x] = (x ^ y) + frame;
  };
  const drawAll = (frame: number) => {
    for (let y = 0; y < 600; y++) for (let x = 0; x < 800; x++) window.draw(x, y, (x ^ y) + frame);
    window.flush();
  };
  const times = race({
    notcha: { run: (frame) => drawAll(frame) ?? finish() },
    unhurried: { run: drawAll, finish },
    bare: { run: (frame) => fillArray(bare.pixels, frame) ?? bare.put() },
    sdl: { run: (frame) => fillArray(sdl.pixels, frame) ?? sdl.update(null) },
  });
  compare("800×600 by draw() and a flush: against a bare loop and put", times.notcha, times.bare, { most: 1.4 });
  compare("  against a bare loop and SDL2", times.notcha, times.sdl);
  compare("  when it waits only as a program would", times.unhurried, times.bare);
  close();
}

async function fullFrames(desktop: Desktop): Promise<void> {
  const { window, bare, sdl, close } = await contestants(desktop, 1920, 1080);
  const square = Int32Array.of(0, 0, 32, 32);
  const times = race({
    clear: { run: (frame) => window.setBackground(frame).flush() && finish() },
    unhurried: { run: (frame) => window.setBackground(frame).flush(), finish },
    bare: { run: (frame) => bare.fill(frame) && bare.put() },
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
  compare("1920×1080 clear and flush: against SDL2", times.clear, times.sdlClear, { most: 1.1 });
  compare("  against a bare frame", times.clear, times.bare, { most: 1.6 });
  compare("  against SDL2, when it waits only as a program would", times.unhurried, times.sdlClear);
  compare("one 32×32 fillRect and flush: against a bare frame", times.square, times.bare, { most: 0.3 });
  compare("  against SDL2, told the rectangle", times.square, times.sdlSquare);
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
