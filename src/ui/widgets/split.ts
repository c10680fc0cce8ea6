import { MouseButton, MouseEventType } from "../../input/Mouse";
import { checkChoice, checkObject, checkRange } from "../../support/errors";
import { clamp } from "../../support/geometry";
import { fillBox } from "../../theme/parts";
import type { Context } from "../Context";
import { place, sizeOf } from "../layout";
import type { WidgetOptions } from "../Node";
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

/** Each pane scrolls where its content does not fit. */
export function split(context: Context, first: () => void, second: () => void, options: SplitOptions = {}): void {
  const { direction = "horizontal", ratio = 0.5, label = "Divider" } = checkObject("options", options);
  const across = checkChoice("direction", direction, ["horizontal", "vertical"]) === "horizontal";
  const [axis, side] = across ? (["x", "width"] as const) : (["y", "height"] as const);
  const node = context.add("group", "", options);
  const memory = node.remember(() => ({ ratio: checkRange("ratio", ratio, 0, 1), grip: 0 }));
  const { theme } = context;
  const room = (): number => Math.max(0, node.bounds[side] - THICKNESS);
  const fit = (length: number): number =>
    Math.round(clamp(length, Math.min(SMALLEST_PANE, room() / 2), room() - SMALLEST_PANE));
  const moveTo = (length: number): true => {
    memory.ratio = fit(length) / Math.max(1, room());
    return true;
  };
  const pane = { grow: options.grow };

  context.inside(node, () => {
    scrollArea(context, first, pane);
    const divider = context.add("separator", label);
    Object.assign(divider, {
      focusable: true,
      cursor: across ? "col-resize" : "row-resize",
      value: memory.ratio,
      state: { min: 0, max: 1 },
    });
    divider.pointer = (event) => {
      if (event.eventType === MouseEventType.Move)
        return divider.pressed && moveTo(event[axis] - memory.grip - node.bounds[axis]);
      memory.grip = event[axis] - divider.bounds[axis];
      return event.eventType === MouseEventType.Press && event.button === MouseButton.Left;
    };
    divider.key = ({ key }) => {
      const step = { Left: -1, Up: -1, Right: 1, Down: 1, Home: -1e6, End: 1e6 }[key];
      return step !== undefined && moveTo(memory.ratio * room() + step * KEY_STEP);
    };
    divider.paint = (target) => {
      const active = divider.pressed || divider.showsFocus;
      const thickness = active || divider.hovered ? 3 : 1;
      const line = { ...divider.bounds, [axis]: divider.bounds[axis] + (THICKNESS - thickness) / 2, [side]: thickness };
      fillBox(target, line, active ? theme.link : divider.hovered ? theme.disabledText : theme.border);
    };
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
    const length = fit(memory.ratio * room());
    let start = node.bounds[axis];
    for (const [index, child] of node.children.entries()) {
      const extent = [length, THICKNESS, room() - length][index] ?? 0;
      place(child, { ...node.bounds, [axis]: start, [side]: extent });
      start += extent;
    }
  };
}
