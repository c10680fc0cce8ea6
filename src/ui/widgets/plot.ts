import type { Context } from "../Context";

export function plot(_context: Context): void {}
