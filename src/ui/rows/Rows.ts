import type { KeyPress } from "../../input/KeyPress";
import { MouseButton, type MouseEvent, MouseEventType } from "../../input/Mouse";
import { TypeAhead } from "../../input/TypeAhead";
import { distanceToShow } from "../../scroll/Scrollbar";
import { ScrollView, scrollColors } from "../../scroll/ScrollView";
import { checkBoolean, checkFunction, checkRange } from "../../support/errors";
import { clamp, contains, type Point, type Rect } from "../../support/geometry";
import { fillBox } from "../../theme/parts";
import { paintOutline } from "../look";
import type { Node, ScrollPlace, WidgetOptions } from "../Node";
import { scrollByPointer, WHEEL_STEP } from "../scrolling";
import { Following } from "./Following";
import { FRAME, type Ground } from "./ground";
import { NATURAL_ORDER, type Order, Selection } from "./Selection";

/** What lists and tables take. */
export interface RowOptions extends WidgetOptions {
  /** The selected indices, if the program keeps them. Otherwise the widget does. */
  selected?: readonly number[];
  /** Lets Ctrl, Shift and Ctrl+A select several rows. */
  multiple?: boolean;
  /** In logical pixels. Default: twice the font size. */
  rowHeight?: number;
  /** Called on a double click or Enter. */
  onActivate?: (index: number) => void;
  /** Starts at the last row and follows it as rows are added, while the user has not scrolled away. */
  stickToEnd?: boolean;
  /** Names a row for as long as it exists, so that the selection, an edit and its widgets stay with it when it moves. */
  key?: (index: number) => string | number;
}

/** The program's options, as a widget hands them on. */
interface Settings extends Omit<RowOptions, "selected" | "onActivate" | "key"> {
  key?: RowOptions["key"] | undefined;
  selected?: readonly number[] | undefined;
  onActivate?: ((index: number, byPointer: boolean) => void) | undefined;
}

/** A row that the last pass described. */
export interface ShownRow {
  readonly node: Node;
  readonly index: number;
  readonly position: number;
}

const MOST_ROWS = 1e7;
/** Natural heights, in rows. */
const [FEWEST_SHOWN, MOST_SHOWN] = [2, 8];

export function checkCount(count: number): void {
  if (!Number.isInteger(checkRange("count", count, 0, MOST_ROWS)))
    throw new RangeError(`count must be a whole number, not ${count}`);
}

/** Checks those of the options that are there. */
export function checkHandlers(handlers: Record<string, unknown>): void {
  for (const [name, handler] of Object.entries(handlers)) if (handler !== undefined) checkFunction(name, handler);
}

/** What lasts of a list, table or tree: its scrolling and its selection, and the input that changes them. */
export class Rows {
  readonly view = new ScrollView();
  readonly selection = new Selection();
  height = 1;
  shown: ShownRow[] = [];
  /** Gives the text by which typing finds a row. */
  textOf: (index: number) => string = () => "";
  readonly #following = new Following(this.selection);
  readonly #typeAhead = new TypeAhead();
  #count = 0;
  #order = NATURAL_ORDER;
  #options: Settings = {};
  /** The positions that the last pass described. */
  #built = { first: 0, end: 0 };
  #pointer: Point | undefined;
  #pressed = -1;
  /** A row to scroll to, once layout has given the size. */
  #wanted = -1;

