// Undo, the clipboard and the rest of a field's edit menu.
import type { Point, Rect } from "../../support/geometry";
import type { EditCommand } from "../Node";
import type { Editing } from "./Editing";
import type { Editor } from "./Editor";
import { copyText, LONG_SELECTION, offerSelection, openEditMenu, type SelectionName } from "./sharing";

const MENU: readonly EditCommand[][] = [["undo", "redo"], ["cut", "copy", "paste", "delete"], ["selectAll"]];

function allows({ hasSelection, canUndo, canRedo, buffer, rules }: Editor, command: EditCommand): boolean {
  const copy = hasSelection && !rules.secret;
  return {
    undo: canUndo,
    redo: canRedo,
    cut: copy && !rules.readOnly,
    copy,
    paste: !rules.readOnly,
    delete: hasSelection && !rules.readOnly,
    selectAll: buffer.length > 0,
  }[command];
}

function copyable(editor: Editor): string {
  return allows(editor, "copy") ? editor.buffer.slice(...editor.selection) : "";
}

export function runCommand(editing: Editing, command: EditCommand): void {
  const { editor, node } = editing;
  if (!allows(editor, command)) return;
  if (command === "copy" || command === "cut") copyText(node.context, copyable(editor), "clipboard");
  if (command === "paste") paste(editing, "clipboard");
  else if (command === "cut" || command === "delete") editing.act(() => editor.erase());
  else if (command === "undo" || command === "redo") editing.act(() => editor[command]());
  else if (command === "selectAll") {
    editor.select(0, editor.buffer.length);
    offer(editing);
  }
}

export function openMenu({ node, editor }: Editing, at: Point | Rect): void {
  openEditMenu(node, MENU, (command) => allows(editor, command), at);
}

/** Makes the selected text the primary selection. */
export function offer({ node, editor }: Editing): void {
  offerSelection(node.context, Math.abs(editor.head - editor.anchor) >= LONG_SELECTION, () => copyable(editor));
}

/** What the user does next waits for the text, which may have to come from another program. */
export function paste(editing: Editing, name: SelectionName): void {
  const { context } = editing.node;
  const insert = (text: string): void => {
    if (context.host.isOpen && editing.node.enabled)
      context.deliver(() => editing.act(() => editing.editor.insert(text)));
  };
  context.host.owner.stream.waitFor(
    context.clipboard.readText(name).then(
      (text) => [() => insert(text)],
      () => [],
    ),
  );
}
