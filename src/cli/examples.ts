import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "./support";

export interface Example {
  name: string;
  path: string;
  /** Its first comment line. */
  summary: string;
}

export function listExamples(): Example[] {
  const cwd = join(PACKAGE_ROOT, "examples");
  return ["*.ts", "*/main.ts"]
    .flatMap((pattern) => [...new Bun.Glob(pattern).scanSync({ cwd })])
    .filter((file) => !/\.(d|test)\.ts$/.test(file))
    .map((file) => ({
      name: file.replace(/(\/main)?\.ts$/, ""),
      path: join(cwd, file),
      summary: /^\/\/ (.*)/m.exec(readFileSync(join(cwd, file), "utf8"))?.[1] ?? "",
    }))
    .sort((first, second) => first.name.localeCompare(second.name));
}

/** Bun's arguments to run one. It must not download what the example imports. */
export function wordsToRun({ path }: Example): string[] {
  return ["--no-install", path];
}

/** Picks the cause out of what a failed example printed. */
export function explainFailure(printed: string): string | undefined {
  const missing = /Cannot find (?:module|package) ['"]((?:@[^/'"]+\/)?[^./'"][^/'"]*)/.exec(printed)?.[1];
  if (missing) return `it needs the package ${missing}, which is not installed.`;
  return /^\w*error: (.*)/im.exec(printed)?.[1] ?? (printed.trim().split("\n").at(-1) || undefined);
}
