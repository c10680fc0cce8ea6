import type { Theme } from "../theme/themes";
import type { Context } from "./Context";
import type { FieldOptions, ScrollPlace, WidgetOptions } from "./Node";
import type { Requests } from "./Requests";
import { reused, reusedWithValue } from "./reuse";
import { checkSpec, type Response, type WidgetSpec } from "./widget/spec";
import { widget } from "./widget/Widget";
import { button, link } from "./widgets/button";
import { canvas } from "./widgets/canvas";
import { checkbox, toggle } from "./widgets/checkbox";
import type { Choice } from "./widgets/choice";
import { collapsible } from "./widgets/collapsible";
import { colorPicker } from "./widgets/colorPicker";
import { column, grid, row, stack } from "./widgets/containers";
import { image, progress, separator } from "./widgets/display";
import { heading, label } from "./widgets/label";
import { list } from "./widgets/list";
import { numberField } from "./widgets/numberField";
import { plot } from "./widgets/plot";
import { popover } from "./widgets/popover";
import { radioGroup } from "./widgets/radioGroup";
import { scrollArea } from "./widgets/scrollArea";
import { type SelectOptions, select } from "./widgets/select";
import { slider } from "./widgets/slider";
import { split } from "./widgets/split";
import { swatch } from "./widgets/swatch";
import { table } from "./widgets/table";
import { tabs } from "./widgets/tabs";
import { textArea } from "./widgets/textArea";
import { textField } from "./widgets/textField";
import { type TreeOptions, tree } from "./widgets/tree";

/** A widget's function without its first parameter. */
type Bound<Widget> = Widget extends (context: Context, ...args: infer Args) => infer Result
  ? (...args: Args) => Result
  : never;

/** The widgets. Each call adds one; one that has a value takes the current value and returns the next. */
export class Ui {
  readonly #context: Context;
  readonly #requests: Requests;

  constructor(context: Context, requests: Requests) {
    this.#context = context;
    this.#requests = requests;
  }

  /** The theme in use, for what a canvas draws. */
  get theme(): Readonly<Theme> {
    return this.#context.theme;
  }

  /** Gives focus to the widget with this `id` or label, or to the first one in that container. */
  readonly focus = (id: string): void => {
    this.#requests.focus(id);
    if (!this.#context.isDescribing) this.#context.invalidate();
  };
  /** Scrolls the widget with this `id` or label into view or, given a place, scrolls its content there. */
  readonly scrollTo = (id: string, place?: ScrollPlace): void => {
    this.#requests.scrollTo(id, place);
    if (!this.#context.isDescribing) this.#context.invalidate();
  };
  /** A widget of the program's own. */
  readonly widget = <Memory = undefined>(
    label: string,
    spec: WidgetSpec<Memory>,
    options?: WidgetOptions,
  ): Response<Memory> => widget(this.#context, label, checkSpec(spec), options, "own");
  /** Text that wraps. */
  readonly label = this.#bind(reused(label, undefined));
  /** Larger, bold text. */
  readonly heading = this.#bind(heading);
  /** Returns whether it was clicked. */
  readonly link = this.#bind(link);
  /** A thin line. */
  readonly separator = this.#bind(separator);
  /** A picture that keeps its proportions. */
  readonly image = this.#bind(image);
  /** A bar for a share from 0 to 1. */
  readonly progress = this.#bind(progress);
  /** Returns whether it was clicked. */
  readonly button = this.#bind(reused(button, false));
  /** A button that shows a colour, 0xRRGGBB. Returns whether it was clicked. */
  readonly swatch = this.#bind(swatch);
  /** Takes and returns whether it is checked. */
  readonly checkbox = this.#bind(reusedWithValue(checkbox));
  /** A switch. Takes and returns whether it is on. */
  readonly toggle = this.#bind(reusedWithValue(toggle));
  /** A number within a range. */
  readonly slider = this.#bind(reusedWithValue(slider));
  /** One line of text. */
  readonly textField = this.#bind(reusedWithValue(textField));
  /** Many lines of text. */
  readonly textArea = this.#bind(textArea);
  /** A number to type or step. */
  readonly numberField = this.#bind(numberField);
  /** Takes and returns 0xRRGGBB. */
  readonly colorPicker = this.#bind(colorPicker);
  /** Shows the content of the chosen tab, and returns its label. */
  readonly tabs = this.#bind(tabs);
  /** Returns whether it is open. */
  readonly collapsible = this.#bind(collapsible);
  /** Lays its content out side by side. */
  readonly row = this.#bind(row);
  /** Lays its content out one below the other. */
  readonly column = this.#bind(column);
  /** Fills rows of so many cells with its content. */
  readonly grid = this.#bind(grid);
  /** Lays its content out one over the other, the last on top. */
  readonly stack = this.#bind(stack);
  /** A button that opens a panel of widgets. Returns whether that is open. */
  readonly popover = this.#bind(popover);
  /** Two panes with a divider that the user can move. */
  readonly split = this.#bind(split);
  /** A column that scrolls. */
  readonly scrollArea: (content: () => void, options?: Parameters<typeof scrollArea>[2]) => void = (content, options) =>
    scrollArea(this.#context, content, options);
  /** Only the rows in view are asked for. */
  readonly list = this.#bind(list);
  /** Only the rows in view are asked for. */
  readonly table = this.#bind(table);
  /** Nodes that open to show their children. Returns the selected ones. */
  readonly tree = <Value>(label: string, roots: readonly Value[], options: TreeOptions<Value>): readonly Value[] =>
    tree(this.#context, label, roots, options);
  /** Lines and bars, with axes and a read-out. */
  readonly plot = this.#bind(plot);
  /** An area that the program draws itself. */
  readonly canvas = this.#bind(canvas);
  /** One of a few choices, all showing. */
  readonly radioGroup = <Value>(
    label: string,
    value: Value,
    choices: readonly Choice<Value>[],
    options?: FieldOptions,
  ): Value => radioGroup(this.#context, label, value, choices, options);
  /** One of many choices, from a menu. */
  readonly select = <Value>(
    label: string,
    value: Value,
    choices: readonly Choice<Value>[],
    options?: SelectOptions,
  ): Value => select(this.#context, label, value, choices, options);

  #bind<Widget extends (context: Context, ...args: never[]) => unknown>(widget: Widget): Bound<Widget> {
    return ((a: never, b: never, c: never, d: never) => widget(this.#context, a, b, c, d)) as Bound<Widget>;
  }
}
