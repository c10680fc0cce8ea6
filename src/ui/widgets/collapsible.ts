import type { Context } from "../Context";

export function collapsible(_context: Context): void {}
