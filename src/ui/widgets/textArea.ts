import { checkStyle } from "../../graphics/text/style";
import { checkBoolean, checkObject, checkString } from "../../support/errors";
import { textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { CONTROL_WIDTH, controlHeight } from "../look";
import type { WidgetOptions } from "../Node";
import { TextControl } from "../text/TextControl";

/** What `textArea` takes. */
export interface TextAreaOptions extends WidgetOptions {
  /** Shown while it is empty. */
  placeholder?: string;
  /** The text can be selected and copied, but not changed. */
  readOnly?: boolean;
  /** A family, such as `"monospace"`. Default: the theme's. */
  font?: string;
  /** Default true. Without it, long lines scroll sideways. */
  wrap?: boolean;
}

export function textArea(context: Context, label: string, value: string, options: TextAreaOptions = {}): string {
  const { theme } = context;
  const { placeholder = "", readOnly = false, font = theme.font, wrap = true } = checkObject("options", options);
  const style = { ...textStyle(theme), font };
  checkStyle(style);
  checkString("value", value);
  checkString("placeholder", placeholder);
  checkBoolean("readOnly", readOnly);
  checkBoolean("wrap", wrap);
  const node = context.add("textbox", label, options);
  const control = node.remember(() => new TextControl(node, true));
  control.editor.rules = { readOnly, secret: false, maxLength: Infinity };
  const current = control.exchange(node, value);
  control.attach(node, { style, placeholder, wrap, changed: (text) => node.commit(text) });
  node.caption = "above";
  node.value = current;
  node.measure = () => ({ width: 1.5 * CONTROL_WIDTH, height: 4 * controlHeight(theme) });
  return current;
}
