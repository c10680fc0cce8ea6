// A per-pixel effect, written straight into the framebuffer.
import { App, type Window } from "notcha";

const palette = Uint32Array.from({ length: 256 }, (_, index) => {
  const wave = (shift: number): number => Math.round(128 + 110 * Math.sin((index / 128) * Math.PI + shift));
  return 0xff000000 | (wave(0) << 16) | (wave(1.2) << 8) | wave(2.6);
});

export function drawPlasma(window: Window, time: number): void {
  const { pixels, pixelWidth, pixelHeight, scale } = window.surface;
  const wave = (length: number, size: number, speed: number): Float32Array =>
    Float32Array.from({ length }, (_, at) => 48 * Math.sin(at / (size * scale) + time * speed));
  const across = wave(pixelWidth, 70, 0.0007);
  const down = wave(pixelHeight, 45, -0.0009);
  const slant = wave(pixelWidth + pixelHeight, 95, 0.0005);
  for (let y = 0; y < pixelHeight; y++) {
    for (let x = 0; x < pixelWidth; x++)
      pixels[y * pixelWidth + x] = palette[(across[x] + down[y] + slant[x + y]) & 255];
  }
}

if (import.meta.main) {
  const window = new App().createWindow("Plasma", 640, 400).open();
  window.requestAnimationFrame(function frame(time) {
    drawPlasma(window, time);
    window.flush().requestAnimationFrame(frame);
  });
}
