import type { Context } from "../Context";

export function textField(_context: Context): void {}
