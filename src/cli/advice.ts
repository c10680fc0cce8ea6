import { readFileSync } from "node:fs";
import { FAMILIES, type Family, type Packages, RENAMED_IN_DEBIAN } from "./libraries";
import { answerOf, isFile } from "./support";

const IS_INSTALLED: Record<Family, (name: string) => boolean> = {
  debian: (name) =>
    [name, `${name}t64`].some((each) =>
      /^Status: .* installed$/m.test(answerOf(["dpkg-query", "--status", each]) ?? ""),
    ),
  fedora: (name) => answerOf(["rpm", "--query", name]) !== undefined,
  arch: (name) => answerOf(["pacman", "--query", name]) !== undefined,
};

/** This machine's family, or all of them if it is none. */
function likelyFamilies(): Family[] {
  const release = isFile("/etc/os-release") ? readFileSync("/etc/os-release", "utf8") : "";
  const names = release.match(/^ID(_LIKE)?=.*/gm)?.flatMap((line) => line.split(/\W+/)) ?? [];
  const all = Object.keys(FAMILIES) as Family[];
  const known = all.filter((family) => names.includes(family) || (family === "debian" && names.includes("ubuntu")));
  return known.length > 0 ? known : all;
}

function currentDebianName(name: string): string {
  return RENAMED_IN_DEBIAN.includes(name) && answerOf(["apt-cache", "show", `${name}t64`]) ? `${name}t64` : name;
}

/** The lines that say how to get the wanted packages. One that is installed is never advised. */
export function adviceFor(wanted: Packages[]): string[] {
  const present: string[] = [];
  const commands = likelyFamilies().flatMap((family) => {
    const names = wanted.flatMap((packages) => packages[family].split(" "));
    present.push(...names.filter(IS_INSTALLED[family]));
    const missing = names.filter((name) => !present.includes(name));
    if (missing.length === 0) return [];
    const { title, install } = FAMILIES[family];
    return `  ${title}: ${install} ${(family === "debian" ? missing.map(currentDebianName) : missing).join(" ")}`;
  });
  return [
    ...(present.length > 0 ? [`Already installed, so look for the cause in the set-up: ${present.join(", ")}`] : []),
    ...(commands.length > 0 ? ["To install what may be missing:", ...commands] : []),
  ];
}
