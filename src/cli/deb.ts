import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Details } from "./details";
import { FONT, LIBRARIES, RENAMED_IN_DEBIAN, SOUND_BRIDGE } from "./libraries";
import type { Stage } from "./stage";
import { runTool } from "./support";

const ARCHITECTURE = process.arch === "arm64" ? "arm64" : "amd64";

function control({ command, version, maintainer, summary, description }: Details, bytes: number): string {
  const libraries = LIBRARIES.map(({ debian }) =>
    RENAMED_IN_DEBIAN.includes(debian) ? `${debian}t64 | ${debian}` : debian,
  );
  // A lone dot is an empty line, and other lines that start with one are reserved.
  const continued = (line: string) => (line.startsWith(".") ? `  ${line}` : ` ${line || "."}`);
  return [
    `Package: ${command}`,
    `Version: ${version}`,
    `Architecture: ${ARCHITECTURE}`,
    `Maintainer: ${maintainer}`,
    `Installed-Size: ${Math.ceil(bytes / 1024)}`,
    `Depends: ${["libc6 (>= 2.28)", ...libraries, `${FONT.debian} | fonts-liberation | fonts-noto-core`].join(", ")}`,
    `Recommends: ${SOUND_BRIDGE.debian} | pipewire-alsa`,
    "Section: misc",
    "Priority: optional",
    `Description: ${summary}`,
    ...description.slice(description.indexOf(summary) + 1).map(continued),
    "",
  ].join("\n");
}

/** Gives the path of the package, which is inside `work`. */
export async function makeDeb(details: Details, stage: Stage, work: string): Promise<string> {
  mkdirSync(join(stage.root, "DEBIAN"));
  writeFileSync(join(stage.root, "DEBIAN/control"), control(details, stage.bytes));
  const path = join(work, `${details.command}_${details.version}_${ARCHITECTURE}.deb`);
  await runTool(["dpkg-deb", "--root-owner-group", "-Zgzip", "-z3", "--build", stage.root, path], work);
  return path;
}
