import type { Context } from "../Context";

export function numberField(_context: Context): void {}
