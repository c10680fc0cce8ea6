import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { type Project, readObject, readText } from "./project";
import { answerOf, isFile } from "./support";

/** What a package says about an app. No text has control characters, and only `description` has several lines. */
export interface Details {
  command: string;
  id: string;
  name: string;
  version: string;
  summary: string;
  description: string[];
  maintainer: string;
  license: string;
  categories: string[];
  /** `path` is under /usr/share. */
  icon: { path: string; content: string | Uint8Array };
}

export const NO_MAINTAINER = "Unknown";

const THEME_SIZES = [16, 22, 24, 32, 36, 48, 64, 72, 96, 128, 192, 256, 512];

const DEFAULT_ICON = `<svg xmlns="http://www.w3.org/2000/svg" width="128" height="128" viewBox="0 0 128 128">
  <rect x="8" y="16" width="112" height="96" rx="14" fill="#3584e4"/>
  <rect x="16" y="42" width="96" height="62" rx="7" fill="#ffffff"/>
  <circle cx="102" cy="29" r="6" fill="#ffffff"/>
</svg>
`;

function oneLine(text = ""): string {
  return text
    .toWellFormed()
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

/** Both formats sort `~` before a release, as semver does `-`. */
function readVersion(value: unknown): string {
  const version = readText("version", value) ?? "0.0.0";
  if (!/^\d+([.+-][a-z0-9]+)*$/i.test(version))
    throw new RangeError("version in package.json must be like 1.2.3 or 1.2.3-beta.1.");
  return version.replace(/^([\d.]+)-/, "$1~").replaceAll("-", ".");
}

function readAuthor(author: unknown): string {
  // npm's short form may end in "(homepage)", which a maintainer's address may not.
  if (author === undefined || typeof author === "string") return oneLine(author).replace(/ ?\(https?:\S*\)$/, "");
  const { name, email } = readObject("author in package.json", author);
  const address = readText("author.email", email);
  return oneLine(`${readText("author.name", name) ?? ""} ${address ? `<${address}>` : ""}`);
}

/** Whoever git would sign a commit as. A build server has no such user, so there it is the last commit's author. */
function authorFromGit(folder: string): string {
  const [name, email] = ["user.name", "user.email"].map((key) => answerOf(["git", "config", key], folder));
  if (name && email) return readAuthor({ name, email });
  const last = answerOf(["git", "log", "-1", "--no-show-signature", "--format=%aN <%aE>"], folder);
  return oneLine(last) || readAuthor({ name, email });
}

function readCategories(value: unknown = ["Utility"]): string[] {
  if (Array.isArray(value) && value.every((each) => typeof each === "string" && /^[a-z0-9-]+$/i.test(each)))
    return value;
  throw new TypeError('notcha.categories in package.json must be a list of menu categories, such as ["Graphics"].');
}

function readIcon({ folder, settings, id }: Project): Details["icon"] {
  const scalable = `icons/hicolor/scalable/apps/${id}.svg`;
  const given = readText("notcha.icon", settings.icon);
  if (!given) return { path: scalable, content: DEFAULT_ICON };
  const file = resolve(folder, given);
  if (!isFile(file)) throw new Error(`notcha.icon in package.json must name a file; ${file} is not one.`);
  const content = readFileSync(file);
  if (content.length > 24 && content.toString("latin1", 0, 4) === "\x89PNG") {
    const [width, height] = [content.readUInt32BE(16), content.readUInt32BE(20)];
    // An icon theme is searched only at the sizes that it lists.
    const place = width === height && THEME_SIZES.includes(width) ? `icons/hicolor/${width}x${width}/apps` : "pixmaps";
    return { path: `${place}/${id}.png`, content };
  }
  if (content.includes("<svg")) return { path: scalable, content };
  throw new TypeError(`notcha.icon in package.json must be a PNG or an SVG; ${file} is neither.`);
}

export function readDetails(project: Project): Details {
  const { manifest, settings, command, id } = project;
  const name = oneLine(readText("notcha.name", settings.name) ?? readText("name", manifest.name)) || command;
  const lines = (readText("description", manifest.description) ?? "").split(/\r\n?|\n/).map(oneLine);
  const summary = lines.find(Boolean) ?? name;
  return {
    command,
    id,
    name,
    version: readVersion(manifest.version),
    summary,
    description: lines.some(Boolean) ? lines : [name],
    maintainer: readAuthor(manifest.author) || authorFromGit(project.folder) || NO_MAINTAINER,
    license: oneLine(readText("license", manifest.license)) || "Unspecified",
    categories: readCategories(settings.categories),
    icon: readIcon(project),
  };
}
