import { slice } from "./essentials";

export const signatures = {
  input_setCursor: ["u32", "u32", "cstring", "cstring", "i32"],
  input_lockPointer: ["u32", "u32"],
  input_unlockPointer: ["u32"],
  input_compose: ["u32", ...slice],
  input_decodeCompoundText: ["u32", "u32", ...slice],
  input_followGroup: ["u32"],
  input_describeKeys: ["u32", "u32", ...slice],
  input_numLockMask: ["u32"],
  input_grabKeys: ["u32", ...slice],
  input_ungrabKeys: ["u32", ...slice],
} as const;
