import { Surface } from "../../graphics/Surface";
import type { KeyEvent } from "../../input/Keyboard";
import { type MouseEvent, MouseEventType } from "../../input/Mouse";
import { checkChoice, checkFunction, checkObject, checkRange } from "../../support/errors";
import type { Point, Size } from "../../support/geometry";
import { CURSOR_NAMES, type CursorName } from "../../window/InputSettings";
import type { Context } from "../Context";
import { paintFocusRing } from "../look";
import type { WidgetOptions } from "../Node";

/** What a canvas takes beyond the options of every widget. */
export interface CanvasOptions extends WidgetOptions {
  /** Keeps the wheel from also scrolling what the canvas lies in. */
  takesWheel?: boolean;
  /** The pointer's shape over it, and during a drag that began on it. */
  cursor?: CursorName;
}

/** What has happened to a canvas since its function last ran. Positions are in the canvas's own logical pixels. */
export interface CanvasInput {
  /** Presses, moves, releases and wheel turns, in order. Each is given once. */
  readonly mouse: readonly MouseEvent[];
  /** Key presses while it had focus, in order. Each is given once. */
  readonly keys: readonly KeyEvent[];
  /** Null while the pointer is elsewhere. */
  readonly pointer: Point | null;
  /** Whether a button that was pressed on it is still down. */
  readonly pressed: boolean;
  readonly focused: boolean;
}

interface Memory {
  surface: Surface | undefined;
  /** What layout last gave it. */
  size: Size | undefined;
  mouse: MouseEvent[];
  keys: KeyEvent[];
  pointer: Point | null;
}

const LARGEST = 8192;

/** Its surface keeps what was drawn on it until its size or the window's scale changes. With `grow`, `size` is the least. */
export function canvas(
  context: Context,
  label: string,
  size: Size,
  draw: (surface: Surface, input: CanvasInput) => void,
  options: CanvasOptions = {},
): void {
  const wanted = {
    width: checkRange("size.width", checkObject("size", size).width, 1, LARGEST),
    height: checkRange("size.height", size.height, 1, LARGEST),
  };
  checkFunction("draw", draw);
  if (options.cursor !== undefined) checkChoice("cursor", options.cursor, CURSOR_NAMES);
  const node = context.add("canvas", label, options);
  const memory = node.remember<Memory>(() => ({
    surface: undefined,
    size: undefined,
    mouse: [],
    keys: [],
    pointer: null,
  }));
  Object.assign(node, { focusable: true, stretches: Boolean(options.grow), measure: () => wanted });
  node.cursor = options.cursor;
  node.arrange = () => {
    const [width, height] = [
      Math.max(1, Math.min(LARGEST, node.bounds.width)),
      Math.max(1, Math.min(LARGEST, node.bounds.height)),
    ];
    if (width !== memory.size?.width || height !== memory.size.height) context.invalidate();
    memory.size = { width, height };
  };
  node.pointer = (event) => {
    const local = { ...event, x: event.x - node.bounds.x, y: event.y - node.bounds.y };
    const left = event.eventType === MouseEventType.Leave;
    memory.pointer = left ? null : { x: local.x, y: local.y };
    if (!left) memory.mouse.push(local);
    context.invalidate();
    return event.eventType !== MouseEventType.Scroll || options.takesWheel === true;
  };
  node.key = ({ key, event }) => {
    memory.keys.push(event);
    // Its arrows must not scroll the window, but Tab and the accelerators go on.
    return ["Up", "Down", "Left", "Right"].includes(key);
  };
  node.paint = (target) => {
    if (memory.surface)
      target.drawImage(node.bounds.x, node.bounds.y, memory.surface, { opacity: node.enabled ? 1 : 0.5 });
    paintFocusRing(target, node, node.bounds, 0);
  };

  if (!memory.size) return;
  const { scale } = context.host;
  const { width, height } = memory.size;
  const { surface } = memory;
  if (
    surface?.scale !== scale ||
    surface.pixelWidth !== Math.round(width * scale) ||
    surface.pixelHeight !== Math.round(height * scale)
  ) {
    memory.surface = new Surface(width, height, { scale });
  }
  const input = {
    mouse: memory.mouse.splice(0),
    keys: memory.keys.splice(0),
    pointer: memory.pointer,
    pressed: node.pressed,
    focused: node.focused,
  };
  // The program may change values that earlier widgets have shown.
  if (input.mouse.length + input.keys.length > 0) context.invalidate();
  draw(memory.surface as Surface, input);
}
