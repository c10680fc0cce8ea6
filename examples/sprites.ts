// Steer with the mouse or the arrow keys, gather gems and dodge rocks. The ship fires by itself.
// The camera turns with the ship, sprites are flipped, and light adds up.
import { App, type ImageOptions, Surface, type Transform } from "notcha";

interface Thing {
  x: number;
  y: number;
  dx: number;
  dy: number;
  size: number;
  spin: number;
  born: number;
}

const window = new App().createWindow({ title: "Sprites", width: 640, height: 520, background: 0x0b0b22 }).open();
const between = (least: number, most: number): number => least + Math.random() * (most - least);

/** Makes a sprite from its left half, four device pixels a character. */
function pixelArt(rows: string, colors: Record<string, number>): Surface {
  const lines = rows.split(" ").map((half) => [...half, ...[...half].reverse()]);
  const sprite = new Surface(4 * (lines[0]?.length ?? 1), 4 * lines.length);
  for (const [y, line] of lines.entries())
    for (const [x, key] of line.entries()) sprite.fillRect(4 * x, 4 * y, 4, 4, colors[key] ?? "transparent");
  return sprite;
}

function glow(red: number, green: number, blue: number): Surface {
  const data = new Uint8ClampedArray(64 * 64 * 4);
  for (let at = 0; at < 64 * 64; at++) {
    const strength = Math.max(0, 1 - Math.hypot((at % 64) - 31.5, (at >> 6) - 31.5) / 32);
    data.set([red, green, blue, 255 * strength ** 2], 4 * at);
  }
  return new Surface(64, 64).drawImage(0, 0, { width: 64, height: 64, data });
}

const art = {
  ship: pixelArt(".....w ....ww ....wb ...wwb r..wwb r.wwww rwwgww wwwgww ww.ggg w...r. ......", {
    w: 0xe8ecf8,
    g: 0x8d96b5,
    b: 0x3fb6ff,
    r: 0xff5470,
  }),
  gem: pixelArt("..ll .lgg lggw dggg .dgg ..dg ...d", { l: 0xb6ffe0, g: 0x2ee6a0, d: 0x139a6c, w: 0xffffff }),
  rock: new Surface(64, 64)
    .fillRect(4, 8, 56, 50, 0x5d5670, 20)
    .fillRect(8, 3, 46, 50, 0x857c99, 19)
    .fillRect(16, 14, 14, 14, 0x5d5670, 7)
    .fillRect(35, 31, 11, 11, 0x5d5670, 5.5)
    .fillRect(18, 38, 7, 7, 0x6c6480, 3.5),
  fire: glow(255, 170, 60),
  light: glow(130, 220, 255),
  nebula: glow(110, 50, 190),
};

const stars = Array.from({ length: 90 }, () => ({ x: Math.random(), y: Math.random(), size: between(3, 10) }));
const things: Record<"rocks" | "gems" | "shots" | "sparks", Thing[]> = { rocks: [], gems: [], shots: [], sparks: [] };
const ship = { x: 320, y: 450, size: 36 };
const held = new Set<string>();
let [goal, score, lives, clock, lastShot, previous] = [ship.x, 0, 3, 0, 0, 0];

function add(list: Thing[], x: number, y: number, dx: number, dy: number, size: number): void {
  list.push({ x, y, dx, dy, size, spin: between(-2, 2), born: clock });
}

function addRock(y: number): void {
  add(things.rocks, between(0, window.getWidth()), y, between(-25, 25), between(70, 150) + score / 5, between(30, 72));
}

function burst({ x, y }: Thing): void {
  for (let count = 0; count < 16; count++) add(things.sparks, x, y, between(-150, 150), between(-150, 150), 40);
}

/** Removes and gives the first thing that touches `other`. */
function take(list: Thing[], other: typeof ship): Thing | undefined {
  const index = list.findIndex(({ x, y, size }) => Math.hypot(x - other.x, y - other.y) < 0.42 * (size + other.size));
  return index < 0 ? undefined : list.splice(index, 1)[0];
}

