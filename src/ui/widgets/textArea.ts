import type { Context } from "../Context";

export function textArea(_context: Context): void {}
