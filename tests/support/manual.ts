import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./processes";

export const read = (path) => readFileSync(join(ROOT, path), "utf8");
export const find = (pattern) => [...new Bun.Glob(pattern).scanSync(ROOT)].sort();
export const pages = ["README.md", ...find("docs/*.md"), ...find("examples/*/README.md")];

/** A sample whose first line is a comment such as `// index.ts` has that name, and the page's later ones can import it. */
export function samplesOf(page) {
  const named = {};
  return [...read(page).matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms)].map(([, code], index) => {
    const name = /^\/\/ ([\w.-]+\.ts)\n/.exec(code)?.[1];
    if (name) named[name] = code;
    const entry = name ?? (code.includes('"bun:test"') ? "sample.test.ts" : "sample.ts");
    const title = `${page}, sample ${index + 1}`;
    return { title, folder: title.replace(/\W+/g, "-"), entry, code, files: { ...named, [entry]: code } };
  });
}
