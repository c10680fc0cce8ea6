import { contains } from "../../../support/geometry";
import type { Interface, Method } from "../../bus";
import { CodePoints } from "../CodePoints";
import type { Range, TextEditing, TextFacts } from "../model";
import { refuse, type Subject } from "../Subject";
import { type Boundary, stretchAt, type Unit } from "../stretches";
import { declining, giving, givingAll, reading } from "./members";

const fromStart = (unit: Unit): Boundary => ({ unit, edge: "start" });
/** Each in the order of AT-SPI's numbers. */
const GRANULARITIES = (["character", "word", "sentence", "line", "paragraph"] as const).map(fromStart);
const BOUNDARIES = [
  fromStart("character"),
  ...(["word", "sentence", "line"] as const).flatMap((unit): Boundary[] => [fromStart(unit), { unit, edge: "end" }]),
];

/** A negative end is the end of the text. */
function rangeOf(content: string, start: number, end: number): Range {
  const points = CodePoints.of(content);
  const ends = [points.toUnits(start), end < 0 ? content.length : points.toUnits(end)];
  return [Math.min(...ends), Math.max(...ends)];
}

export function text(subject: Subject, { content, anchor, caret }: TextFacts): Interface {
  const { object } = subject;
  const { layout, editing } = object;
  const points = (): CodePoints => CodePoints.of(content);
  const toClient = (range: Range): number[] => range.map((offset) => points().fromUnits(offset));
  const hasSelection = anchor !== caret;
  const select = (start: number, end: number): boolean => {
    const [from, to] = [start, end].map((offset) => (offset < 0 ? content.length : points().toUnits(offset)));
    return subject.perform(editing && (() => editing.select(from ?? 0, to ?? 0)));
  };
  const extents = (start: number, end: number, origin: number): number[] => {
    const box = layout ? layout.boundsOf(rangeOf(content, start, end)) : object.bounds();
    return box ? subject.toClient(box, origin) : [0, 0, 0, 0];
  };
  /** `side` asks for the stretch before or after the one at the offset. */
  const stretch = (kinds: readonly Boundary[], side: -1 | 0 | 1): Method =>
    givingAll("iu", "sii", (offset: number, kind: number) => {
      const boundary = kinds[kind] ?? refuse(`There is no kind of boundary ${kind}`);
      const at = (place: number): Range => stretchAt(content, place, boundary, layout);
      const [start, end] = at(points().toUnits(offset));
      const isByLineEnd = boundary.unit === "line" && boundary.edge === "end";
      let range: Range = [start, end];
      if (side < 0) range = start === 0 ? [0, 0] : at(start - 1);
      if (side > 0) range = end === content.length ? [end, end] : at(end + Number(isByLineEnd));
      return [content.slice(...range), ...toClient(range)];
    });
  const plainRun = (): unknown[] => [{}, 0, points().length];
  return {
    properties: {
      CharacterCount: reading("i", () => points().length),
      CaretOffset: reading("i", () => points().fromUnits(caret)),
    },
    methods: {
      GetText: giving("ii", "s", (start: number, end: number) => content.slice(...rangeOf(content, start, end))),
      GetCharacterAtOffset: giving("i", "i", (offset: number) =>
        offset < 0 ? 0 : (content.codePointAt(points().toUnits(offset)) ?? 0),
      ),
      GetStringAtOffset: stretch(GRANULARITIES, 0),
      GetTextAtOffset: stretch(BOUNDARIES, 0),
      GetTextBeforeOffset: stretch(BOUNDARIES, -1),
      GetTextAfterOffset: stretch(BOUNDARIES, 1),
      SetCaretOffset: giving("i", "b", (offset: number) => select(offset, offset)),
      GetNSelections: giving("", "i", () => Number(hasSelection)),
      GetSelection: givingAll("i", "ii", () => toClient([Math.min(anchor, caret), Math.max(anchor, caret)])),
      AddSelection: giving("ii", "b", (start: number, end: number) => !hasSelection && select(start, end)),
      SetSelection: giving("iii", "b", (rank: number, start: number, end: number) => rank === 0 && select(start, end)),
      RemoveSelection: giving("i", "b", (rank: number) =>
        subject.perform(rank === 0 && hasSelection && editing && (() => editing.select(caret, caret))),
      ),
      GetCharacterExtents: givingAll("iu", "iiii", (offset: number, origin: number) =>
        extents(offset, offset + 1, origin),
      ),
      GetRangeExtents: givingAll("iiu", "iiii", extents),
      GetOffsetAtPoint: giving("iiu", "i", (x: number, y: number, origin: number) => {
        const point = subject.fromClient(x, y, origin);
        if (!layout || !contains(object.bounds(), point)) return -1;
        // The layout gives the nearest place for a caret, which may be after the character.
        const offset = points().fromUnits(layout.offsetAt(point));
        const before = offset > 0 && layout.boundsOf(rangeOf(content, offset - 1, offset));
        return before && contains(before, point) ? offset - 1 : offset;
      }),
      GetAttributes: givingAll("i", "a{ss}ii", plainRun),
      GetAttributeRun: givingAll("ib", "a{ss}ii", plainRun),
      GetAttributeValue: giving("is", "s", () => ""),
      GetDefaultAttributes: giving("", "a{ss}", () => ({})),
      GetDefaultAttributeSet: giving("", "a{ss}", () => ({})),
      ScrollSubstringTo: declining("iiu"),
      ScrollSubstringToPoint: declining("iiuii"),
    },
  };
}

export function editableText(subject: Subject, { content }: TextFacts, editing: TextEditing): Interface {
  const { editable } = subject.facts.states;
  const replace = (start: number, end: number, added: string): boolean =>
    subject.perform(editable && (() => editing.replace(rangeOf(content, start, end), added)));
  const clipboard = (command: "cut" | "copy" | "paste", start: number, end: number): boolean =>
    subject.perform(
      (editable || command === "copy") && (() => editing.clipboard(command, rangeOf(content, start, end))),
    );
  const placeOf = (offset: number): number => (offset < 0 ? content.length : offset);
  return {
    methods: {
      SetTextContents: giving("s", "b", (added: string) => replace(0, -1, added)),
      InsertText: giving("isi", "b", (offset: number, added: string, bytes: number) => {
        const { read } = new TextEncoder().encodeInto(
          added,
          new Uint8Array(Math.min(Math.max(0, bytes), 3 * added.length)),
        );
        return replace(placeOf(offset), placeOf(offset), bytes < 0 ? added : added.slice(0, read));
      }),
      DeleteText: giving("ii", "b", (start: number, end: number) => replace(start, end, "")),
      CopyText: giving("ii", "", (start: number, end: number) => clipboard("copy", start, end)),
      CutText: giving("ii", "b", (start: number, end: number) => clipboard("cut", start, end)),
      PasteText: giving("i", "b", (offset: number) => clipboard("paste", placeOf(offset), placeOf(offset))),
    },
  };
}
