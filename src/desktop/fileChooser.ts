import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import { type Bus, type Variant, variant } from "./bus";
import { ask } from "./portal";

export interface FileQuestion {
  mode: "open" | "directory" | "save";
  multiple: boolean;
  title: string;
  /** Without one, the desktop uses its own, in the user's language. */
  buttonLabel: string | undefined;
  /** Extensions are bare and in lower case. */
  filters: readonly { name: string; extensions: readonly string[] }[];
  /** Absolute. */
  path: string;
  isFolder: boolean;
  /** The X window that the dialog belongs to. */
  parent: string;
  signal: AbortSignal;
}

const FIRST_VERSION_WITH_FOLDERS = 3;
const GLOB = 0;

/** The portal's patterns mind case, so each letter is given both ways. */
function globOf(extension: string): string {
  if (extension === "*") return "*";
  const parts = Array.from(extension, (character) => {
    const upper = character.toUpperCase();
    if (upper !== character && upper.length === character.length) return `[${character}${upper}]`;
    return "*?[\\".includes(character) ? `\\${character}` : character;
  });
  return `*.${parts.join("")}`;
}

function optionsOf({ mode, multiple, buttonLabel, filters, path, isFolder }: FileQuestion): Record<string, Variant> {
  const bytes = (text: string): Variant => variant("ay", Buffer.from(`${text}\0`));
  // The portal refuses the whole request for a filter with no name or no pattern.
  const kinds = filters
    .filter(({ extensions }) => extensions.length > 0)
    .map(({ name, extensions }) => [
      name || extensions.join(", ") || " ",
      extensions.map((each) => [GLOB, globOf(each)]),
    ]);
  const namesFile = mode === "save" && !isFolder;
  return {
    modal: variant("b", true),
    current_folder: bytes(isFolder ? path : dirname(path)),
    // An underscore would mark a mnemonic.
    ...(buttonLabel && { accept_label: variant("s", buttonLabel.replaceAll("_", "__")) }),
    ...(kinds.length > 0 && { filters: variant("a(sa(us))", kinds) }),
    ...(mode !== "save" && { multiple: variant("b", multiple), directory: variant("b", mode === "directory") }),
    ...(namesFile && { current_name: variant("s", basename(path)) }),
    ...(namesFile && existsSync(path) && { current_file: bytes(path) }),
  };
}

/** It gives nothing for a file that is not local, or whose name is not UTF-8. */
function pathOf(uri: unknown): string[] {
  const escaped = /^file:\/\/(?:localhost)?(\/.*)$/s.exec(`${uri}`)?.[1];
  try {
    return escaped ? [decodeURIComponent(escaped)] : [];
  } catch {
    return [];
  }
}

/** Resolves to the chosen paths, to none if cancelled, or to null where the desktop has no chooser. */
export async function chooseFiles(bus: Bus, question: FileQuestion): Promise<string[] | null> {
  const { mode, parent, title, signal } = question;
  const answer = await ask(bus, {
    portal: "FileChooser",
    leastVersion: mode === "directory" ? FIRST_VERSION_WITH_FOLDERS : 1,
    member: mode === "save" ? "SaveFile" : "OpenFile",
    args: [parent, title],
    options: optionsOf(question),
    signal,
  });
  if (answer === null) return null;
  return answer !== "cancelled" && Array.isArray(answer.uris) ? answer.uris.flatMap(pathOf) : [];
}
