import type { Step } from "../../input/InputStream";
import type { TextPurpose } from "../../input/raw";
import type { Rect } from "../../support/geometry";
import type { InputListener, ToplevelListener, WindowInput } from "../Backend";
import type { SeatWindow } from "./contracts";
import type { Seat } from "./Seat";
import type { WaylandSurface } from "./WaylandSurface";

/** One window's focus, and what it wants of the pointer and the input method. */
export class WaylandInput implements WindowInput, SeatWindow {
  readonly surface: WaylandSurface;
  focused = false;
  purpose: TextPurpose | null = null;
  caret: Rect | null = null;
  cursor = "default";
  wantsLock = false;
  readonly #seat: Seat;
  readonly #listener: ToplevelListener;
  /** Either gives it the focus. The first lasts through a menu or Alt+Tab, and the second comes before any key. */
  readonly #reasons = { isActive: false, hasKeyboard: false };
  /** Hears of each of them that comes or goes, and says whether the window is then minimised. */
  readonly #onAttention: (has: boolean) => boolean;
  #closed = false;

  constructor(seat: Seat, surface: WaylandSurface, listener: ToplevelListener, onAttention: (has: boolean) => boolean) {
    this.#seat = seat;
    this.surface = surface;
    this.#listener = listener;
    this.#onAttention = onAttention;
  }

  get routing(): InputListener | null {
    return this.#closed ? null : this.#listener.routing;
  }

  get readsKeys(): boolean {
    return this.purpose !== null || this.#listener.readsKeys;
  }

  keyTaker(): SeatWindow {
    const taker = this.routing?.keyTaker();
    return taker instanceof WaylandInput ? taker : this;
  }

  setCursor(name: string): void {
    this.cursor = name;
    this.#seat.pointer?.showCursor();
  }

  setPointerLock(locked: boolean): void {
    this.wantsLock = locked;
    this.#seat.pointer?.followLock();
  }

  setTextPurpose(purpose: TextPurpose | null): void {
    this.purpose = purpose;
    if (this.focused) this.#followText();
  }

  setTextInputRect(rect: Rect): void {
    this.caret = rect;
    this.#seat.textInput?.follow();
  }

  resetText(): string {
    if (this.focused) this.#seat.keyboard?.resetCompose();
    return this.#seat.textInput?.takeShown(this) ?? "";
  }

  setActive(isActive: boolean): void {
    this.#setReason("isActive", isActive);
  }

  setHasKeyboard(hasKeyboard: boolean): void {
    this.#setReason("hasKeyboard", hasKeyboard);
  }

  inOrder(step: Step): void {
    const { connection, stream } = this.#seat;
    connection.post(() => stream.add(() => this.#closed || step()));
  }

  showing(): void {
    this.#seat.places.set(this.surface.object.id, { window: this, offset: { x: 0, y: 0 } });
  }

  hiding(): void {
    this.#seat.remove(this.surface.object.id);
    this.setActive(false);
  }

  close(): void {
    this.#closed = true;
    this.resetText();
  }

  #setReason(reason: "isActive" | "hasKeyboard", holds: boolean): void {
    if (this.#reasons[reason] === holds) return;
    this.#reasons[reason] = holds;
    const isMinimized = this.#onAttention(holds);
    // weston leaves a minimised window active.
    const { isActive, hasKeyboard } = this.#reasons;
    const focused = hasKeyboard || (isActive && !isMinimized);
    if (!focused) this.#seat.pointer?.focusLost(this);
    this.inOrder(() => {
      if (focused === this.focused) return;
      this.focused = focused;
      this.#seat.pointer?.followLock();
      this.#followText();
      this.#listener.focusChanged(focused);
    });
  }

  #followText(): void {
    this.#seat.textInput?.follow();
    this.#seat.keyboard?.prepareSoon();
  }
}
