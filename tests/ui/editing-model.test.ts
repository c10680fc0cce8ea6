import { expect, test } from "bun:test";
import fc from "fast-check";
import { Editor } from "../../src/ui/text/Editor";
import { TextBuffer } from "../../src/ui/text/TextBuffer";

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 300 });
const textOf = (...units) => fc.array(fc.constantFrom(...units), { maxLength: 12 }).map((parts) => parts.join(""));
const UNITS = ["a", "bc", " ", ".", "\n", "e\u0301", "\u0301", "😀", "👨‍👩‍👧", "🇫🇷", "\u200d", "שלום", "漢"];
const text = textOf(...UNITS);
const rawText = textOf(...UNITS, "\r\n", "\r");
const direction = fc.constantFrom(-1, 1);
const unit = fc.constantFrom("grapheme", "word");
const stopsOf = (value) => [...[...new Intl.Segmenter().segment(value)].map(({ index }) => index), value.length];
const action = fc.oneof(
  fc.tuple(rawText, fc.boolean()).map((args) => (editor) => editor.insert(...args)),
  fc.tuple(fc.nat(60), fc.nat(60)).map((args) => (editor) => editor.select(...args)),
  fc.tuple(unit, direction).map((args) => (editor) => editor.erase(editor.step(...args))),
  fc.tuple(unit, direction).map((args) => (editor) => editor.select(editor.anchor, editor.step(...args))),
  fc.constantFrom("undo", "redo").map((name) => (editor) => editor[name]()),
);
const actions = fc.array(action, { maxLength: 25 });

function editorOf(value, multiline = true) {
  const editor = new Editor(multiline);
  editor.adopt(value);
  return editor;
}

test("a buffer in tiny pieces agrees with a plain string", () => {
  check(fc.array(fc.tuple(fc.nat(), fc.nat(9), rawText)), fc.integer({ min: 1, max: 9 }), (edits, size) => {
    let [buffer, plain] = [TextBuffer.empty(true, size), ""];
    for (const [place, length, inserted] of edits) {
      const start = place % (plain.length + 1);
      const end = Math.min(plain.length, start + length);
      expect(buffer.slice(start, end)).toBe(plain.slice(start, end));
      buffer = buffer.replace(start, end, inserted);
      plain = plain.slice(0, start) + inserted + plain.slice(end);
      expect(buffer.paragraphAt(start).index).toBe(plain.slice(0, start).split("\n").length - 1);
    }
    expect(buffer.toString()).toBe(plain);
    expect(Array.from({ length: buffer.paragraphCount }, (_, index) => buffer.paragraph(index).text)).toEqual(
      plain.split(/\r?\n/),
    );
  });
});

test("the selection never leaves grapheme boundaries, whatever the user and the program do", () => {
  const adoption = rawText.map((value) => (editor) => editor.adopt(value));
  check(rawText, fc.boolean(), fc.array(fc.oneof(action, action, adoption)), (value, multiline, steps) => {
    const editor = editorOf(value, multiline);
    for (const step of steps) {
      step(editor);
      expect(editor.buffer.toString()).toBe(editor.value);
      expect(stopsOf(editor.value)).toEqual(expect.arrayContaining(editor.selection));
    }
  });
});

test("steps visit every grapheme, and word steps always get on", () => {
  check(rawText, (value) => {
    const editor = editorOf(value);
    const stops = stopsOf(value);
    for (const [index, stop] of stops.entries()) {
      editor.select(stop);
      expect([editor.step("grapheme", -1), editor.step("grapheme", 1)]).toEqual([
        stops[index - 1] ?? 0,
        stops[index + 1] ?? stop,
      ]);
      expect(editor.step("word", 1)).toBeGreaterThanOrEqual(stops[index + 1] ?? stop);
      expect(editor.step("word", -1)).toBeLessThanOrEqual(stops[index - 1] ?? 0);
    }
  });
});

test("undoing all gives the first text, and redoing as often the last", () => {
  check(text, actions, (value, steps) => {
    const editor = editorOf(value);
    for (const step of steps) step(editor);
    const last = editor.value;
    let count = 0;
    for (; editor.canUndo; count++) editor.undo();
    expect(editor.value).toBe(value);
    for (; count > 0; count--) editor.redo();
    expect(editor.value).toBe(last);
  });
});

test("a refused edit leaves no trace", () => {
  check(text, actions, text, (value, steps, inserted) => {
    const editor = editorOf(value);
    for (const step of steps) step(editor);
    editor.adopt(editor.value);
    const look = () => [editor.value, editor.anchor, editor.head, editor.canUndo, editor.canRedo];
    const before = look();
    editor.insert(`#${inserted}`);
    editor.adopt(before[0]);
    expect(look()).toEqual(before);
  });
});

test("maxLength and readOnly hold", () => {
  check(text, actions, fc.nat(20), (value, steps, maxLength) => {
    const [short, fixed] = [editorOf("", false), editorOf(value)];
    short.rules.maxLength = maxLength;
    fixed.rules.readOnly = true;
    for (const step of steps) {
      step(short);
      step(fixed);
      expect(short.value.length).toBeLessThanOrEqual(maxLength);
      expect(short.value.isWellFormed() && !/[\r\n]/.test(short.value)).toBe(true);
      expect(fixed.value).toBe(value);
    }
  });
});
