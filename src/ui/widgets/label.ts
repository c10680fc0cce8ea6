import type { Context } from "../Context";
import { NO_OPTIONS, type WidgetOptions } from "../Node";
import type { Selectable } from "../text/labels/interaction";
import { Label, type LabelStyle } from "../text/labels/Label";
import { joinSpans, type LabelSpan } from "../text/labels/spans";

const load = { interaction: (): typeof import("../text/labels/interaction") => require("../text/labels/interaction") };

/** For `ui.label` and `ui.heading`. */
export interface LabelOptions extends WidgetOptions, LabelStyle {
  /**
   * Lets the user select and copy the text. Labels that are given the same `paragraphs` share one selection, and
   * `index` tells which of those texts this label shows.
   */
  selectable?: Selectable;
  /** Has a screen reader speak it when it appears or changes. Its role is then "alert". */
  alert?: boolean;
}

type Content = string | readonly LabelSpan[];

const isLink = (span: LabelSpan): boolean => typeof span !== "string" && span.onClick !== undefined;
let interaction: ReturnType<typeof load.interaction> | undefined;

function text(context: Context, role: string, content: Content, options: LabelOptions): void {
  const spans: readonly LabelSpan[] | undefined = Array.isArray(content) ? content : undefined;
  const whole = spans ? joinSpans(spans) : typeof content === "number" ? `${content}` : (content as string);
  // The options have not been checked yet.
  const node = context.add(options?.alert ? "alert" : role, whole, options);
  const { selectable = false } = options;
  const label = node.remember(() => new Label(node));
  label.attach(node, spans, options);
  label.interaction = undefined;
  if (selectable === false && !spans?.some(isLink)) return;
  interaction ??= load.interaction();
  interaction.addInteraction(context, label, spans ?? [], selectable);
}

export function label(context: Context, content: Content, options: LabelOptions = NO_OPTIONS): void {
  text(context, "text", content, options);
}

export function heading(context: Context, content: Content, options: LabelOptions = NO_OPTIONS): void {
  text(context, "heading", content, options);
}
