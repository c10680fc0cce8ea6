// The encodings that text and lists of files travel in.
import { isAscii, isUtf8 } from "node:buffer";

/** The best comes first. */
export const TEXT_TARGETS = ["UTF8_STRING", "text/plain;charset=utf-8", "STRING", "text/plain", "TEXT"] as const;

export const URI_LIST = "text/uri-list";

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** A question mark stands for each character that Latin-1 lacks. */
export function toLatin1(utf8: Uint8Array): Uint8Array {
  if (isAscii(utf8)) return utf8;
  const latin1 = new Uint8Array(utf8.length);
  let length = 0;
  for (let at = 0; at < utf8.length; at++) {
    const byte = utf8[at] ?? 0;
    if (byte < 0x80) latin1[length++] = byte;
    else if (byte >= 0xc4) latin1[length++] = 0x3f;
    else if (byte >= 0xc0) latin1[length++] = ((byte & 3) << 6) | ((utf8[at + 1] ?? 0) & 0x3f);
  }
  return latin1.subarray(0, length);
}

/** Text with no stated encoding is UTF-8 if it can be. */
export function toUtf8(bytes: Uint8Array, encoding: "utf-8" | "latin1" | "unstated"): Uint8Array {
  if (encoding === "utf-8" || (encoding === "latin1" ? isAscii(bytes) : isUtf8(bytes))) return bytes;
  return Buffer.from(asBuffer(bytes).toString("latin1"));
}

/** Splits a text/uri-list into the paths of its files and its other addresses. */
export function parseUriList(list: string): { files: string[]; links: string[] } {
  const files: string[] = [];
  const links: string[] = [];
  for (const line of list.split(/[\r\n\0]+/)) {
    if (line === "" || line.startsWith("#")) continue;
    // Not by URL: sources leave "#", "?" and "%" unescaped, and name this machine in many ways.
    const path = /^file:(?:\/\/[^/]*)?(\/.*)$/is
      .exec(line)?.[1]
      ?.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString());
    if (path === undefined) links.push(line);
    else if (!path.includes("\0")) files.push(path);
  }
  return { files, links };
}

/** What a drop gives the program, from its list of addresses and its text in UTF-8. Null if that is nothing. */
export function readDrop(list?: Uint8Array | null, utf8?: Uint8Array | null): { files: string[]; text: string } | null {
  const decode = (bytes?: Uint8Array | null): string => (bytes ? new TextDecoder().decode(bytes) : "");
  const { files, links } = parseUriList(decode(list));
  const text = decode(utf8) || links.join("\n");
  return files.length > 0 || text !== "" ? { files, text } : null;
}
