import { parseArgs } from "node:util";

export const USAGE = `Usage: bun examples/markdown/main.ts [options] [FILE | -]

  --watch       Show the file again whenever it is saved
  --size WxH    The window's size, such as 900x700
  --pos X,Y     The window's place, such as 100,50
  --ontop       Stay above other windows
  --zoom N      From 0.5 to 4, or a percentage such as 150%
  --help        Show this text`;

export interface Options {
  file?: string;
  help?: boolean;
  watch?: boolean;
  ontop?: boolean;
  size?: [number, number];
  pos?: [number, number];
  zoom?: number;
}

function pair(text: string | undefined, least: number, most: number, rule: string): [number, number] | undefined {
  if (text === undefined) return undefined;
  const match = /^(-?\d+)[x,](-?\d+)$/i.exec(text);
  const values: [number, number] = [Number(match?.[1]), Number(match?.[2])];
  if (values.every((value) => value >= least && value <= most)) return values;
  throw new RangeError(`${rule}, each from ${least} to ${most}, not "${text}"`);
}

export function parseOptions(args: string[]): Options {
  const [flag, text] = [{ type: "boolean" }, { type: "string" }] as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { help: { ...flag, short: "h" }, watch: flag, ontop: flag, size: text, pos: text, zoom: text },
  });
  const [file] = positionals;
  if (positionals.length > 1) throw new RangeError("give one file at most");
  if (values.watch && file === "-") throw new RangeError("--watch must have a file, not standard input");
  const zoom = values.zoom?.endsWith("%") ? Number(values.zoom.slice(0, -1)) / 100 : Number(values.zoom ?? 1);
  if (!(zoom >= 0.5 && zoom <= 4)) throw new RangeError(`--zoom must be from 0.5 to 4, not "${values.zoom}"`);
  return {
    ...values,
    file,
    zoom,
    size: pair(values.size, 200, 8192, "--size must be WIDTHxHEIGHT"),
    pos: pair(values.pos, -32000, 32000, "--pos must be X,Y"),
  };
}
