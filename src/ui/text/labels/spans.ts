// A label's spans: what the program gives, and the checked copy that a label keeps.
import { type Color, toPixel } from "../../../graphics/color";
import { Surface } from "../../../graphics/Surface";
import { blame, gapSpan, type TextSpan } from "../../../graphics/text/spans";
import { checkFunction, checkRange, checkString, wrongType } from "../../../support/errors";
import type { Size } from "../../../support/geometry";
import type { Node, WidgetOptions } from "../../Node";

/** A part of a label: a `TextSpan` that may also be a link, have a background, or show a picture. */
export type LabelSpan = string | StyledSpan;

export interface StyledSpan extends Exclude<TextSpan, string>, Pick<WidgetOptions, "tooltip" | "contextMenu"> {
  /** Makes it a link, which `tooltip` and `contextMenu` are for. Neighbours with the same function are one link. */
  onClick?: () => void;
  background?: Color;
  /** Shows on the baseline in place of the text, which describes it. It shrinks to fit the label. */
  image?: Surface;
  /** Of the image. Default: its own. */
  width?: number;
}

/** A span with its place in the label's text. */
export interface Part extends StyledSpan {
  readonly start: number;
  readonly end: number;
}

/** Stands in the text for a picture that has no description. */
export const UNDESCRIBED = "\ufffc";
const LOOKS = [
  "font",
  "size",
  "weight",
  "italic",
  "lang",
  "color",
  "underline",
  "strike",
  "background",
  "image",
  "width",
] as const;
const WIDEST_IMAGE = 1e5;
const UNSTYLED: Partial<StyledSpan> = {};

export function textOf(span: LabelSpan): string {
  if (typeof span === "string") return span;
  return span.image && span.text === "" ? UNDESCRIBED : span.text;
}

export function joinSpans(spans: readonly LabelSpan[]): string {
  let text = "";
  for (let index = 0; index < spans.length; index++) {
    const span = spans[index];
    if (typeof span !== "string") {
      if (typeof span !== "object" || span === null) throw wrongType(`spans[${index}]`, "a string or an object", span);
      try {
        checkString("text", span.text);
        if (span.onClick !== undefined) checkFunction("onClick", span.onClick);
      } catch (error) {
        throw blame(index, error);
      }
    }
    text += textOf(span);
  }
  return text;
}

export function looksAlike(spans: readonly LabelSpan[], parts: readonly Part[]): boolean {
  return (
    spans.length === parts.length &&
    spans.every((span, index) => {
      const part = parts[index] as Part;
      const own = typeof span === "string" ? UNSTYLED : span;
      return (
        textOf(span) === part.text && !own.onClick === !part.onClick && LOOKS.every((key) => own[key] === part[key])
      );
    })
  );
}

export function toParts(spans: readonly LabelSpan[]): Part[] {
  let end = 0;
  return spans.map((span, index) => {
    const own = typeof span === "string" ? UNSTYLED : span;
    const { color, background, image, width } = own;
    try {
      if (color !== undefined) toPixel(color);
      if (background !== undefined) toPixel(background, "background");
      if (image !== undefined && !(image instanceof Surface)) throw wrongType("image", "a Surface", image);
      if (width !== undefined) checkRange("width", width, 1, WIDEST_IMAGE);
    } catch (error) {
      throw blame(index, error);
    }
    const text = textOf(span);
    end += text.length;
    return { ...own, text, start: end - text.length, end };
  });
}

export function imageSize(image: Surface, wanted: number | undefined, room: number): Size {
  const width = Math.max(1, Math.floor(Math.min(wanted ?? image.width, room)));
  return { width, height: Math.ceil((image.height * width) / Math.max(1, image.width)) };
}

/** What `drawText` is given for the parts, in a label that is `room` wide. */
export function toTextSpans(parts: readonly Part[], { enabled, context }: Node, room: number): TextSpan[] {
  return parts.map((part) => {
    if (part.image) return gapSpan(part.text.length, imageSize(part.image, part.width, room));
    const { onClick, color = onClick && context.theme.link, underline = onClick !== undefined } = part;
    return { ...part, color: enabled ? color : undefined, underline };
  });
}
