#!/usr/bin/env bun
import { parseArgs } from "node:util";
import { version } from "../../package.json";
import { messageOf, UsageError } from "./support";

interface Command {
  summary: string;
  /** The name of its one optional argument. */
  operand?: string;
  flags?: Record<string, string>;
  /** Whether the words after `--` go to another program. */
  forwards?: boolean;
  /** Resolves to the exit code. */
  run(operand: string | undefined, flags: Record<string, unknown>, forwarded: string[]): Promise<number>;
}

// Each is loaded on use, so that help and doctor work where the native library does not load.
const COMMANDS: Record<string, Command> = {
  doctor: {
    summary: "Try the display, fonts, sound and libraries, and say what to install",
    run: async () => (await import("./doctor")).doctor(),
  },
  demo: {
    summary: "Open a launcher for the examples, or run one",
    operand: "example",
    flags: { list: "Print the examples instead" },
    forwards: true,
    run: async (name, { list }, forwarded) => (await import("./demo")).demo(name, list === true, forwarded),
  },
  init: {
    summary: "Make a small app with a test, overwriting nothing",
    operand: "folder",
    flags: { "no-install": "Do not run `bun install`" },
    run: async (folder, flags) => (await import("./init")).init(folder ?? ".", !flags["no-install"]),
  },
  dev: {
    summary: "Run the app, and reload it on each save",
    operand: "entry",
    forwards: true,
    run: async (entry, _, forwarded) => (await import("./dev")).dev(entry, forwarded),
  },
  build: {
    summary: "Make one executable in dist/",
    operand: "entry",
    flags: { deb: "Also make a Debian package", rpm: "Also make an RPM package" },
    run: async (entry, { deb, rpm }) => (await import("./build")).build(entry, deb === true, rpm === true),
  },
};

function table(rows: [string, string][]): string {
  return rows.map(([name, text]) => `  ${name.padEnd(15)}${text}`).join("\n");
}

function overview(): string {
  const commands = table(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]));
  const options = table([
    ["-h, --help", "Print help; it also works after a command"],
    ["-v, --version", "Print notcha's version"],
  ]);
  return `Usage: notcha <command> [options]\n\n${commands}\n\n${options}`;
}

function helpFor(name: string, { summary, operand, flags, forwards }: Command): string {
  const usage = [name, flags && "[options]", operand && `[${operand}]`, forwards && "[-- arguments]"].filter(Boolean);
  const options = table(Object.entries(flags ?? {}).map(([flag, text]) => [`--${flag}`, text]));
  return `Usage: notcha ${usage.join(" ")}\n\n${summary}.\n\n${options}`.trimEnd();
}

function parse(args: string[], { flags = {} }: Command) {
  const options = Object.fromEntries(Object.keys(flags).map((flag) => [flag, { type: "boolean" } as const]));
  try {
    return parseArgs({ args, options: { ...options, help: { type: "boolean", short: "h" } }, allowPositionals: true });
  } catch (error) {
    throw new UsageError(messageOf(error).replace(/\. To specify a positional.*/s, "."));
  }
}

function print(text: string): number {
  console.log(text);
  return 0;
}

async function main([name, ...words]: string[]): Promise<number> {
  if (name === undefined || ["help", "--help", "-h"].includes(name)) return print(overview());
  if (name === "--version" || name === "-v") return print(version);
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command) throw new UsageError(`There is no command ${JSON.stringify(name)}.`);
  const end = command.forwards && words.includes("--") ? words.indexOf("--") : words.length;
  const { values, positionals } = parse(words.slice(0, end), command);
  if (values.help) return print(helpFor(name, command));
  const extra = positionals[command.operand ? 1 : 0];
  if (extra !== undefined) throw new UsageError(`Unexpected argument ${JSON.stringify(extra)}.`);
  return command.run(positionals[0], values, words.slice(end + 1));
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  const misused = error instanceof UsageError;
  process.stderr.write(`notcha: ${messageOf(error)}${misused ? " See `notcha --help`." : ""}\n`);
  process.exitCode = misused ? 2 : 1;
}
