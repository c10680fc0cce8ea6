// The copyright file of a package: the terms of the app, and of everything else that its executable holds.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Details } from "./details";
import { nearestPackage, readManifest } from "./project";
import { isFile } from "./support";

const BUN = `Bun ${Bun.version}
License: MIT

Bun links JavaScriptCore statically, which is under the LGPL, version 2, and further libraries.
Their terms and sources are listed at https://bun.com/docs/project/license`;

function licenseTexts(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => /^(licen[cs]e|copying|copyright|notice)([-_][\w.-]+|\.md|\.txt|\.rst)?$/i.test(name))
    .sort()
    .map((name) => join(folder, name))
    .filter(isFile)
    .map((path) => readFileSync(path, "utf8").replace(/\r\n?/g, "\n").trim());
}

/** A package.json with no name only marks a subfolder's module type. */
function packageAround(path: string): string | undefined {
  const folder = nearestPackage(dirname(path));
  if (!folder || readManifest(folder).name) return folder;
  return folder.includes("/node_modules/") ? packageAround(folder) : undefined;
}

function section(heading: string[], folder: string): string {
  return [heading.join("\n"), ...licenseTexts(folder)].join("\n\n");
}

function dependencySection(folder: string): string {
  const { name, version = "", license } = readManifest(folder);
  return section(
    [`${name} ${version}`.trim(), ...(typeof license === "string" ? [`License: ${license}`] : [])],
    folder,
  );
}

/** `inputs` are the absolute paths of the files that were compiled in. */
export function copyrightText(details: Details, folder: string, inputs: string[]): string {
  const packages = new Set(inputs.flatMap((input) => packageAround(input) ?? []));
  packages.delete(folder);
  const own = [`${details.name} ${details.version}`, `Copyright: ${details.maintainer}`, `License: ${details.license}`];
  const sections = [section(own, folder), ...new Set([...packages].map(dependencySection).sort()), BUN];
  return `${sections.join(`\n\n${"-".repeat(79)}\n\n`)}\n`;
}
