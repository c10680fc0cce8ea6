import { replyText } from "../../ffi/native";
import { Surface } from "../Surface";
import { typeset } from "./shaping";

/** How emoji come out with this system's fonts. */
export interface EmojiSupport {
  inColor: boolean;
  /** Whether the cure is to install the usual colour emoji font. It is not where one is installed already. */
  lacksFont: boolean;
  detail: string;
}

const pixelsOf = (emoji: string): Uint32Array =>
  new Surface(48, 48).setBackground(0xffffff).drawText(4, 4, emoji, { size: 24 }).pixels;

/** Draws two emoji that text fonts lack, and judges by their pixels. */
export function tryEmoji(): EmojiSupport {
  const [rocket, apple] = [pixelsOf("🚀"), pixelsOf("🍎")];
  if (apple.some((pixel) => ((pixel >> 16) & 255) !== (pixel & 255)))
    return { inColor: true, lacksFont: false, detail: "drawn in colour" };
  const look = Bun.deepEquals(rocket, apple) ? "most are drawn as boxes" : "drawn without colour";
  const family = replyText(typeset.typeset_emojiFamily());
  const cause = family
    ? `${family} is in a format that notcha cannot paint, such as SVG; a COLR or bitmap emoji font would work`
    : "no colour emoji font is installed";
  return { inColor: false, lacksFont: !family, detail: `${look}: ${cause}` };
}
