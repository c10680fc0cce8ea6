import { chmodSync, copyFileSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Details } from "./details";

/** An app's files, laid out as they are installed. */
export interface Stage {
  root: string;
  /** Absolute, once installed. */
  files: string[];
  bytes: number;
}

function desktopEntry({ name, description, command, id, categories }: Details): string {
  const text = (value: string) => value.replaceAll("\\", "\\\\").replaceAll("\n", "\\n");
  const comment = description.join("\n");
  return [
    "[Desktop Entry]",
    "Type=Application",
    `Name=${text(name)}`,
    ...(comment === name ? [] : [`Comment=${text(comment)}`]),
    `Exec=/usr/bin/${command}`,
    `Icon=${id}`,
    "Terminal=false",
    `Categories=${categories.map((category) => `${category};`).join("")}`,
    "StartupNotify=true",
    `StartupWMClass=${id}`,
    "",
  ].join("\n");
}

export function stageFiles(root: string, details: Details, executable: string, copyright: string): Stage {
  const stage: Stage = { root, files: [], bytes: 0 };
  const add = (file: string, mode: number, write: (path: string) => void) => {
    const path = join(root, file);
    mkdirSync(dirname(path), { recursive: true });
    write(path);
    chmodSync(path, mode);
    stage.files.push(file);
    stage.bytes += statSync(path).size;
  };
  add(`/usr/bin/${details.command}`, 0o755, (path) => copyFileSync(executable, path));
  add(`/usr/share/applications/${details.id}.desktop`, 0o644, (path) => writeFileSync(path, desktopEntry(details)));
  add(`/usr/share/${details.icon.path}`, 0o644, (path) => writeFileSync(path, details.icon.content));
  add(`/usr/share/doc/${details.command}/copyright`, 0o644, (path) => writeFileSync(path, copyright));
  return stage;
}
