import { TEXT_TARGETS, toUtf8 } from "../transferText";
import { receive } from "./pipes";

/** The part that the offers of both data devices share. */
export interface Receivable {
  send(request: "receive", type: string, descriptor: number): unknown;
}

/** Programs differ in the case of "utf-8". */
export function textTypeOf(types: readonly string[]): string | undefined {
  return TEXT_TARGETS.map((target) => types.find((type) => type.toLowerCase() === target.toLowerCase())).find(Boolean);
}

export function fetchType(offer: Receivable, type: string, signal: AbortSignal): Promise<Uint8Array> {
  return receive((descriptor) => offer.send("receive", type, descriptor), signal);
}

/** In UTF-8; null if the offer has no text. */
export async function fetchText(offer: Receivable, types: readonly string[], signal: AbortSignal) {
  const type = textTypeOf(types);
  // Wayland's programs put UTF-8 even in STRING, which X11 defines as Latin-1.
  return type ? toUtf8(await fetchType(offer, type, signal), /utf-?8/i.test(type) ? "utf-8" : "unstated") : null;
}
