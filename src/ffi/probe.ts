import { dlopen } from "bun:ffi";

/** Whether the system's loader can open a library, and finds `symbol` in it. The symbol is not called. */
export function canLoad(soname: string, symbol: string): boolean {
  try {
    dlopen(soname, { [symbol]: { args: [], returns: "void" } }).close();
    return true;
  } catch {
    return false;
  }
}
