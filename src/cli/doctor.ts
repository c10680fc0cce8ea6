import { join } from "node:path";
import { version } from "../../package.json";
import { adviceFor } from "./advice";
import type { Finding } from "./Finding";
import type { Trial } from "./trials";

const PATIENCE_SECONDS = 10;

async function attempt(trial: Trial): Promise<Finding[]> {
  const child = Bun.spawn([process.execPath, join(import.meta.dir, "trials.ts"), trial], {
    stdout: "pipe",
    stderr: "pipe",
    timeout: PATIENCE_SECONDS * 1000,
    killSignal: "SIGKILL",
  });
  const [printed, complaints, code] = await Promise.all([child.stdout.text(), child.stderr.text(), child.exited]);
  const report = printed.split("\n").findLast((line) => /^\[[{\]]/.test(line));
  if (code === 0 && report) return JSON.parse(report);
  let detail = complaints.trim() || `ended with code ${code}`;
  if (child.signalCode === "SIGKILL") detail = `no answer in ${PATIENCE_SECONDS} seconds`;
  else if (child.signalCode) detail = `crashed with ${child.signalCode}`;
  return [{ subject: trial, verdict: ["wayland", "sound", "services"].includes(trial) ? "warn" : "FAIL", detail }];
}

export async function doctor(): Promise<number> {
  console.log(`notcha ${version}, Bun ${Bun.version}, ${process.platform} ${process.arch}\n`);
  const findings: Finding[] = [];
  for await (const found of (["display", "wayland", "fonts", "sound", "services", "libraries"] as const).map(attempt)) {
    for (const { verdict, subject, detail } of found) console.log(`${verdict.padEnd(6)}${subject.padEnd(24)}${detail}`);
    findings.push(...found);
  }
  const wanted = findings.flatMap(({ install }) => install ?? []);
  if (wanted.length > 0) console.log(["", ...adviceFor(wanted)].join("\n"));
  return findings.some(({ verdict }) => verdict === "FAIL") ? 1 : 0;
}
