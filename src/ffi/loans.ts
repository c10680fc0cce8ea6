import { toArrayBuffer } from "bun:ffi";
import { replyBytes } from "./native";

/** Bun documents the last two parameters, but its types lack them. */
type Wrap = (address: number, offset: number, byteCount: number, context: number, collected: number) => ArrayBuffer;

/**
 * Takes the pixels that a native call has lent, if any; `length` is that call's result.
 * Once their owner frees them the array reads zeros, and is still safe to touch (Mapping.zig).
 */
export function borrowedPixels(length: number): Uint32Array<ArrayBuffer> | undefined {
  if (length === 0) return undefined;
  const loan = new BigUint64Array(replyBytes(length).buffer);
  const [address = 0, byteCount = 0, context = 0, collected = 0] = Array.from(loan, Number);
  return new Uint32Array((toArrayBuffer as Wrap)(address, 0, byteCount, context, collected));
}
