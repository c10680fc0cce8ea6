import { readFileSync } from "node:fs";
import { join } from "node:path";
import { version } from "../../package.json";
import { FAMILIES, type Family, type Packages, RENAMED_IN_DEBIAN } from "./libraries";
import { isFile } from "./support";
import type { Finding, Trial } from "./trials";

const PATIENCE_SECONDS = 10;

async function attempt(trial: Trial): Promise<Finding[]> {
  const child = Bun.spawn([process.execPath, join(import.meta.dir, "trials.ts"), trial], {
    stdout: "pipe",
    stderr: "pipe",
    timeout: PATIENCE_SECONDS * 1000,
    killSignal: "SIGKILL",
  });
  const [printed, complaints, code] = await Promise.all([child.stdout.text(), child.stderr.text(), child.exited]);
  const report = printed.split("\n").findLast((line) => line.startsWith("[{"));
  if (code === 0 && report) return JSON.parse(report);
  let detail = complaints.trim() || `ended with code ${code}`;
  if (child.signalCode === "SIGKILL") detail = `no answer in ${PATIENCE_SECONDS} seconds`;
  else if (child.signalCode) detail = `crashed with ${child.signalCode}`;
  return [{ subject: trial, verdict: trial === "sound" ? "warn" : "FAIL", detail }];
}

/** This machine's family, or all of them if it is none. */
function likelyFamilies(): Family[] {
  const release = isFile("/etc/os-release") ? readFileSync("/etc/os-release", "utf8") : "";
  const names = release.match(/^ID(_LIKE)?=.*/gm)?.flatMap((line) => line.split(/\W+/)) ?? [];
  const all = Object.keys(FAMILIES) as Family[];
  const known = all.filter((family) => names.includes(family) || (family === "debian" && names.includes("ubuntu")));
  return known.length > 0 ? known : all;
}

function currentDebianName(name: string): string {
  if (!RENAMED_IN_DEBIAN.includes(name) || !Bun.which("apt-cache")) return name;
  return Bun.spawnSync(["apt-cache", "show", `${name}t64`]).success ? `${name}t64` : name;
}

function printAdvice(wanted: Packages[]): void {
  console.log("\nTo install what may be missing:");
  for (const family of likelyFamilies()) {
    const names = wanted.map((packages) =>
      family === "debian" ? currentDebianName(packages.debian) : packages[family],
    );
    console.log(`  ${FAMILIES[family].title}: ${FAMILIES[family].install} ${names.join(" ")}`);
  }
}

export async function doctor(): Promise<number> {
  console.log(`notcha ${version}, Bun ${Bun.version}, ${process.platform} ${process.arch}\n`);
  const findings: Finding[] = [];
  for await (const found of (["display", "fonts", "sound", "libraries"] as const).map(attempt)) {
    for (const { verdict, subject, detail } of found) console.log(`${verdict.padEnd(6)}${subject.padEnd(20)}${detail}`);
    findings.push(...found);
  }
  const wanted = findings.flatMap(({ install }) => install ?? []);
  if (wanted.length > 0) printAdvice(wanted);
  return findings.some(({ verdict }) => verdict === "FAIL") ? 1 : 0;
}
