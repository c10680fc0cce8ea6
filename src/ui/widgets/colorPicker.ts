import type { Context } from "../Context";

export function colorPicker(_context: Context): void {}
