import { statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

export const EXTENSIONS = ["md", "markdown", "mdown", "mkd", "txt"];

export type Target =
  | { kind: "web" | "mail"; url: string }
  | { kind: "file"; path: string; anchor: string }
  | { kind: "anchor"; anchor: string }
  | { kind: "refused" };

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** What an address in a document stands for. Other schemes could start any program, so they are refused. */
export function targetOf(address: string, folder: string): Target {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(address)) {
    const url = URL.parse(address.startsWith("//") ? `https:${address}` : address);
    if (url?.protocol === "http:" || url?.protocol === "https:") return { kind: "web", url: url.href };
    if (url?.protocol !== "mailto:") return { kind: "refused" };
    // Some mail programs attach whichever local file the address names.
    const fields = url.search.slice(1).split("&");
    url.search = fields.filter((field) => /^(subject|body|cc)=/i.test(field)).join("&");
    return { kind: "mail", url: url.href };
  }
  const [, path = "", fragment = ""] = /^([^?#]*)[^#]*#?(.*)$/s.exec(address) ?? [];
  const anchor = unescaped(fragment).toLowerCase();
  return path ? { kind: "file", path: locate(unescaped(path), folder), anchor } : { kind: "anchor", anchor };
}

/** A project's documents count a leading slash from its root, which is the folder or one above it. */
function locate(path: string, folder: string): string {
  for (let root = resolve(folder); path.startsWith("/") && root !== "/"; root = dirname(root))
    if (isPlainFile(join(root, path))) return join(root, path);
  return resolve(folder, path);
}

/** Reading a pipe or a device that a document names might never end. */
export function isPlainFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