  /** Starts a pass: takes the program's values, and gives the node its hooks. */
  attach(node: Node, count: number, options: Settings, order: Order = NATURAL_ORDER): void {
    const { theme } = node.context;
    const { selection, view } = this;
    if (options.multiple !== undefined) checkBoolean("multiple", options.multiple);
    const sticks = checkBoolean("stickToEnd", options.stickToEnd ?? false);
    if (sticks && !this.#options.stickToEnd) view.y.scrollTo(view.y.range);
    view.y.sticksToEnd = sticks;
    this.height = Math.round(checkRange("rowHeight", options.rowHeight ?? theme.fontSize * 2, 4, 10_000));
    [this.#count, this.#options, this.#order] = [count, options, order];
    const userChose = node.take(false);
    const { key, selected } = options;
    // What the program hands back is about the rows as they were, and goes with them.
    const isOwn = userChose || selected === undefined || (key && selection.isAt(selected));
    if (!isOwn && selection.adopt(selected, count)) this.#wanted = selection.cursor;
    if (key) this.#following.follow(key, count);
    selection.trim(count);
    this.#following.note(key, count);
    if (key && sticks && view.y.offset < view.y.range)
      view.y.scrollBy(-this.height * this.#following.dropped(key, order, count));

    Object.assign(node, { caption: "above", stretches: true, focusable: true, state: { count } });
    node.value = selection.indices;
    node.pointer = (event) => this.changeSelection(node, () => this.#point(node, event));
    node.key = (event) => node.focused && this.changeSelection(node, () => this.#key(event));
    node.text = (text, time) => this.changeSelection(node, () => this.#search(text, time));
    node.edit = (command) => {
      if (command === "selectAll" && options.multiple) this.changeSelection(node, () => selection.all(count));
    };
    node.reveal = (area) => view.reveal(area);
    node.scrollTo = (place) => this.#scrollTo(place);
    node.look = () => [view.look, node.showsFocus];
    node.paint = (target) => fillBox(target, node.bounds, node.enabled ? theme.field : theme.background, theme.radius);
    node.paintOver = (target) => {
      view.paint(target, { ...scrollColors(theme), track: "transparent" });
      paintOutline(target, node, node.bounds, node.showsFocus);
    };
  }

  get count(): number {
    return this.#count;
  }

  get order(): Order {
    return this.#order;
  }

  /** The program's options, as of the last pass. */
  get settings(): Readonly<Settings> {
    return this.#options;
  }

  get naturalHeight(): number {
    return 2 * FRAME + this.height * (this.#options.grow ? FEWEST_SHOWN : clamp(this.#count, FEWEST_SHOWN, MOST_SHOWN));
  }

  /** The position on the screen of the row that the keyboard is on, or -1. */
  get cursorPosition(): number {
    return this.selection.cursor < 0 ? -1 : this.#order.positionOf(this.selection.cursor);
  }

  /** Adds a node to the current container for each row in view, and has `fill` describe it. */
  describe(
    owner: Node,
    role: string,
    fill: (row: ShownRow) => void,
    idOf: (index: number) => string | number = this.#options.key ?? String,
  ): void {
    const shown: ShownRow[] = [];
    this.#built = this.inView();
    for (let position = this.#built.first; position < this.#built.end; position++) {
      const index = this.#order.indexAt(position);
      const row = { node: owner.context.add(role, "", { id: `${idOf(index)}` }), index, position };
      row.node.state = { selected: this.selection.has(index), index: position, count: this.#count };
      shown.push(row);
      fill(row);
    }
    this.shown = shown;
  }

  /** Fits the view into `frame`, and asks for another pass if that shows other rows than were described. */
  fit(owner: Node, frame: Rect, contentWidth = 0): void {
    this.view.fit(frame, { width: contentWidth, height: this.#count * this.height });
    if (this.#wanted >= 0 && this.#wanted < this.#count && frame.height > 0) this.#show(this.#wanted);
    if (frame.height > 0) this.#wanted = -1;
    const { first, end } = this.inView();
    this.#following.noteTop(this.#options.key, this.#order, first, this.#count);
    if (first !== this.#built.first || end !== this.#built.end) owner.context.invalidate();
  }

  /** Of the row at a position, in the window. */
  boxAt(position: number): Rect {
    const { viewport, y } = this.view;
    return { ...viewport, y: viewport.y + position * this.height - Math.round(y.offset), height: this.height };
  }

  /** The index of the row at a point of the window, or -1. */
  indexAt(point: Point): number {
    const position = Math.floor((point.y - this.boxAt(0).y) / this.height);
    return contains(this.view.viewport, point) && position < this.#count ? this.#order.indexAt(position) : -1;
  }

  groundOf(owner: Node, { node, index, position }: ShownRow): Ground {
    const { selection } = this;
    const selected = node.state?.selected === true;
    const joins = (other: number): boolean =>
      selected && other >= 0 && other < this.#count && selection.has(this.#order.indexAt(other));
    const isUnder = owner.hovered && this.#pointer !== undefined && contains(node.bounds, this.#pointer);
    return {
      selected,
      joinsAbove: joins(position - 1),
      joinsBelow: joins(position + 1),
      hovered: isUnder && !owner.pressed,
      pressed: isUnder && owner.pressed && this.#pressed === index,
      ringed: owner.showsFocus && index === selection.cursor && (this.#options.multiple === true || !selected),
    };
  }

  /** The positions in view, if there are so many rows. */
  inView(count = this.#count): { first: number; end: number } {
    const top = Math.round(this.view.y.offset);
    // A widget can be far higher than its window, but not than any screen.
    const bottom = top + Math.min(this.view.viewport.height, 16_384);
    const end = Math.min(count, Math.ceil(bottom / this.height));
    return { first: Math.min(end, Math.floor(top / this.height)), end };
  }

  /** Selects one row as the user would, and scrolls to it. */
  choose(owner: Node, index: number): void {
    this.changeSelection(owner, () => this.selection.only(index));
    this.showSoon(index);
  }

  /** Scrolls to a row at the next layout. */
  showSoon(index: number): void {
    this.#wanted = index;
  }

  /** Chooses the row so many below the cursor's, as far as there are rows. */
  step(owner: Node, distance: number): void {
    if (this.#count > 0)
      this.choose(owner, this.#order.indexAt(clamp(this.cursorPosition + distance, 0, this.#count - 1)));
  }

  #show(index: number): void {
    const { viewport, y } = this.view;
    const top = this.#order.positionOf(index) * this.height - y.offset;
    y.scrollBy(distanceToShow(top, this.height, viewport.height));
  }

  #scrollTo(place: ScrollPlace): void {
    const { y } = this.view;
    if (typeof place !== "number") y.scrollTo(place === "start" ? 0 : y.range);
    else if (this.#count > 0) this.#show(clamp(Math.floor(place), 0, this.#count - 1));
  }

  /** Tells the next pass if `action` changed the selection. */
  changeSelection<Result>(node: Node, action: () => Result): Result {
    const before = this.selection.indices;
    const result = action();
    if (this.selection.indices !== before) node.commit(true);
    this.#following.note(this.#options.key, this.#count);
    return result;
  }

  #point(node: Node, event: MouseEvent): boolean {
    const { view, selection } = this;
    const { eventType, button, ctrl, shift } = event;
    const isInside = eventType !== MouseEventType.Leave && contains(view.viewport, event);
    this.#pointer = isInside ? { x: event.x, y: event.y } : undefined;
    if (eventType === MouseEventType.Press && !node.pressed) view.letGo();
    const isPress = eventType === MouseEventType.Press;
    if (scrollByPointer(view, event)) {
      if (isPress) this.#pressed = -1;
      return true;
    }
    if (!isPress || !isInside) return false;
    const [last, index] = [this.#pressed, this.indexAt(event)];
    this.#pressed = index;
    if (index < 0) return false;
    if (button !== MouseButton.Left) {
      // The program's context menu is then about this row.
      if (button === MouseButton.Right && !selection.has(index)) selection.only(index);
      return false;
    }
    if (this.#options.multiple && shift) selection.extend(index, this.#order, ctrl);
    else if (this.#options.multiple && ctrl) selection.toggle(index);
    else selection.only(index);
    this.#show(index);
    if (event.clicks % 2 === 0 && last === index && !ctrl && !shift) this.#options.onActivate?.(index, true);
    return true;
  }

  #search(text: string, time: number): boolean {
    const textAt = (position: number): string => this.textOf(this.#order.indexAt(position));
    const position = this.#typeAhead.type(text, time, this.cursorPosition, this.#count, textAt);
    if (position < 0) return false;
    this.selection.only(this.#order.indexAt(position));
    this.#show(this.selection.cursor);
    return true;
  }

  #key({ key, ctrl, shift, alt, meta, repeat, time }: KeyPress): boolean {
    const { selection, view } = this;
    const { multiple, onActivate } = this.#options;
    if (alt || meta) return false;
    if (key === "Space" && !ctrl && this.#typeAhead.isUnderWay(time) && this.#search(" ", time)) return true;
    if ((key === "Left" || key === "Right") && view.x.range > 0) {
      view.x.scrollBy(key === "Left" ? -WHEEL_STEP : WHEEL_STEP);
      return true;
    }
    if (this.#count === 0) return false;
    if (multiple && ctrl && !shift && key === "a") {
      selection.all(this.#count);
      return true;
    }
    if (key === "Enter") {
      if (!onActivate || selection.cursor < 0) return false;
      if (!repeat) onActivate(selection.cursor, false);
      return true;
    }
    const page = Math.max(1, Math.floor(view.viewport.height / this.height) - 1);
    const steps = { Up: -1, Down: 1, PageUp: -page, PageDown: page, Home: -this.#count, End: this.#count, Space: 0 };
    const step = steps[key as keyof typeof steps];
    if (step === undefined) return false;
    this.#typeAhead.reset();
    const index = this.#order.indexAt(clamp(this.cursorPosition + step, 0, this.#count - 1));
    if (multiple && shift) selection.extend(index, this.#order, ctrl);
    else if (multiple && ctrl && key === "Space") selection.toggle(index);
    else if (multiple && ctrl) selection.cursor = index;
    else selection.only(index);
    this.#show(index);
    return true;
  }
}
