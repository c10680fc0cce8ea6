// What is copied, pasted or dropped goes through a pipe between the two programs.
import { closeSync, fstatSync, writeFile } from "node:fs";
import { Socket } from "node:net";
import { check } from "../../ffi/native";
import { NotchaError } from "../../support/errors";
import { refuseIfLarge, transferPatience } from "../transferLimits";
import { wayland } from "./native";

/** Settles as `work` does, unless the other program is silent for too long or the signal comes first. */
export async function patiently<Result>(work: Result | Promise<Result>, signal: AbortSignal): Promise<Result> {
  const { promise, reject } = Promise.withResolvers<never>();
  const silent = (): void =>
    reject(new NotchaError("TIMED_OUT", "The program that holds the clipboard or the drop did not answer."));
  const abort = (): void => reject(signal.reason);
  const timer = setTimeout(silent, transferPatience.milliseconds);
  signal.addEventListener("abort", abort);
  if (signal.aborted) abort();
  try {
    return await Promise.race([work, promise]);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", abort);
  }
}

/** `request` passes the writing end of a pipe to the other program. */
export async function receive(request: (descriptor: number) => void, signal: AbortSignal): Promise<Uint8Array> {
  const ends = new Int32Array(2);
  check(wayland.wayland_pipe(ends, ends));
  const [readEnd = -1, writeEnd = -1] = ends;
  wayland.wayland_unblock(readEnd);
  const reader = Bun.file(readEnd).stream().getReader();
  try {
    try {
      request(writeEnd);
    } finally {
      closeSync(writeEnd);
    }
    const chunks: Uint8Array[] = [];
    for (let size = 0; ; ) {
      const { value } = await patiently(reader.read(), signal);
      if (!value) return Buffer.concat(chunks);
      size += value.length;
      refuseIfLarge(size);
      chunks.push(value);
    }
  } finally {
    void reader.cancel();
    closeSync(readEnd);
  }
}

const PIECE_BYTES = 2 ** 20;

/** It closes the descriptor, and never rejects: a reader that leaves or stalls is its own affair. */
export async function send(descriptor: number, bytes: Uint8Array, signal: AbortSignal): Promise<void> {
  if (fstatSync(descriptor).isFile()) {
    await new Promise((resolve) => writeFile(descriptor, bytes, resolve));
    closeSync(descriptor);
    return;
  }
  wayland.wayland_unblock(descriptor);
  // Bun's own writer cannot be made to let go of a pipe that is full.
  const pipe = new Socket({ fd: descriptor, readable: false, writable: true }).on("error", () => {});
  const write = (piece: Uint8Array): Promise<void> =>
    new Promise((resolve, reject) => pipe.write(piece, (error) => (error ? reject(error) : resolve())));
  try {
    for (let start = 0; start < bytes.length; start += PIECE_BYTES)
      await patiently(write(bytes.subarray(start, start + PIECE_BYTES)), signal);
  } catch {
    // There is nobody to tell.
  } finally {
    pipe.destroy();
  }
}
