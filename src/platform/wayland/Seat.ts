import type { InputStream } from "../../input/InputStream";
import type { Connection } from "./Connection";
import type { Grab, Place, SeatState } from "./contracts";
import type { WlObject } from "./messages";
import type { Offers } from "./Offers";
import type { TextInput } from "./TextInput";
import type { WaylandKeyboard } from "./WaylandKeyboard";
import type { WaylandPointer } from "./WaylandPointer";

const load = {
  keyboard: (): typeof import("./WaylandKeyboard") => require("./WaylandKeyboard"),
  pointer: (): typeof import("./WaylandPointer") => require("./WaylandPointer"),
  textInput: (): typeof import("./TextInput") => require("./TextInput"),
  offers: (): typeof import("./Offers") => require("./Offers"),
};

const Capability = { pointer: 1, keyboard: 2, touch: 4 } as const;

/** The compositor's first seat, with its devices as they come and go. The pointer is taken up after the first frame. */
export class Seat implements SeatState {
  readonly connection: Connection;
  readonly stream: InputStream;
  readonly places = new Map<number, Place>();
  object: WlObject<"wl_seat"> | undefined;
  grab: Grab | undefined;
  modifiers = 0;
  buttons = 0;
  serial = 0;
  pressSerial = 0;
  keyboardPlace: Place | undefined;
  onKeyboard: (() => void) | undefined;
  pointer: WaylandPointer | undefined;
  keyboard: WaylandKeyboard | undefined;
  textInput: TextInput | undefined;
  offers: Offers | undefined;
  #capabilities = 0;
  #takesKeyboard = false;
  #isStarted = false;

  constructor(connection: Connection, stream: InputStream) {
    this.connection = connection;
    this.stream = stream;
    connection.watch("wl_seat", (bind) => {
      if (this.object) return () => {};
      this.object = bind().on({
        capabilities: (capabilities) => {
          this.#capabilities = capabilities;
          this.#followDevices();
        },
      });
      return () => this.close();
    });
  }

  /**
   * For before a window can get the focus. Devices that come later miss what comes with it: the selection and a fresh
   * serial on weston, and the input method on sway.
   */
  expectFocus(): void {
    if (this.#takesKeyboard) return;
    this.#takesKeyboard = true;
    this.#followDevices();
  }

  start(): void {
    if (this.#isStarted) return;
    this.#isStarted = true;
    this.#followDevices();
  }

  endTyping(): void {
    this.keyboard?.resetCompose();
    this.textInput?.commitShown();
  }

  setGrab(grab: Grab | undefined): void {
    this.grab = grab;
    this.pointer?.grabChanged();
  }

  /** For a surface that is about to be destroyed. Compositors send no `leave` for one that has gone. */
  remove(surface: number): void {
    const place = this.places.get(surface);
    this.places.delete(surface);
    for (const device of [this.pointer, this.keyboard, this.textInput]) device?.leave(place);
    this.pointer?.followLock();
  }

  close(): void {
    for (const device of [this.pointer, this.keyboard, this.textInput, this.offers]) device?.close();
    this.object?.destroy();
    this.pointer = this.keyboard = this.textInput = this.offers = this.object = undefined;
  }

  #followDevices(): void {
    const { object } = this;
    if (!object || !this.#takesKeyboard) return;
    const has = (capability: number): boolean => (this.#capabilities & capability) !== 0;
    this.connection.wire.batched(() => {
      if (has(Capability.keyboard))
        this.keyboard ??= new (load.keyboard().WaylandKeyboard)(this, object.send("get_keyboard"));
      else {
        this.keyboard?.close();
        this.keyboard = undefined;
      }
      this.offers ??= new (load.offers().Offers)(this, object);
      const texts = this.connection.get("zwp_text_input_manager_v3");
      if (texts) this.textInput ??= new (load.textInput().TextInput)(this, texts.send("get_text_input", object));
      if (!this.#isStarted) return;
      if (has(Capability.pointer | Capability.touch)) this.pointer ??= new (load.pointer().WaylandPointer)(this);
      this.pointer?.followDevices(object, has(Capability.pointer), has(Capability.touch));
    });
  }
}
