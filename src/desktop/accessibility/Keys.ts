import { isDeadKey } from "../../input/keysyms";
import type { RawKey } from "../../input/raw";
import { type Bus, BusError, ErrorName } from "../bus";

const NOTIFY = {
  destination: "org.a11y.atspi.Registry",
  path: "/org/a11y/atspi/registry/deviceeventcontroller",
  interface: "org.a11y.atspi.DeviceEventController",
  member: "NotifyListenersSync",
};
const PATIENCE_MS = 400;

const types = ({ text, keysym }: RawKey): boolean => /\P{Cc}/u.test(text) || isDeadKey(keysym);
const short = (number: number): number => (number << 16) >> 16;

/** Shows each key to the screen reader, which echoes it, or takes it as a command. */
export class Keys {
  readonly #bus: Bus;
  /** The keycodes of keys that it has taken and that are still down, such as its own modifier. */
  readonly #taken = new Set<number>();
  /** The keycodes of keys whose press it was not shown. */
  readonly #hidden = new Set<number>();
  /** From a key that got no answer in time, until one does. Meanwhile no key waits. */
  #isSilent = false;

  constructor(bus: Bus) {
    this.#bus = bus;
  }

  /** Releases go to whichever window has the focus, so those of held keys may never come. */
  forgetHeld(): void {
    this.#taken.clear();
  }

  offer(key: RawKey, isSecret: boolean): Promise<boolean> | undefined {
    const { keycode, pressed } = key;
    // Letters that follow the reader's own modifier are commands, also in a password field.
    const isHidden = pressed ? isSecret && types(key) && this.#taken.size === 0 : this.#hidden.has(keycode);
    if (pressed && isHidden) this.#hidden.add(keycode);
    else this.#hidden.delete(keycode);
    if (isHidden) return undefined;
    if (!pressed) this.#taken.delete(keycode);
    const mayWait = pressed && !this.#isSilent;
    const answer = this.#notify(key);
    if (!mayWait) return undefined;
    return answer.then((isTaken) => {
      if (isTaken) this.#taken.add(keycode);
      return isTaken;
    });
  }

  async #notify({ pressed, keysym, keycode, state, time, text }: RawKey): Promise<boolean> {
    const isText = /^[^\p{Cc}\s]+$/u.test(text);
    // Without a text, the client names the key by its keysym.
    const event = [Number(!pressed), keysym | 0, short(keycode), short(state), time | 0, isText ? text : "", isText];
    try {
      const [isTaken] = await this.#bus.call<[boolean]>(NOTIFY, "(uinnisb)", [event], {
        timeoutMs: PATIENCE_MS,
        gives: "b",
      });
      this.#isSilent = false;
      return isTaken;
    } catch (error) {
      this.#isSilent = error instanceof BusError && error.errorName === ErrorName.noReply;
      return false;
    }
  }
}
