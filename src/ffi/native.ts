/// <reference path="./libraries.d.ts" />
import { dlopen } from "bun:ffi";
import arm64 from "../../zig-out/lib/libnotcha-arm64.so" with { type: "file" };
import x64 from "../../zig-out/lib/libnotcha-x64.so" with { type: "file" };
import { NotchaError, type NotchaErrorCode } from "../support/errors";
import { CpuLevel } from "./layouts";
import { signatures as essentials } from "./signatures/essentials";

type Argument<Type> = Type extends "buffer" | "buffer_length"
  ? NodeJS.TypedArray
  : Type extends "cstring"
    ? string
    : Type extends "bool"
      ? boolean
      : number;
type Arguments<Types extends readonly string[]> = { -readonly [Index in keyof Types]: Argument<Types[Index]> };
type Table = Readonly<Record<string, readonly string[]>>;
type Bound<Signatures extends Table> = { [Name in keyof Signatures]: (...args: Arguments<Signatures[Name]>) => number };

const loading = () => require("./loading") as typeof import("./loading");

function libraryPath(): string {
  const { platform, arch } = process;
  if (platform !== "linux" || (arch !== "x64" && arch !== "arm64"))
    throw loading().unsupported(`this is ${platform} ${arch}`);
  const path = arch === "x64" ? x64 : arm64;
  return path.startsWith("/") ? path : loading().besideBundle(path);
}

const LIBRARY = libraryPath();

/** Gives the native functions of one table of signatures. */
export function bind<Signatures extends Table>(signatures: Signatures): Bound<Signatures> {
  const table = Object.entries(signatures).map(([name, args]) => [name, { args, returns: "i32" }]);
  try {
    return dlopen(LIBRARY, Object.fromEntries(table)).symbols as unknown as Bound<Signatures>;
  } catch (cause) {
    throw loading().explainLoadFailure(LIBRARY, cause);
  }
}

export const native = bind(essentials);

native.raster_useCpuLevel(CpuLevel[process.env.NOTCHA_CPU as keyof typeof CpuLevel] ?? CpuLevel.avx512);

/** Passes on a native call's result, or throws its failure. */
export function check(result: number): number {
  if (result < 0) throw lastFailure();
  return result;
}

export function lastFailure(): NotchaError {
  return parseFailure(replyText(native.core_lastFailure()));
}

export function parseFailure(text: string): NotchaError {
  const space = text.indexOf(" ");
  return new NotchaError(text.slice(0, space) as NotchaErrorCode, text.slice(space + 1));
}

/** Takes the bytes that a native call stored; `length` is that call's result. */
export function replyBytes(length: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(check(length));
  native.core_takeReply(bytes, bytes);
  return bytes;
}

export function replyText(length: number): string {
  return new TextDecoder().decode(replyBytes(length));
}

/**
 * Calls `onRing` whenever native code rings the bell, and keeps the process alive, until the result is called.
 * A pipe is used because a thread-safe callback crashes Bun when its Worker has been terminated.
 */
export function listenToBell(descriptor: number, onRing: () => void): () => void {
  const reader = Bun.file(descriptor).stream().getReader();
  let listening = true;
  void (async () => {
    while (!(await reader.read()).done && listening) onRing();
  })();
  return () => {
    listening = false;
    void reader.cancel();
  };
}
