import type { Context } from "../Context";

export function list(_context: Context): void {}
