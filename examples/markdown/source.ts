import { createReadStream } from "node:fs";
import { basename, resolve } from "node:path";
import { decode } from "./decode";

const MOST_MEGABYTES = 32;
const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "you may not read it",
};

export interface Source {
  name: string;
  text: string;
  path?: string;
  encoding?: string;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

async function read(name: string, stream: AsyncIterable<Uint8Array>) {
  try {
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of stream) {
      size += chunk.length;
      if (size > MOST_MEGABYTES * 2 ** 20) throw new Error(`it is larger than ${MOST_MEGABYTES} MB`);
      chunks.push(chunk);
    }
    return decode(Buffer.concat(chunks));
  } catch (error) {
    throw new Error(`Cannot show ${name}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error)}.`);
  }
}

export async function readFile(path: string): Promise<Source> {
  const stream = createReadStream(path, { highWaterMark: 2 ** 20 });
  return { name: basename(path), path: resolve(path), ...(await read(path, stream)) };
}

export async function readInput(): Promise<Source> {
  return { name: "Standard input", ...(await read("standard input", process.stdin)) };
}

export const WELCOME: Source = {
  name: "Welcome",
  text: `# Markdown viewer

Press **Ctrl+O** to open a file, *drop one* on this window, or pipe text in. Every pixel here is drawn by
\`notcha\`, with ~~a browser~~ no browser, on [Bun](https://bun.sh).

\`\`\`sh
bun examples/markdown/main.ts --watch notes.md
\`\`\`

> Opening a file contacts nobody. Pictures on the web wait for **View › Load Remote Pictures**.

## Keys

| Keys | Action |
|---|---|
| Arrows, Space, Page Up, Page Down | Scroll |
| \`Alt+Left\`, \`Alt+Right\` | Go back and forward |
| \`Ctrl++\`, \`Ctrl+-\` | Zoom |

## What it shows

- [x] Headings, lists, code, quotes, tables and pictures
- [ ] Your own file
  1. Links lead to the web, to other files or [to a heading](#keys)
  2. Text may be in any script: Ελληνικά, 日本語, العربية 👋
`,
};
