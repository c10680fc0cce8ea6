import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Entry, guessEntry } from "./entry";
import { isFile, messageOf } from "./support";

export type Fields = Record<string, unknown>;

/** An app, as its package.json describes it. */
export interface Project {
  folder: string;
  manifest: Fields;
  /** The manifest's "notcha" field. */
  settings: Fields;
  /** The name of the executable and of its packages. Like `id`, it needs no quoting anywhere. */
  command: string;
  /** The WM_CLASS, and the name of the .desktop entry and the icon. */
  id: string;
  entry: Entry;
}

export function readObject(name: string, value: unknown = {}): Fields {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as Fields;
  throw new TypeError(`${name} must be an object.`);
}

/** A blank text counts as absent. */
export function readText(name: string, value: unknown): string | undefined {
  if (value === undefined || typeof value === "string") return value?.trim() || undefined;
  throw new TypeError(`${name} in package.json must be a string.`);
}

export function readManifest(folder: string): Fields {
  const path = join(folder, "package.json");
  if (!isFile(path)) return {};
  try {
    return readObject("Its content", JSON.parse(readFileSync(path, "utf8").replace(/^\ufeff/, "")));
  } catch (error) {
    throw new Error(`${path} cannot be read. ${messageOf(error)}`);
  }
}

/** A name that npm, Debian, RPM and a shell all take as it is. */
export function plainName(name: string): string {
  const words = name
    .replace(/^@[^/]*\//, "")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .slice(0, 100)
    .match(/[a-z0-9]+/g);
  const plain = words?.join("-") ?? "app";
  return plain.length < 2 ? `${plain}-app` : plain;
}

/** The file that starts the app, if there is one. */
export function findEntry(folder: string, manifest: Fields): Entry | undefined {
  const chosen = readText("notcha.entry", readObject("notcha in package.json", manifest.notcha).entry);
  return chosen
    ? { path: resolve(folder, chosen), passedOver: [] }
    : guessEntry(folder, [manifest.module, manifest.main]);
}

export function nearestPackage(folder: string): string | undefined {
  if (isFile(join(folder, "package.json"))) return folder;
  return dirname(folder) === folder ? undefined : nearestPackage(dirname(folder));
}

/** The project around the current folder. */
export function readProject(givenEntry: string | undefined): Project {
  const folder = nearestPackage(process.cwd()) ?? process.cwd();
  const manifest = readManifest(folder);
  const settings = readObject("notcha in package.json", manifest.notcha);
  const command = plainName(readText("name", manifest.name) ?? basename(folder));
  const id = readText("notcha.id", settings.id) ?? command;
  if (!/^[a-z0-9][\w.-]{0,199}$/i.test(id)) {
    throw new RangeError(
      "notcha.id in package.json must be at most 200 letters, digits, dots, hyphens and underscores, and start with a letter or digit.",
    );
  }
  const entry = givenEntry === undefined ? findEntry(folder, manifest) : { path: resolve(givenEntry), passedOver: [] };
  if (!entry) throw new Error(`There is no app in ${folder}. Name its entry file, or make one with \`notcha init\`.`);
  if (!isFile(entry.path)) throw new Error(`The entry ${entry.path} is not a file.`);
  return { folder, manifest, settings, command, id, entry };
}
