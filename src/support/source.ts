// Where sounds, pictures and fonts come from.
import { open } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { NotchaError, wrongType } from "./errors";

/** A path, a `file:` or http(s) URL, or the bytes themselves. */
export type Source = string | URL | Uint8Array | ArrayBuffer | Blob;

export type Location =
  | { kind: "file"; name: string; path: string }
  | { kind: "web"; name: string; url: URL }
  | { kind: "bytes"; name: string; blob: Blob };

export const MOST_DOWNLOAD_BYTES = 256 * 2 ** 20;
export const downloadPatience = { milliseconds: 30_000 };
/** Where `bun build --compile` keeps imported files. Only Bun can read there. */
const EMBEDDED_PREFIX = "/$bunfs/";

export function locate(source: Source): Location {
  if (source instanceof Blob) return { kind: "bytes", name: "the given bytes", blob: source };
  if (source instanceof Uint8Array || source instanceof ArrayBuffer) return locate(new Blob([source as ArrayBuffer]));
  if (typeof source !== "string" && !(source instanceof URL))
    throw wrongType("source", "a path, a URL or bytes", source);

  let path = `${source}`;
  if (/^(https?|file):\/\//i.test(path)) {
    const url = URL.parse(path);
    if (!url) throw wrongType("source", "a valid URL", path);
    // The query and the credentials stay out of messages: they are often secrets.
    if (url.protocol !== "file:") return { kind: "web", name: `${url.origin}${url.pathname}`, url };
    path = fileURLToPath(url);
  }
  const name = JSON.stringify(path.slice(0, 1000));
  return path.startsWith(EMBEDDED_PREFIX)
    ? { kind: "bytes", name, blob: Bun.file(path) }
    : { kind: "file", name, path };
}

const FILE_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EACCES: "permission is denied",
};

export function unreadable(name: string, cause: unknown): NotchaError {
  if (cause instanceof NotchaError) return cause;
  const { code, message } = cause as NodeJS.ErrnoException;
  return new NotchaError("UNREADABLE_FILE", `Cannot read ${name}: ${FILE_PROBLEMS[code ?? ""] ?? message}.`, { cause });
}

/** Opens an ordinary file. The caller closes it. */
export async function openFile({
  name,
  path,
}: Location & { kind: "file" }): Promise<{ file: Awaited<ReturnType<typeof open>>; size: number }> {
  const READ_WITHOUT_WAITING = 0o4000; // Opening a named pipe would otherwise wait for a writer.
  const file = await open(path, READ_WITHOUT_WAITING).catch((cause) => Promise.reject(unreadable(name, cause)));
  const stats = await file.stat();
  if (stats.isFile()) return { file, size: stats.size };
  await file.close();
  throw unreadable(name, new Error(stats.isDirectory() ? "it is a folder" : "it is not an ordinary file"));
}

/** Follows redirects. It gives up when the server is silent for too long, or sends too much. */
export async function download(
  { name, url }: Location & { kind: "web" },
  take: (chunk: Uint8Array) => unknown,
  signal?: AbortSignal,
): Promise<void> {
  const failure = (problem: string, cause?: unknown): NotchaError =>
    new NotchaError("DOWNLOAD_FAILED", `Cannot download ${name}: ${problem}.`, { cause });
  const tooLarge = (): NotchaError =>
    new NotchaError("TOO_LARGE", `Cannot download ${name}: it is larger than 256 MB.`);
  const control = new AbortController();
  const { milliseconds } = downloadPatience;
  const timer = setTimeout(
    () => control.abort(failure(`the server sent nothing for ${milliseconds / 1000} seconds`)),
    milliseconds,
  );
  try {
    const response = await fetch(url, { signal: signal ? AbortSignal.any([signal, control.signal]) : control.signal });
    if (!response.ok) throw failure(`the server answered HTTP ${response.status}`);
    if (Number(response.headers.get("content-length")) > MOST_DOWNLOAD_BYTES) throw tooLarge();
    let size = 0;
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      if (size > MOST_DOWNLOAD_BYTES) throw tooLarge();
      timer.refresh();
      await take(chunk);
    }
  } catch (cause) {
    if (cause instanceof NotchaError) throw cause;
    throw control.signal.reason ?? failure((cause as Error).message.replace(/\.$/, ""), cause);
  } finally {
    clearTimeout(timer);
    control.abort();
  }
}

/** The whole of a source. One that is larger than a download may be is refused before it is read. */
export async function readAll(location: Location): Promise<Uint8Array> {
  const refuseIfLarge = (size: number): void => {
    if (size > MOST_DOWNLOAD_BYTES)
      throw new NotchaError("TOO_LARGE", `Cannot read ${location.name}: it is larger than 256 MB.`);
  };
  try {
    if (location.kind === "web") {
      const chunks: Uint8Array[] = [];
      await download(location, (chunk) => chunks.push(chunk));
      return Buffer.concat(chunks);
    }
    if (location.kind === "bytes") {
      refuseIfLarge(location.blob.size);
      return await location.blob.bytes();
    }
    const { file, size } = await openFile(location);
    try {
      refuseIfLarge(size);
      return await file.readFile();
    } finally {
      await file.close();
    }
  } catch (error) {
    throw unreadable(location.name, error);
  }
}
