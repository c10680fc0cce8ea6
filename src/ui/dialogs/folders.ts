// What a file dialog knows about names and paths, with no disk and no window.
import { join, resolve } from "node:path";
import { checkObject, checkString, wrongType } from "../../support/errors";

/** A kind of file that a dialog can narrow its list to. */
export interface FileFilter {
  name: string;
  /** Without the dot, in any case: `["png", "tar.gz"]`. `"*"` is every file. */
  extensions: readonly string[];
}

export interface Entry {
  name: string;
  isFolder: boolean;
  /** From `sortKey`. */
  key: string;
}

/** Checks and copies them, with the extensions bare and in lower case. */
export function readFilters(filters: readonly FileFilter[]): FileFilter[] {
  if (!Array.isArray(filters)) throw wrongType("filters", "an array", filters);
  return Array.from(filters, (filter: FileFilter) => {
    const { name, extensions } = checkObject("each of filters", filter);
    if (!Array.isArray(extensions)) throw wrongType("a filter's extensions", "an array of strings", extensions);
    return {
      name: checkString("a filter's name", name),
      extensions: Array.from(extensions, (each) =>
        checkString("an extension", each)
          .replace(/^\*?\./, "")
          .toLowerCase(),
      ),
    };
  });
}

/** Orders names without regard to case or accents, and numbers by value. Comparing keys is far quicker than collating. */
export function sortKey(name: string): string {
  const bare = /^[ -~]*$/.test(name) ? name : name.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
  return bare
    .toLowerCase()
    .replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`);
}

export function compareEntries(a: Entry, b: Entry): number {
  if (a.isFolder !== b.isFolder) return a.isFolder ? -1 : 1;
  return (a.key === b.key ? a.name < b.name : a.key < b.key) ? -1 : 1;
}

export function visibleEntries(
  entries: readonly Entry[],
  { hidden, filter, foldersOnly }: { hidden: boolean; filter?: FileFilter; foldersOnly: boolean },
): Entry[] {
  const endings = !filter || filter.extensions.includes("*") ? undefined : filter.extensions.map((each) => `.${each}`);
  const passes = (name: string): boolean => {
    if (!endings) return true;
    const lower = name.toLowerCase();
    return endings.some((ending) => lower.endsWith(ending));
  };
  return entries.filter(
    ({ name, isFolder }) => (hidden || name[0] !== ".") && (isFolder || (!foldersOnly && passes(name))),
  );
}

/** The absolute path that typed text means. */
export function resolveTyped(text: string, folder: string, home: string): string {
  return resolve(folder, text === "~" || text.startsWith("~/") ? join(home, text.slice(1)) : text);
}

/** A name on one line, with the characters that would break or reorder it spelled out. */
export function displayName(name: string): string {
  return name.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (character) =>
    character === "\n"
      ? "\\n"
      : character === "\t"
        ? "\\t"
        : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  ENOENT: "it does not exist",
  ENOTDIR: "a part of the path is not a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  EROFS: "the file system is read-only",
  EIO: "the device reported an error",
};

/** A failure of the file system, in words. */
export function causeOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}
