type Encoding = "UTF-8" | "UTF-16LE" | "UTF-16BE" | "Windows-1252";

const count = (text: string, pattern: RegExp): number => text.length - text.replace(pattern, "").length;

/** Without a mark, UTF-16 shows by the zero halves of its spaces and line ends, which all lie on one side. */
function wideEncoding(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "UTF-16LE";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "UTF-16BE";
  const length = Math.min(bytes.length, 4096);
  let [even, odd] = [0, 0];
  for (let at = 0; at + 1 < length; at += 2) {
    if (bytes[at] === 0) even++;
    if (bytes[at + 1] === 0) odd++;
  }
  if (odd > 4 * even && odd > length / 100) return "UTF-16LE";
  if (even > 4 * odd && even > length / 100) return "UTF-16BE";
  return undefined;
}

/** Text with `\n` line ends, and the encoding that it was found to have. */
export function decode(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const read = (encoding: Encoding) => new TextDecoder(encoding.toLowerCase() as Bun.Encoding).decode(bytes);
  let encoding = wideEncoding(bytes) ?? "UTF-8";
  let text = read(encoding);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  // One damaged byte must not turn a whole UTF-8 file into mojibake, so the majority decides.
  if (encoding === "UTF-8" && !marked && count(text, /\ufffd/g) > count(text, /[\u0080-\ufffc]/g)) {
    if (!Buffer.from(text).equals(bytes)) encoding = "Windows-1252";
    text = read(encoding);
  }
  if (text.slice(0, 4096).includes("\0")) throw new Error("it is not text in UTF-8, UTF-16 or Windows-1252");
  return { text: text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n"), encoding };
}
