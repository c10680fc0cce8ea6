import { readFileSync } from "node:fs";
import { dirname, extname, relative, resolve } from "node:path";
import { isFile } from "./support";

const USUAL_ENTRIES = ["src/main", "src/index", "main", "index"].flatMap((stem) => [`${stem}.ts`, `${stem}.js`]);

/** The file that starts an app, and the others that could have been meant. */
export interface Entry {
  path: string;
  passedOver: string[];
}

function importsOf(file: string): string[] {
  if (!/\.([cm]?[jt]s|[jt]sx)$/.test(file) || !isFile(file)) return [];
  const source = readFileSync(file, "utf8").replace(/^#!.*/, "");
  try {
    const loader = /^\.[cm]?ts$/.test(extname(file)) ? "ts" : "tsx";
    return new Bun.Transpiler({ loader }).scanImports(source).map(({ path }) => path);
  } catch {
    // A file in the middle of an edit still shows what it imports.
    return [...source.matchAll(/\b(?:from|import|require)[\s(]*["']([^"'\n]+)["']/g)].map(([, path = ""]) => path);
  }
}

function resolveOwnFile(specifier: string, importer: string): string | undefined {
  // Paths and the usual aliases only: Bun downloads a package that it is asked to resolve.
  if (!/^([./#]|[@~]\/)/.test(specifier)) return undefined;
  try {
    return Bun.resolveSync(specifier, dirname(importer));
  } catch {
    return undefined;
  }
}

/** Whether a file imports notcha, itself or through the project's other files. */
export function usesNotcha(entry: string): boolean {
  const files = new Set([entry]);
  for (const file of files) {
    const specifiers = importsOf(file);
    if (specifiers.some((specifier) => /^notcha(\/|$)/.test(specifier))) return true;
    for (const specifier of specifiers) files.add(resolveOwnFile(specifier, file) ?? file);
  }
  return false;
}

/** Of the `named` files and the usual ones, takes the first that uses notcha, or else the first that exists. */
export function guessEntry(folder: string, named: unknown[]): Entry | undefined {
  const paths = [...named, ...USUAL_ENTRIES].flatMap((path) => (typeof path === "string" ? resolve(folder, path) : []));
  const found = [...new Set(paths)].filter(isFile);
  const path = (found.length > 1 ? found.find(usesNotcha) : undefined) ?? found[0];
  return path ? { path, passedOver: found.filter((other) => other !== path) } : undefined;
}

/** Says so when there was a choice. */
export function announceChoice({ path, passedOver }: Entry): void {
  if (passedOver.length === 0) return;
  const others = passedOver.map((other) => relative(".", other)).join(" or ");
  console.error(`Taking ${relative(".", path)}, not ${others}. To choose, set notcha.entry in package.json.`);
}
