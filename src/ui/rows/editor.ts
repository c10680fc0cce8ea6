// The field that lies over a cell while it is edited.
import { isChord, type KeyPress } from "../../input/KeyPress";
import { clamp, type Rect } from "../../support/geometry";
import { fillBox, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { place } from "../layout";
import { GAP, PADDING, padded, paintLine, textWidth } from "../look";
import type { Node } from "../Node";
import { textField } from "../widgets/textField";
import type { CellEdit } from "./CellEdit";
import type { CurrentCell, Ending } from "./CurrentCell";
import { cellBox, type Grid } from "./Grid";
import { visiblePart } from "./TableColumn";

const NARROWEST = 80;

/** How many rows down and columns right a key that commits goes on. */
function moveOf(press: KeyPress, current: CurrentCell): [number, number] | undefined {
  if (isChord(press)) return undefined;
  const side = press.shift ? -1 : 1;
  const moves: Record<string, [number, number]> = {
    Enter: [current.enterMovesDown ? side : 0, 0],
    Tab: [0, side],
    Up: [-1, 0],
    Down: [1, 0],
  };
  return moves[press.key];
}

function connect(field: Node, grid: Grid, current: CurrentCell, edit: CellEdit): void {
  const { context } = field;
  const { key, focusChanged } = field;
  const end = (how: Ending): boolean => {
    const isOver = current.edit === edit && current.endEdit(grid, how);
    if (isOver && field.focused) context.focus(grid.node);
    return isOver;
  };
  field.key = (press) => {
    const move = moveOf(press, current);
    if (press.key === "Escape") {
      if (!key?.(press)) end("cancel");
    } else if (move) {
      const isEnter = press.key === "Enter";
      // A held Enter would otherwise end the edit that it has just begun.
      if (!(isEnter && press.repeat) && end(isEnter ? "confirm" : "leave")) current.step(grid, ...move);
    } else return key?.(press) ?? false;
    return true;
  };
  field.escape = () => end("cancel");
  field.focusChanged = (focused, byKeyboard) => {
    focusChanged?.(focused, byKeyboard);
    if (!focused) end("leave");
  };
  // An accelerator may be about to read the cell. Any other key is the field's to deal with, or part of a letter.
  field.finishEdit = (press) => {
    if (!press || isChord(press) || /^F([13-9]|\d\d)$/.test(press.key)) end("leave");
  };
}

function addProblem(context: Context, text: string): Node {
  const node = context.add("alert", text, { id: "problem", tooltip: text });
  const { theme } = context;
  node.look = () => [];
  node.paint = (target) => {
    fillBox(target, node.bounds, theme.danger ?? theme.text, Math.max(0, theme.radius - 2));
    paintLine(target, text, padded(node.bounds, GAP), textStyle(theme, theme.field));
  };
  return node;
}

function keptInside(box: Rect, room: Rect): Rect {
  const width = Math.min(box.width, room.width);
  const x = clamp(box.x, room.x, room.x + room.width - width);
  return { ...box, x, y: clamp(box.y, room.y, room.y + room.height - box.height), width };
}

/**
 * Adds the field, and gives a function that places it. It is no child of its row, so that it lasts while the row is
 * out of view.
 */
export function addEditor(context: Context, body: Node, grid: Grid, current: CurrentCell, edit: CellEdit): () => void {
  const { rows, order, columns } = grid;
  const label = `Edit ${columns[edit.column]?.label ?? ""}`.trim();
  const text = textField(context, label, edit.text, { id: edit.id, hideLabel: true, autofocus: true });
  if (text !== edit.text) Object.assign(edit, { text, refusal: "", isAcknowledged: false });
  const field = body.children.at(-1) as Node;
  const note = edit.problem ? addProblem(context, edit.problem) : undefined;
  if (note) field.state = { ...field.state, invalid: true };
  connect(field, grid, current, edit);
  return () => {
    const { viewport } = rows.view;
    const position = edit.row.index < grid.count ? order.positionOf(edit.row.index) : grid.count;
    const cell = cellBox(grid, rows.boxAt(position), edit.column);
    // It grows with its text, over the cells to its right.
    const needed = Math.min(
      textWidth(field, visiblePart(edit.text)) + 3 * PADDING,
      viewport.x + viewport.width - cell.x,
    );
    const box = { ...cell, width: Math.max(cell.width, NARROWEST, needed) };
    // A text that was not taken stays in view, wherever its cell is.
    place(field, note ? keptInside(box, viewport) : box);
    if (!note) return;
    const { x, y, height } = field.bounds;
    const isAbove = y + 2 * height > viewport.y + viewport.height && y - height >= viewport.y;
    const beside = { x, y: isAbove ? y - height : y + height, width: textWidth(note, note.label) + 2 * GAP, height };
    place(note, { ...keptInside(beside, viewport), y: beside.y });
  };
}
