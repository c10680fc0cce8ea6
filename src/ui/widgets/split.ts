import type { Context } from "../Context";

export function split(_context: Context): void {}
