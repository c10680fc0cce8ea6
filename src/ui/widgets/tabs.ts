import type { Context } from "../Context";

export function tabs(_context: Context): void {}
