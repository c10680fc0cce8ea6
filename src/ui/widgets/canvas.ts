import type { Context } from "../Context";

export function canvas(_context: Context): void {}
