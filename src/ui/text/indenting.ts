// Tab, Shift+Tab and Enter in code. `unit` is one level of indentation: a tab, or some spaces.
import type { Editor } from "./Editor";

/** How many spaces a tab stands for. */
const TAB_WIDTH = 8;

/** Over several lines, or a whole one, it indents them. Otherwise it types up to the next level. */
export function indent(editor: Editor, unit: string): void {
  const [start, end] = editor.selection;
  const line = editor.buffer.paragraphAt(start);
  if (end > line.end || (start < end && start === line.start && end === line.end))
    changeLines(editor, (text) => (text === "" || text === "\r" ? text : unit + text));
  else editor.insert(unit.slice((start - line.start) % unit.length), true);
}

export function outdent(editor: Editor, unit: string): void {
  const level = new RegExp(`^(?:\\t| {1,${unit === "\t" ? TAB_WIDTH : unit.length}})`);
  changeLines(editor, (text) => text.replace(level, ""));
}

/** Starts a line that is indented as far as the text before the caret is. */
export function breakLine(editor: Editor): void {
  const [start] = editor.selection;
  const line = editor.buffer.paragraphAt(start);
  editor.insert(`\n${/^[ \t]*/.exec(line.text.slice(0, start - line.start))?.[0]}`, true);
}

/** Changes the start of each line that the selection reaches into. The selection stays on the same text. */
function changeLines(editor: Editor, change: (text: string) => string): void {
  const { buffer, anchor, head } = editor;
  const [start, end] = editor.selection;
  const from = buffer.paragraphAt(start).start;
  const to = buffer.paragraphAt(Math.max(start, end - 1)).end;
  const moved = { anchor, head };
  let lineStart = from;
  const lines = buffer.slice(from, to).split("\n");
  const changed = lines.map((line) => {
    const next = change(line);
    const shift = (offset: number): number =>
      offset > lineStart ? Math.max(next.length - line.length, lineStart - offset) : 0;
    moved.anchor += shift(anchor);
    moved.head += shift(head);
    lineStart += line.length + 1;
    return next;
  });
  const text = changed.join("\n");
  if (text.length !== to - from) editor.rewrite([from, to], text, moved.anchor, moved.head);
}
