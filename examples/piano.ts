// A piano on the keys A to K, with the sharps above them. Give it a sound file or URL to play along to.
import { App } from "notcha";

const app = new App();
const window = app.createWindow("Piano", 500, 260).open();

// Physical keys, so that the row is the same on every layout.
const keys = [..."AWSEDFTGYHUJK"].map((letter, semitone) => ({
  letter,
  semitone,
  black: "WETYU".includes(letter),
  x: 0,
}));
let left = 10;
for (const key of keys) {
  key.x = key.black ? left - 19 : left;
  if (!key.black) left += 60;
}
const backToFront = keys.toSorted((a, b) => Number(a.black) - Number(b.black));
const sizeOf = ({ black }: { black: boolean }): [number, number] => (black ? [36, 120] : [58, 200]);

// One plucked middle C; `rate` makes the other notes of it.
const note = app.sound.createClip(
  Float32Array.from({ length: 66_150 }, (_, index) => {
    const time = index / 44_100;
    const phase = 2 * Math.PI * 261.63 * time;
    return Math.min(1, time * 300) * Math.exp(-4.5 * time) * (0.3 * Math.sin(phase) + 0.1 * Math.sin(2 * phase));
  }),
);
let status = app.sound.isInitialized() ? "Play with the keys or the mouse" : `${app.sound.lastError?.message}`;

function play(key?: { semitone: number }): void {
  if (key) note.play({ rate: 2 ** (key.semitone / 12), pan: (key.semitone - 6) / 12 });
  window.requestRedraw();
}

window.keyboard.onKeyPress(({ code, repeat }) => repeat || play(keys.find(({ letter }) => code === `Key${letter}`)));
window.keyboard.onKeyRelease(() => window.requestRedraw());
window.mouse.onMousePress(({ x, y }) => {
  play(backToFront.findLast((key) => x >= key.x && x < key.x + sizeOf(key)[0] && y >= 50 && y < 50 + sizeOf(key)[1]));
});

window.onNewFrame(() => {
  window.setBackground(0x3d3846).write(10, 30, status, 0xffffff);
  for (const key of backToFront) {
    const [width, height] = sizeOf(key);
    window.fillRect(
      key.x,
      50,
      width,
      height,
      window.keyboard.isDown(`Key${key.letter}`) ? 0x62a0ea : key.black ? 0x111111 : 0xffffff,
    );
    window.write(key.x + width / 2 - 4, 38 + height, key.letter, key.black ? 0xffffff : 0x3d3846, 3);
  }
  window.flush();
});

const file = process.argv[2];
if (file) {
  status = `Playing ${file}`;
  status = (await app.sound.playFile(file, { volume: 0.6 })) ? "The file has ended" : `${app.sound.lastError?.message}`;
  window.requestRedraw();
}
