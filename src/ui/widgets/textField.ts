import { checkBoolean, checkFunction, checkObject, checkRange, checkString } from "../../support/errors";
import { textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { CONTROL_WIDTH, controlHeight } from "../look";
import type { FieldOptions } from "../Node";
import { graphemeStops } from "../text/boundaries";
import { mask } from "../text/ShownParagraph";
import { TextControl } from "../text/TextControl";
import { showError } from "./field";

/** What `textField` takes. */
export interface TextFieldOptions extends FieldOptions {
  /** Shown while it is empty. */
  placeholder?: string;
  /** Shows bullets, also in the tree, and allows neither copying nor undo. */
  password?: boolean;
  /** The text can be selected and copied, but not changed. */
  readOnly?: boolean;
  /** The user can make the value no longer than this, in UTF-16 units. */
  maxLength?: number;
  /** Called for Enter. */
  onSubmit?: (value: string) => void;
}

export function textField(context: Context, label: string, value: string, options: TextFieldOptions = {}): string {
  const {
    placeholder = "",
    password = false,
    readOnly = false,
    maxLength = Infinity,
    onSubmit,
  } = checkObject("options", options);
  const rules = {
    secret: checkBoolean("password", password),
    readOnly: checkBoolean("readOnly", readOnly),
    maxLength: Math.floor(checkRange("maxLength", maxLength, 0, Infinity)),
  };
  checkString("value", value);
  checkString("placeholder", placeholder);
  if (onSubmit !== undefined) checkFunction("onSubmit", onSubmit);
  const node = context.add("textbox", label, options);
  const control = node.remember(() => new TextControl(node, false));
  control.editor.rules = rules;
  const current = control.exchange(node, value);
  control.attach(node, {
    style: textStyle(context.theme),
    placeholder,
    submit: onSubmit && (() => context.host.runner.run(() => onSubmit(current))),
  });
  node.caption = "left";
  node.value = password ? mask(current) : current;
  if (password) {
    const stops = graphemeStops(current);
    const [start, end] = control.editor.selection;
    node.state = { ...node.state, selection: [stops.indexOf(start), stops.indexOf(end)] };
  }
  showError(node, options);
  node.measure = () => ({ width: CONTROL_WIDTH, height: controlHeight(context.theme) });
  return current;
}
