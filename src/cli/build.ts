import { copyFileSync, mkdirSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { basename, join, relative } from "node:path";
import { compile } from "./compile";
import { copyrightText } from "./copyright";
import { makeDeb } from "./deb";
import { NO_MAINTAINER, readDetails } from "./details";
import { announceChoice } from "./entry";
import { readProject } from "./project";
import { makeRpm } from "./rpm";
import { stageFiles } from "./stage";
import { step } from "./support";

const DEB = { tool: "dpkg-deb", source: "dpkg", make: makeDeb };
const RPM = { tool: "rpmbuild", source: "rpm (Debian, Ubuntu), rpm-build (Fedora) or rpm-tools (Arch)", make: makeRpm };

function workFolder(): string {
  const work = mkdtempSync(join(tmpdir(), "notcha-build-"));
  process.on("exit", () => rmSync(work, { recursive: true, force: true }));
  for (const signal of ["SIGINT", "SIGTERM"] as const)
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  return work;
}

function announce(path: string): void {
  console.log(`${relative(".", path)} (${(statSync(path).size / 1e6).toFixed(0)} MB)`);
}

export async function build(givenEntry: string | undefined, deb: boolean, rpm: boolean): Promise<number> {
  const project = readProject(givenEntry);
  const formats = [...(deb ? [DEB] : []), ...(rpm ? [RPM] : [])];
  const details = formats.length > 0 ? readDetails(project) : undefined;
  for (const { tool, source } of formats)
    if (!Bun.which(tool)) throw new Error(`${tool} is not on PATH. It is in the package ${source}.`);

  const dist = join(project.folder, "dist");
  const executable = join(dist, project.command);
  mkdirSync(dist, { recursive: true });
  const work = workFolder();
  announceChoice(project.entry);
  const inputs = await step(`Compiling ${relative(".", project.entry.path)}`, () => compile(project, executable, work));
  announce(executable);
  if (!details) return 0;

  // The packages' folders must be readable by everyone, whatever the builder's own mask.
  process.umask(0o022);
  if (details.maintainer === NO_MAINTAINER)
    console.error('The package names no maintainer. Set "author" in package.json, or user.name and user.email in git.');
  const stage = stageFiles(join(work, "root"), details, executable, copyrightText(details, project.folder, inputs));
  for (const { tool, make } of formats) {
    const made = await step(`Packing with ${tool}`, () => make(details, stage, work));
    const path = join(dist, basename(made));
    copyFileSync(made, path);
    announce(path);
  }
  return 0;
}