function advance(seconds: number, width: number, height: number): void {
  clock += seconds;
  for (const list of Object.values(things)) {
    for (const thing of list) [thing.x, thing.y] = [thing.x + thing.dx * seconds, thing.y + thing.dy * seconds];
    const lifetime = list === things.sparks ? 0.6 : 30;
    list.splice(0, Infinity, ...list.filter(({ y, born }) => y > -60 && y < height + 60 && clock - born < lifetime));
  }
  if (Math.random() < seconds * 3) addRock(-50);
  if (lives === 0) return;

  goal += (Number(held.has("ArrowRight")) - Number(held.has("ArrowLeft"))) * 420 * seconds;
  goal = Math.max(20, Math.min(width - 20, goal));
  [ship.x, ship.y] = [ship.x + (goal - ship.x) * seconds * 12, height - 70];
  if (clock - lastShot > 0.45) {
    add(things.shots, ship.x, ship.y - 24, 0, -520, 26);
    lastShot = clock;
  }
  things.shots = things.shots.filter((shot) => {
    const rock = take(things.rocks, shot);
    if (!rock) return true;
    burst(rock);
    add(things.gems, rock.x, rock.y, 0, 130, 30);
    return false;
  });
  if (take(things.gems, ship)) score += 10;
  const crash = take(things.rocks, ship);
  if (crash) {
    burst(crash);
    lives--;
  }
}

function stamp(sprite: Surface, x: number, y: number, width: number, options: ImageOptions = {}): void {
  const height = (width * sprite.height) / sprite.width;
  window.drawImage(x - width / 2, y - height / 2, sprite, { width, height, ...options });
}

/** Turns the world about a point. */
function camera(angle: number, x: number, y: number): Transform {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { a: cos, b: sin, c: -sin, d: cos, e: x - x * cos + y * sin, f: y - x * sin - y * cos };
}

function paintWorld(width: number, height: number): void {
  stamp(art.nebula, width * 0.25, height * 0.3, 700);
  stamp(art.light, width * 0.85, height * 0.75, 520, { opacity: 0.25 });
  for (const { x, y, size } of stars) stamp(art.light, x * width, ((y + (clock * size) / 90) % 1) * height, size);
  for (const { x, y, size, spin, dx } of things.rocks)
    stamp(art.rock, x, y, size, { rotate: spin * clock, flipX: dx < 0 });
  for (const { x, y, size, born } of things.gems) stamp(art.gem, x, y, size, { flipY: (clock - born) % 0.8 > 0.4 });
  window.blended("lighter", () => {
    for (const { x, y, size } of things.shots) stamp(art.light, x, y, size);
    for (const { x, y, size, born } of things.sparks)
      stamp(art.fire, x, y, size, { opacity: 1 - (clock - born) / 0.6 });
    if (lives > 0) stamp(art.fire, ship.x, ship.y + 22, between(36, 48));
  });
  if (lives > 0) stamp(art.ship, ship.x, ship.y, 48, { rotate: Math.max(-0.5, Math.min(0.5, (goal - ship.x) / 150)) });
}

function paint(width: number, height: number): void {
  const lean = (0.5 - ship.x / width) * 0.3;
  window.setBackground(0x0b0b22).transformed(camera(lean, ship.x, ship.y), () => paintWorld(width, height));
  if (lives === 0)
    window.drawText(width / 2 - 150, height / 2 - 12, "Click or press Space to play again", {
      size: 18,
      color: 0xffffff,
    });
  for (let life = 0; life < lives; life++) stamp(art.ship, width - 26 - life * 30, 26, 24);
  window.drawText(16, 12, `Score ${score}`, { size: 20, color: 0xffffff }).flush();
}

function restart(): void {
  if (lives === 0) [score, lives, things.rocks] = [0, 3, []];
}

window.mouse.onMouseMove(({ x }) => {
  goal = x;
});
window.mouse.onMousePress(restart);
window.keyboard.onKeyRelease(({ code }) => held.delete(code));
window.keyboard.onKeyPress(({ code }) => {
  held.add(code);
  if (code === "Space") restart();
});

function frame(time: number): void {
  advance(Math.min(0.05, (time - previous) / 1000), window.getWidth(), window.getHeight());
  previous = time;
  paint(window.getWidth(), window.getHeight());
  window.requestAnimationFrame(frame);
}

for (let count = 0; count < 6; count++) addRock(between(0, 220));
window.requestAnimationFrame(frame);
