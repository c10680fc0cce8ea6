import { checkChoice, checkObject, checkRange } from "../../support/errors";
import { clamp } from "../../support/geometry";
import { evenly, fillBox } from "../../theme/parts";
import type { Context } from "../Context";
import { place, sizeOf } from "../layout";
import type { WidgetOptions } from "../Node";
import type { Response } from "../widget/spec";
import { movedDrag, ownBox, requestedValue, takenKey, widget } from "../widget/Widget";
import { scrollArea } from "./scrollArea";

/** For `ui.split`. */
export interface SplitOptions extends WidgetOptions {
  /** "horizontal", the default, puts the panes side by side. */
  direction?: "horizontal" | "vertical";
  /** The first pane's share to begin with. Default 0.5. */
  ratio?: number;
  /** The divider's label, for tests and screen readers. Default "Divider". */
  label?: string;
}

const THICKNESS = 11;
const SMALLEST_PANE = 40;
const KEY_STEP = 20;
const STEPS: Readonly<Record<string, number>> = { Left: -1, Up: -1, Right: 1, Down: 1, Home: -1e6, End: 1e6 };

function addDivider(context: Context, label: string, across: boolean, ratio: number): Response {
  const [axis, side] = across ? (["x", "width"] as const) : (["y", "height"] as const);
  return widget(context, label, {
    role: "separator",
    clickable: false,
    takesKeys: Object.keys(STEPS),
    cursor: across ? "col-resize" : "row-resize",
    value: ratio,
    state: { min: 0, max: 1 },
    look: [across],
    focusRing: false,
    size: { width: 0, height: 0 },
    paint(target, self) {
      const { theme, hovered } = self;
      const active = self.pressed || self.showsFocus;
      const thickness = active || hovered ? 3 : 1;
      const color = active ? theme.link : hovered ? theme.disabledText : theme.border;
      evenly(target, { ...ownBox(self), [axis]: (THICKNESS - thickness) / 2 }, (line, pixels) =>
        fillBox(target, { ...line, [side]: pixels(thickness) }, color),
      );
    },
  });
}

/** Each pane scrolls where its content does not fit. */
export function split(context: Context, first: () => void, second: () => void, options: SplitOptions = {}): void {
  const { direction = "horizontal", ratio = 0.5, label = "Divider" } = checkObject("options", options);
  const across = checkChoice("direction", direction, ["horizontal", "vertical"]) === "horizontal";
  const [axis, side] = across ? (["x", "width"] as const) : (["y", "height"] as const);
  const node = context.add("group", "", options);
  const memory = node.remember(() => ({ ratio: checkRange("ratio", ratio, 0, 1) }));
  let bounds = node.slot.node?.bounds ?? node.bounds;
  const room = (): number => Math.max(0, bounds[side] - THICKNESS);
  const fit = (length: number): number =>
    Math.round(clamp(length, Math.min(SMALLEST_PANE, room() / 2), room() - SMALLEST_PANE));
  const moveBy = (distance: number): void => {
    memory.ratio = fit(fit(memory.ratio * room()) + distance) / Math.max(1, room());
  };
  const pane = { grow: options.grow };

  context.inside(node, () => {
    scrollArea(context, first, pane);
    const divider = addDivider(context, label, across, memory.ratio);
    const drag = movedDrag(divider);
    const step = STEPS[takenKey(divider)?.key ?? ""];
    if (drag) moveBy(across ? drag.x - drag.startX : drag.y - drag.startY);
    if (step) moveBy(step * KEY_STEP);
    const requested = requestedValue(divider);
    if (requested !== undefined) moveBy((requested - memory.ratio) * room());
    scrollArea(context, second, pane);
  });

  node.stretches = true;
  node.measure = (width) => {
    const shares = [memory.ratio, 0, 1 - memory.ratio];
    const heights = node.children.map(
      (child, index) => sizeOf(child, across ? Math.round((width - THICKNESS) * (shares[index] ?? 0)) : width).height,
    );
    return { width, height: across ? Math.max(...heights) : heights.reduce((sum, height) => sum + height, THICKNESS) };
  };
  node.arrange = () => {
    bounds = node.bounds;
    const length = fit(memory.ratio * room());
    let start = node.bounds[axis];
    for (const [index, child] of node.children.entries()) {
      const extent = [length, THICKNESS, room() - length][index] ?? 0;
      place(child, { ...node.bounds, [axis]: start, [side]: extent });
      start += extent;
    }
  };
}
