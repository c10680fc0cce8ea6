import { Modifier } from "../../input/Keyboard";
import { GROUP_BITS, GROUP_SHIFT, heldModifier, isModifier } from "../../input/keysyms";
import type { Composer } from "../keyboard/Composer";
import type { Keymap, Stroke } from "../keyboard/Keymap";
import type { Place, SeatState, SeatWindow } from "./contracts";
import type { WlObject } from "./messages";
import { XkbLayout } from "./XkbLayout";

const load = {
  keymap: (): typeof import("../keyboard/Keymap") => require("../keyboard/Keymap"),
  composer: (): typeof import("../keyboard/Composer") => require("../keyboard/Composer"),
};

/** X11's keycodes lie this far above the kernel's. */
const KEYCODE_OFFSET = 8;
/** The layout is made ready this long after focus comes: after the first frame, and before anyone can type. */
const PREPARE_AFTER_MS = 40;

/** Names keys as X11 does, repeats them, and takes them through dead keys and Compose. */
export class WaylandKeyboard {
  readonly #seat: SeatState;
  readonly #object: WlObject<"wl_keyboard">;
  readonly #layout = new XkbLayout();
  #loaded: { names: Keymap; composer: Composer } | undefined;
  #repeat = { perSecond: 25, delayMs: 600 };
  #repeating: { keycode: number; timer: Timer } | undefined;
  readonly #down = new Set<number>();
  /** The modifiers that are on only because a key is held. */
  #depressed = 0;
  #preparing: Timer | undefined;

  constructor(seat: SeatState, object: WlObject<"wl_keyboard">) {
    this.#seat = seat;
    this.#object = object.on({
      keymap: (_format, descriptor, size) => {
        this.#layout.read(descriptor, size);
        this.#loaded?.names.layoutChanged();
      },
      enter: (serial, surface, keys) => {
        this.leave(seat.keyboardPlace);
        this.#down.clear();
        for (const key of keys) this.#down.add(key + KEYCODE_OFFSET);
        seat.serial = serial;
        seat.keyboardPlace = seat.places.get(surface);
        seat.keyboardPlace?.window.setHasKeyboard(true);
        seat.onKeyboard?.();
        this.prepareSoon();
      },
      leave: () => this.leave(seat.keyboardPlace),
      key: (serial, time, key, state) => {
        seat.serial = serial;
        if (state !== 0) seat.pressSerial = serial;
        this.#key(key + KEYCODE_OFFSET, state !== 0, time);
        if (state !== 0) this.#down.add(key + KEYCODE_OFFSET);
        else this.#released(key + KEYCODE_OFFSET);
      },
      modifiers: (_serial, depressed, latched, locked, group) => {
        this.#depressed = depressed & ~(latched | locked);
        seat.modifiers = ((depressed | latched | locked) & 255) | ((group << GROUP_SHIFT) & GROUP_BITS);
      },
      repeat_info: (perSecond, delayMs) => {
        this.#repeat = { perSecond, delayMs };
        if (perSecond <= 0) this.stopRepeating();
      },
    });
  }

  get #typing(): { names: Keymap; composer: Composer } {
    this.#loaded ??= {
      names: new (load.keymap().Keymap)(this.#layout),
      composer: new (load.composer().Composer)(this.#layout),
    };
    return this.#loaded;
  }

  /** Does ahead of time what would make the first key slow. A window that only shows something is spared that. */
  prepareSoon(): void {
    clearTimeout(this.#preparing);
    this.#preparing = setTimeout(() => {
      const window = this.#seat.keyboardPlace?.window;
      if (!window?.readsKeys) return;
      const { names, composer } = this.#typing;
      composer.prepare(names.prepare(this.#seat.modifiers & GROUP_BITS), window.purpose !== null);
    }, PREPARE_AFTER_MS).unref();
  }

  resetCompose(): void {
    this.#loaded?.composer.reset();
  }

  leave(place: Place | undefined): void {
    const seat = this.#seat;
    if (!place || place !== seat.keyboardPlace) return;
    const { window } = place;
    seat.keyboardPlace = undefined;
    seat.modifiers &= Modifier.capsLock | Modifier.numLock | GROUP_BITS;
    this.stopRepeating();
    window.inOrder(() => {
      // What is being typed into a modal child goes on when the focus moves there.
      if (window.keyTaker() === window) seat.endTyping();
      window.routing?.keyboardLost();
    });
    window.setHasKeyboard(false);
  }

  close(): void {
    clearTimeout(this.#preparing);
    this.leave(this.#seat.keyboardPlace);
    this.#object.destroy();
    this.#layout.close();
  }

  /** The key is described now, since the layout may have changed again when its turn comes. */
  #key(keycode: number, pressed: boolean, time: number, delayMs = this.#repeat.delayMs): void {
    const { keyboardPlace, modifiers, buttons } = this.#seat;
    const [described] = this.#layout.strokes(modifiers | buttons, keycode, 1);
    if (!keyboardPlace || !described) return;
    const { window } = keyboardPlace;
    window.inOrder(() => this.#offer(window.keyTaker(), { ...described, pressed, time }));
    if (pressed && described.repeats) this.#repeatAfter(delayMs, keycode, time);
    else if (!pressed && keycode === this.#repeating?.keycode) this.stopRepeating();
  }

  /** mutter 48 does not say that a modifier has come up if it was down when a menu took the keyboard. */
  #released(keycode: number): void {
    const bitOf = (key: number): number => heldModifier(this.#layout.strokes(0, key, 1)[0]?.keysym ?? 0);
    this.#down.delete(keycode);
    if (this.#depressed === 0) return;
    const bit = bitOf(keycode) & this.#depressed;
    if (![...this.#down].some((key) => bitOf(key) === bit)) this.#seat.modifiers &= ~bit;
  }

  #repeatAfter(delayMs: number, keycode: number, time: number): void {
    const { connection, stream } = this.#seat;
    this.stopRepeating();
    if (this.#repeat.perSecond <= 0) return;
    const start = performance.now();
    const timer = setTimeout(() => {
      // The release may have come while the program was busy.
      connection.collect();
      if (this.#repeating?.timer !== timer) return;
      const [now, periodMs] = [time + Math.round(performance.now() - start), 1000 / this.#repeat.perSecond];
      if (stream.isWaiting) this.#repeatAfter(periodMs, keycode, now);
      else this.#key(keycode, true, now, periodMs);
    }, delayMs);
    this.#repeating = { keycode, timer };
  }

  stopRepeating(): void {
    clearTimeout(this.#repeating?.timer);
    this.#repeating = undefined;
  }

  /** A screen reader sees each key first. */
  #offer(window: SeatWindow, stroke: Stroke): void {
    const { stream } = this.#seat;
    const { names, composer } = this.#typing;
    const key = names.name(stroke);
    const type = (): void => {
      // A key that the method passes on may be Tab or a shortcut, which must find the text in its field.
      if (stroke.pressed && !isModifier(stroke.keysym)) this.#seat.textInput?.commitShown();
      composer.type(window, stroke, key);
    };
    const isTaken = stream.keyReader?.({ ...key, text: composer.plainText(stroke) }, window.purpose === "password");
    if (isTaken) stream.waitFor(isTaken.then((taken) => (taken ? [] : [type])));
    else type();
  }
}
