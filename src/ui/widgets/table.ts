import type { Context } from "../Context";

export function table(_context: Context): void {}
