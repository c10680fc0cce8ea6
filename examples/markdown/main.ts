// A Markdown viewer for a file, a drop or standard input.
import { fstatSync } from "node:fs";
import { App } from "notcha";
import { type Options, parseOptions, USAGE } from "./options";
import { messageOf, readFile, readInput, WELCOME } from "./source";
import { Viewer } from "./Viewer";

function fail(message: string, code: number): never {
  console.error(`markdown: ${message}`);
  process.exit(code);
}

async function firstSource({ file }: Options) {
  if (file === "-") return readInput();
  if (file !== undefined) return readFile(file);
  // A launcher may leave a socket open and silent, so only a shell's pipe or redirection is read unasked.
  const input = fstatSync(0);
  const piped = input.isFIFO() || input.isFile() ? await readInput() : undefined;
  return piped?.text ? piped : WELCOME;
}

let options: Options;
try {
  options = parseOptions(process.argv.slice(2));
} catch (error) {
  fail(`${messageOf(error)}\n\n${USAGE}`, 2);
}

try {
  if (options.help) console.log(USAGE);
  else {
    const source = await firstSource(options);
    new Viewer(new App({ id: "notcha-markdown" }), options).show(source);
  }
} catch (error) {
  fail(messageOf(error), 1);
}
