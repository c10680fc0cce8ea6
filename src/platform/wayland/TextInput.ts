import { type Composition, NO_COMPOSITION } from "../../input/Keyboard";
import { clamp, isSameRect, type Rect } from "../../support/geometry";
import type { Place, SeatState, SeatWindow } from "./contracts";
import type { WlObject } from "./messages";

const NO_HINTS = 0;
const NORMAL_PURPOSE = 0;
const FARTHEST = 2 ** 20;

/** The method counts in bytes, and gives -1 for a caret that is not shown. */
function compositionOf(text: string, caret: number): Composition {
  return { text, cursor: caret < 0 ? text.length : Buffer.from(text).subarray(0, caret).toString().length };
}

/** Methods space their syllables out for show, and leave that out when they commit them as they are. */
const withoutSpacing = (text: string): string => text.replace(/[\s']/g, "");

/**
 * The input method, through text-input-v3. The compositor gives it the keys, and we get what it makes of them.
 * The protocol cannot ask it to commit, so what it shows is taken as text, and the method is then started afresh.
 */
export class TextInput {
  readonly #seat: SeatState;
  readonly #object: WlObject<"zwp_text_input_v3">;
  #place: Place | undefined;
  #isEnabled = false;
  #caret: Rect | undefined;
  #commits = 0;
  /** What the method said before it had seen this many commits belongs to a composition that has ended. */
  #freshFrom = 0;
  #shown: { window: SeatWindow; text: string } | undefined;
  /** What we last took as text. Some methods commit it too when they are reset. */
  #taken = "";
  /** The method's last word, if that was to show nothing. */
  #clearing: { isByClick: boolean; posted: (() => void) | undefined } | undefined;

  constructor(seat: SeatState, object: WlObject<"zwp_text_input_v3">) {
    let next = { composition: NO_COMPOSITION, text: "" };
    this.#seat = seat;
    this.#object = object.on({
      enter: (surface) => {
        this.leave(this.#place);
        this.#place = seat.places.get(surface);
        this.follow();
      },
      leave: () => this.leave(this.#place),
      preedit_string: (text, caret) => Object.assign(next, { composition: compositionOf(text, caret) }),
      commit_string: (text) => Object.assign(next, { text }),
      done: (serial) => {
        const [{ composition, text }, window] = [next, this.#place?.window];
        next = { composition: NO_COMPOSITION, text: "" };
        const isEmpty = text === "" && composition.text === "";
        // A method that takes the keyboard between a press and its release may keep the release.
        if (!isEmpty) seat.keyboard?.stopRepeating();
        if (!window) return;
        const clearing = { isByClick: false };
        window.inOrder(() => {
          if (clearing.isByClick) this.commitShown();
          else this.#apply(window, text, serial < this.#freshFrom ? undefined : composition);
        });
        this.#clearing = isEmpty ? Object.assign(clearing, { posted: seat.connection.lastPosted }) : undefined;
      },
    });
  }

  /** Tells the method whether the focused window takes text, and where. */
  follow(): void {
    const place = this.#place;
    const isWanted = place?.window.purpose === "text";
    const caret = isWanted ? caretOn(place) : undefined;
    if (isWanted === this.#isEnabled && isSameRect(caret, this.#caret)) return;
    this.#seat.connection.wire.batched(() => {
      if (isWanted !== this.#isEnabled) this.#object.send(isWanted ? "enable" : "disable");
      if (isWanted) this.#object.send("set_content_type", NO_HINTS, NORMAL_PURPOSE);
      if (caret) this.#object.send("set_cursor_rectangle", caret.x, caret.y, caret.width, caret.height);
      this.#commit();
    });
    this.#isEnabled = isWanted;
    this.#caret = caret;
  }

  /** For the handler of a button's press. GNOME throws the composition away just before it sends one. */
  buttonPressed(): void {
    const clearing = this.#clearing;
    if (clearing && clearing.posted === this.#seat.connection.lastPosted) clearing.isByClick = true;
  }

  /** Ends a window's composition, and gives what was showing. */
  takeShown(window: SeatWindow): string {
    if (this.#shown?.window !== window) return "";
    const { text } = this.#shown;
    this.#shown = undefined;
    this.#taken = text;
    this.#disable();
    this.#freshFrom = this.#commits;
    this.follow();
    return text;
  }

  commitShown(): void {
    const window = this.#shown?.window;
    const text = window && this.takeShown(window);
    window?.routing?.composition(NO_COMPOSITION);
    if (text) window?.routing?.text(text, 0);
  }

  /** It is also what a compositor says when the method has ended. */
  leave(place: Place | undefined): void {
    if (!place || place !== this.#place) return;
    this.#disable();
    this.#place = undefined;
    place.window.inOrder(() => this.commitShown());
  }

  close(): void {
    this.leave(this.#place);
    this.#object.destroy();
  }

  #disable(): void {
    if (!this.#isEnabled) return;
    this.#isEnabled = false;
    this.#caret = undefined;
    this.#object.send("disable");
    this.#commit();
  }

  #commit(): void {
    this.#object.send("commit");
    this.#commits++;
  }

  /** A composition ends before its text arrives, and the next one starts after that. */
  #apply(window: SeatWindow, text: string, composition: Composition | undefined): void {
    const isEcho = text !== "" && withoutSpacing(text) === withoutSpacing(this.#taken) && this.#taken !== "";
    if (text !== "" || composition?.text) this.#taken = "";
    // Text that nobody asked for, as from an emoji picker, must not land in a password.
    if (window.purpose !== "text") return;
    if (text !== "" && !isEcho) {
      this.#shown = undefined;
      window.routing?.composition(NO_COMPOSITION);
      window.routing?.text(text, 0);
    }
    if (!composition || window.purpose !== "text") return;
    const isStart = !this.#shown && composition.text !== "";
    this.#shown = composition.text === "" ? undefined : { window, text: composition.text };
    window.routing?.composition(composition);
    if (!isStart) return;
    // GNOME notes where the caret is on the screen only when it is told, and the window may have moved since.
    this.#caret = undefined;
    this.follow();
  }
}

function caretOn({ window: { caret, surface }, offset }: Place): Rect | undefined {
  if (!caret) return undefined;
  const logical = (length: number): number => clamp(Math.round(length / surface.scale), -FARTHEST, FARTHEST);
  const { x, y, width, height } = caret;
  return { x: logical(x) - offset.x, y: logical(y) - offset.y, width: logical(width), height: logical(height) };
}
