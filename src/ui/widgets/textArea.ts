import type { TextSpan } from "../../graphics/text/spans";
import { checkStyle } from "../../graphics/text/style";
import { checkBoolean, checkChoice, checkFunction, checkObject, checkRange, checkString } from "../../support/errors";
import { textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { CONTROL_WIDTH, controlHeight } from "../look";
import type { FieldOptions, Node } from "../Node";
import { TextControl } from "../text/TextControl";
import { showError } from "./field";

/** What `textArea` takes. */
export interface TextAreaOptions extends FieldOptions {
  /** Shown while it is empty. */
  placeholder?: string;
  /** The text can be selected and copied, but not changed. */
  readOnly?: boolean;
  /** A family, such as `"monospace"`. Default: the theme's. */
  font?: string;
  /** Default true. Without it, long lines scroll sideways. */
  wrap?: boolean;
  /** With `"indent"`, Tab and Shift+Tab indent, Enter keeps the indentation, and Ctrl+Tab moves the focus. */
  tab?: "focus" | "indent";
  /** Indents by so many spaces, from 1 to 16. Default: by a tab. */
  indent?: number;
  /** Numbers the lines, from 1. */
  lineNumbers?: boolean;
  /** Gives the spans of a line, which must join to its text. It is asked only for lines in view. `index` counts from 0. */
  highlight?: (line: string, index: number) => readonly TextSpan[];
  /** Called when the selection or the caret has moved, with offsets into the value. */
  onSelect?: (start: number, end: number) => void;
  /** Starts at the end and follows it, until the user scrolls away. Returning there resumes it. */
  stickToEnd?: boolean;
}

/** Whether it gets its height from outside. A group that does not grow is only as high as what is in it. */
function isSqueezable({ options, parent }: Node): boolean {
  const hugs = parent?.role === "group" && !parent.options.grow && parent.options.height === undefined;
  return Boolean(options.grow) && !hugs;
}

export function textArea(context: Context, label: string, value: string, options: TextAreaOptions = {}): string {
  const { theme } = context;
  const { placeholder = "", readOnly = false, font = theme.font, wrap = true } = checkObject("options", options);
  const { tab = "focus", indent, lineNumbers = false, highlight, onSelect, stickToEnd = false } = options;
  const style = { ...textStyle(theme), font };
  checkStyle(style);
  checkString("value", value);
  checkString("placeholder", placeholder);
  checkBoolean("readOnly", readOnly);
  checkBoolean("wrap", wrap);
  const indents = checkChoice("tab", tab, ["focus", "indent"]) === "indent" && !readOnly;
  const unit = indent === undefined ? "\t" : " ".repeat(checkRange("indent", indent, 1, 16));
  checkBoolean("lineNumbers", lineNumbers);
  checkBoolean("stickToEnd", stickToEnd);
  if (highlight !== undefined) checkFunction("highlight", highlight);
  if (onSelect !== undefined) checkFunction("onSelect", onSelect);
  const node = context.add("textbox", label, options, "multiline");
  const control = node.remember(() => new TextControl(node, true));
  control.editor.rules = { readOnly, secret: false, maxLength: Infinity };
  const current = control.exchange(node, value);
  control.attach(node, {
    style,
    placeholder,
    wrap,
    lineNumbers,
    highlight,
    indent: indents ? unit : undefined,
    sticksToEnd: stickToEnd,
    selected: onSelect,
  });
  showError(node, options);
  node.caption = "above";
  node.value = current;
  node.measure = () => ({ width: 1.5 * CONTROL_WIDTH, height: (isSqueezable(node) ? 1 : 4) * controlHeight(theme) });
  return current;
}
