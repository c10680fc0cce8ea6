// Systems with other fonts and settings than this one's, and fonts from npm to put on them.
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { output, program, ROOT, temporaryFolder } from "../support/processes";

export const packaged = (path) => join(ROOT, "node_modules", path);
export const inter = (name) => packaged(`@fontsource/inter/files/inter-${name}`);
export const installed = (family) => output(["fc-match", "-f", "%{file}", family]);

/** The environment of a system that has only these font files, and these rules. */
export function systemWith(files, rules = "") {
  const folder = temporaryFolder();
  mkdirSync(join(folder, "fonts"));
  for (const file of files) symlinkSync(file, join(folder, "fonts", basename(file)));
  writeFileSync(
    join(folder, "fonts.conf"),
    `<fontconfig><dir>${folder}/fonts</dir><cachedir>${folder}/cache</cachedir>${rules}</fontconfig>`,
  );
  return { FONTCONFIG_FILE: join(folder, "fonts.conf") };
}

const HELPERS = `
  const { loadFont } = notcha;
  const white = () => new Surface(300, 80).setBackground(0xffffff);
  const drawn = (text, style) => white().drawText(10, 50, text, { size: 24, baseline: true, ...style });
  const written = (text) => white().write(10, 50, text, 0, 4);
  const look = (...given) => Bun.hash(drawn(...given).pixels).toString(16);
  const inkOf = ({ pixels }) => {
    if (pixels.some((pixel) => ((pixel >> 16) & 255) !== (pixel & 255))) return "color";
    return pixels.some((pixel) => pixel !== 0xffffffff) ? "plain" : "none";
  };`;

/** What a function's body returns in a process of its own, which has `HELPERS` and no loaded font. */
export async function evaluate(body, env = {}) {
  const source = `${HELPERS} console.log(JSON.stringify(await (async () => { ${body} })()))`;
  return JSON.parse(await output(program(source), { env, cwd: ROOT }));
}
