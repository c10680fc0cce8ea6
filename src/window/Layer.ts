import type { Accessible } from "../desktop/accessibility/model";
import type { Raster } from "../graphics/Raster";
import type { Composition } from "../input/Keyboard";
import type { KeyPress } from "../input/KeyPress";
import type { MouseEvent } from "../input/Mouse";
import type { TextPurpose } from "../input/raw";
import type { Rect } from "../support/geometry";

/** A picture that shows above the program's, at a device position in the window. A new look needs a new Overlay. */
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

/** The room that a layer takes along each edge of the window, in logical pixels. */
export type Insets = Partial<Record<"top" | "right" | "bottom", number>>;

/** What menus, scrollbars and widgets plug into a window. The input methods return whether they took the event. */
export interface Layer {
  readonly insets?: Insets;
  /** While true, key presses come here instead of going to the program, and nothing is typed. */
  readonly grabsKeys?: boolean;
  /** While true, it has pop-ups open, and gets the pointer before any layer but one that grabs the keys. */
  readonly grabsPointer?: boolean;
  /** While true, the layers below leave the cursor alone. */
  readonly ownsCursor?: boolean;
  /** What is being typed into it, if anything is. */
  readonly textPurpose?: TextPurpose | undefined;

  /** A press that the program's handlers have seen, and not prevented. */
  key?(press: KeyPress): boolean;
  /** Whether the key's text is about to go into it, so that no other layer may take the key. */
  isTyping?(press: KeyPress): boolean;
  text?(text: string, time: number): boolean;
  composition?(composition: Composition): void;
  /** Hands the program a half-typed value, unless `cause` is a key or a click that goes on editing it. */
  finishEdit?(cause?: KeyPress | MouseEvent): void;
  /** Returns whether it carried out this menu role, such as `copy`. */
  edit?(role: string): boolean;
  /** It comes here before it goes to the program. */
  pointer?(event: MouseEvent): boolean;
  /** The release of the button that is down will not come, so a drag ends here and nothing is clicked. */
  endPress?(): void;

  /** Brings `textPurpose` up to date, for a key that comes before the first frame. */
  prepare?(): void;
  /** Paints into the framebuffer and flushes. With `afresh` the program's data may have changed. */
  paint?(afresh: boolean): void;
  /** What it shows above the framebuffer, bottom first. */
  overlays?(): Overlay[];
  /** Brings its pop-ups up to date on the screen, and gives their pictures, bottom first. */
  showPopups?(): Overlay[];
  find?(label: string): Findable | undefined;
  /** What it adds to its window for a screen reader. It is asked only while one is listening. */
  accessibles?(): readonly Accessible[];
  /** Whether a part of it has the window's focus. */
  readonly holdsFocus?: boolean;

  /** The size, scale, theme or insets have changed, or the window has opened. */
  changed?(): void;
  focusChanged?(focused: boolean): void;
  closed?(): void;
}
