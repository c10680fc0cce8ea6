import type { Raster } from "../graphics/Raster";
import type { Composition, KeyEvent } from "../input/Keyboard";
import type { MouseEvent } from "../input/Mouse";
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
  key?(event: KeyEvent): boolean;
  /** `withAlt` marks text that was typed with Alt, which the program does not get. */
  text?(text: string, withAlt: boolean): boolean;
  /** It comes here before it goes to the program. */
  pointer?(event: MouseEvent): boolean;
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
  isTyping(event: KeyEvent): boolean;
  composition(composition: Composition): void;
  /** Returns whether a focused text widget carried out this menu role. */
  edit(role: string): boolean;
  /** Paints and flushes. */
  redraw(): void;
}
