import type { Window } from "../../app/Window";
import type { KeyEvent } from "../../input/Keyboard";
import { toPress } from "../../input/KeyPress";
import { checkChoice, checkObject, checkRange, checkString, wrongType } from "../../support/errors";
import { clamp } from "../../support/geometry";
import { internal } from "../../support/internal";
import { textStyle } from "../../theme/parts";
import { controlHeight, GAP } from "../look";
import type { Mounted } from "../mount";
import type { UiElement } from "../walks";
import { checkParent, Dialog } from "./Dialog";
import { BADGE_SIZE, badge } from "./icons";

/** What `showMessageBox` takes. */
export interface MessageBoxOptions {
  message: string;
  /** Smaller text below the message. */
  detail?: string;
  /** Up to 16 labels, from left to right. Default: "OK". */
  buttons?: readonly string[];
  /** Default: the parent's. */
  title?: string;
  /** The sign beside the message. Default "none". */
  type?: "none" | "info" | "question" | "warning" | "error";
  /** The button that starts with the focus, so that Enter takes it. Default 0. */
  defaultId?: number;
  /** The answer for Escape and closing. Default: the first button labelled "Cancel" or "No", or else 0. */
  cancelId?: number;
}

const MOST_BUTTONS = 16;
const MOST_CHARACTERS = 100_000;
const MARGIN = 20;
const BESIDE_BADGE = 16;
/** Around the content of a scroll area. */
const INSET = 4;

function checkText(name: string, text: unknown): string {
  const checked = checkString(name, text);
  if (checked.length > MOST_CHARACTERS) throw new RangeError(`${name} must have at most ${MOST_CHARACTERS} characters`);
  return checked;
}

function checkIndex(name: string, index: number, least: number, most: number): number {
  if (!Number.isInteger(checkRange(name, index, least, most))) throw new RangeError(`${name} must be a whole number`);
  return index;
}

function readOptions(options: MessageBoxOptions, parentTitle: string): Required<MessageBoxOptions> {
  const { message, detail = "", buttons = [], title = parentTitle, type = "none" } = checkObject("options", options);
  if (!Array.isArray(buttons)) throw wrongType("buttons", "an array of strings", buttons);
  if (buttons.length > MOST_BUTTONS) throw new RangeError(`buttons must have at most ${MOST_BUTTONS} labels`);
  const labels = buttons.length > 0 ? Array.from(buttons, (label) => checkText("each of buttons", label)) : ["OK"];
  const refusal = labels.findIndex((label) => /^(cancel|no)$/i.test(label));
  return {
    message: checkText("message", message),
    detail: checkText("detail", detail),
    buttons: labels,
    title: checkString("title", title),
    type: checkChoice("type", type, ["none", "info", "question", "warning", "error"]),
    defaultId: checkIndex("defaultId", options.defaultId ?? 0, 0, labels.length - 1),
    cancelId: checkIndex("cancelId", options.cancelId ?? Math.max(0, refusal), -1, MOST_BUTTONS),
  };
}

/** Shows a message in a modal window, and resolves to the index of the button that was chosen. */
export async function showMessageBox(window: Window, options: MessageBoxOptions): Promise<number> {
  checkParent(window);
  const { message, detail, buttons, title, type, defaultId, cancelId } = readOptions(options, window.title);
  const { surface, scale } = window;
  const { theme } = window[internal];
  const em = theme.fontSize;
  const plain = textStyle(theme);
  const strong = { size: Math.round(em * 1.15), weight: "bold" } as const;
  const sign = type === "none" ? undefined : badge(type, scale);

  const widths = buttons.map((label) =>
    clamp(Math.ceil(surface.measureText(label, plain).width) + 28, Math.round(6.5 * em), 24 * em),
  );
  const rowWidth = widths.reduce((sum, each) => sum + each + GAP, -GAP);
  const stacked = rowWidth > 52 * em;
  const inner = Math.ceil(Math.max(30 * em, stacked ? 0 : rowWidth));
  const maxWidth = inner - 2 * INSET - (sign ? BADGE_SIZE + BESIDE_BADGE : 0);
  const textHeight =
    Math.ceil(surface.measureText(message, { ...plain, ...strong, maxWidth }).height) +
    (detail ? GAP + Math.ceil(surface.measureText(detail, { ...plain, maxWidth }).height) : 0);
  const bodyHeight = Math.ceil(clamp(textHeight + 2 * INSET, sign ? BADGE_SIZE : 0, 26 * em));
  const buttonsHeight = (stacked ? buttons.length : 1) * (controlHeight(theme) + GAP) - GAP;

  const size = { width: inner + 2 * MARGIN, height: bodyHeight + buttonsHeight + 3 * MARGIN };
  const dialog = new Dialog(window, { title, ...size, resizable: false }, cancelId);
  const view = dialog.open(
    (ui) => {
      const text = (): void => {
        ui.label(message, strong);
        if (detail) ui.label(detail, { muted: true });
      };
      const body = (): void => {
        if (sign) ui.image(sign, { label: type, width: BADGE_SIZE, height: BADGE_SIZE });
        ui.scrollArea(text, { grow: true, height: bodyHeight, justify: "center" });
      };
      const choices = (): void => {
        for (const [index, label] of buttons.entries()) {
          const primary = index === defaultId;
          if (ui.button(label, { primary, autofocus: primary, width: stacked ? inner : widths[index] }))
            dialog.finish(index);
        }
      };
      ui.column(
        () => {
          ui.row(body, { gap: BESIDE_BADGE, align: "start" });
          if (stacked) ui.column(choices);
          else ui.row(choices, { justify: "end" });
        },
        { gap: MARGIN },
      );
    },
    MARGIN,
    () => dialog.finish(defaultId),
  );
  dialog.window.keyboard.onKeyPress((event) => stepThroughButtons(dialog.window, view, event));
  return dialog.answer;
}

/** The arrow keys move the focus as Tab does, but only from one button to another. */
function stepThroughButtons(window: Window, view: Mounted, event: KeyEvent): void {
  const press = toPress({ text: "", time: 0 }, event);
  const step = { Left: -1, Up: -1, Right: 1, Down: 1 }[press.key];
  if (!step) return;
  const buttonsIn = (element: UiElement | null): UiElement[] =>
    element?.role === "button" ? [element] : (element?.children.flatMap(buttonsIn) ?? []);
  const buttons = buttonsIn(view.tree());
  const index = buttons.findIndex(({ state }) => state.focused);
  if (index < 0 || !buttons[index + step]) return;
  event.preventDefault();
  window[internal].layers.key({ ...press, key: "Tab", shift: step < 0 });
}
