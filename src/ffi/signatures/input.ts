import { slice } from "./essentials";

export const signatures = {
  input_setCursor: ["u32", "u32", "cstring", "cstring", "i32"],
  input_lockPointer: ["u32", "u32"],
  input_unlockPointer: ["u32"],
  input_askMethod: ["u32", "u32", "u32", "u32"],
  input_connectMethod: ["u32", "cstring"],
  input_setSpot: ["u32", "u32", "i32", "i32"],
  input_describeKeys: ["u32", "u32", ...slice],
  input_numLockMask: ["u32"],
  input_grabKeys: ["u32", ...slice],
  input_ungrabKeys: ["u32", ...slice],
} as const;
