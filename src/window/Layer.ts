import type { Raster } from "../graphics/Raster";
import type { Composition } from "../input/Keyboard";
import type { KeyPress } from "../input/KeyPress";
import type { MouseEvent } from "../input/Mouse";
import type { TextPurpose } from "../input/raw";
import type { Rect } from "../support/geometry";

/** A picture that shows above the program's, at a device position. It is replaced, never changed. */
export interface Overlay {
  readonly picture: Raster;
  readonly left: number;
  readonly top: number;
}

/** A menu item or a widget, as a test or a screen reader sees it. */
export interface Element {
  role: string;
  /** As displayed. */
  label: string;
  value: unknown;
  enabled: boolean;
  /** In logical pixels. */
  bounds: Rect;
}

export interface Findable extends Element {
  /** Scrolls it into view. */
  reveal?(): void;
}

/** What menus, scrollbars and widgets plug into a window. The input methods return whether they took the event. */
export interface Layer {
  /** While true, key presses come here instead of going to the program. */
  readonly grabsKeys?: boolean;
  /** A press that the program's handlers have seen, and not prevented. */
  key?(press: KeyPress): boolean;
  text?(text: string, time: number): boolean;
  /** It comes here before it goes to the program. */
  pointer?(event: MouseEvent): boolean;
  /** The release of the button that is down will not come, so a drag ends here and nothing is clicked. */
  endPress?(): void;
  /** Bottom first. */
  overlays?(): Overlay[];
  find?(label: string): Findable | undefined;
  /** The size, scale, theme or menu bar has changed, or the window has opened. */
  changed?(): void;
  focusChanged?(focused: boolean): void;
  closed?(): void;
}

export interface WidgetLayer extends Layer {
  /** Whether a frame is about to be painted. */
  readonly isBusy: boolean;
  /** Whether the key's text is about to go into a field, so that it is no accelerator. */
  isTyping(press: KeyPress): boolean;
  /** What the focused widget takes, if it takes text. */
  readonly textPurpose: TextPurpose | undefined;
  /** Hands the program a half-typed value, unless `cause` is a key or a click that goes on editing it. */
  finishEdit(cause?: KeyPress | MouseEvent): void;
  composition(composition: Composition): void;
  /** Returns whether a focused text widget carried out this menu role. */
  edit(role: string): boolean;
  /** Paints and flushes. */
  redraw(): void;
}
