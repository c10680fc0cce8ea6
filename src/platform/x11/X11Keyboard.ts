import type { InputStream, Step } from "../../input/InputStream";
import { NO_COMPOSITION } from "../../input/Keyboard";
import { Composer, type TypedInto } from "../keyboard/Composer";
import type { Stroke } from "../keyboard/Keymap";
import type { Connection, XEvent } from "./Connection";
import { strokeOf, X11Keymap } from "./X11Keymap";
import type { Answer, Output } from "./xim/Context";
import type { Client, InputMethod } from "./xim/InputMethod";

/** A window, as the keyboard sees it. */
export interface Typist extends Client, TypedInto {
  readonly getsKeys: boolean;
}

const load = { method: (): typeof import("./xim/InputMethod") => require("./xim/InputMethod") };

/** Takes each key through the input method, if the window wants one, and then through dead keys and Compose. */
export class X11Keyboard {
  readonly keymap: X11Keymap;
  readonly #connection: Connection;
  readonly #stream: InputStream;
  readonly #composer: Composer;
  readonly #methodName = /@im=(?!none\b|local\b)([^@\0]+)/.exec(process.env.XMODIFIERS ?? "")?.[1];
  #method: InputMethod<Typist> | undefined;

  constructor(connection: Connection, stream: InputStream) {
    this.#connection = connection;
    this.#stream = stream;
    this.keymap = new X11Keymap(connection);
    this.#composer = new Composer(this.keymap);
  }

  /** Does ahead of time what would make the first key slow. */
  prepare(typist: Typist): void {
    const strokes = this.keymap.names.prepare(this.keymap.followGroup());
    this.#composer.prepare(strokes, typist.purpose !== null);
  }

  /** The window's focus, purpose or caret has changed. */
  follow(typist: Typist): void {
    if (typist.getsKeys && typist.purpose === "text") this.#loadMethod()?.focus(typist);
    else this.#method?.blur(typist);
  }

  key(typist: Typist, event: XEvent): void {
    const stroke = strokeOf(event);
    const isTaken = this.#stream.keyReader?.(
      { ...this.keymap.names.name(stroke), text: this.#composer.plainText(stroke) },
      typist.purpose === "password",
    );
    if (!isTaken) this.#filter(typist, stroke);
    else this.#stream.waitFor(isTaken.then((taken) => (taken ? [] : [() => this.#filter(typist, stroke)])));
  }

  #filter(typist: Typist, stroke: Stroke): void {
    if (!typist.routing) return;
    const answer = typist.purpose === "text" ? this.#loadMethod()?.filter(typist, stroke) : undefined;
    if (!answer) this.#type(typist, stroke);
    else this.#stream.waitFor(answer.then((given) => this.#stepsAfter(typist, stroke, given)));
  }

  /** Runs the step once all that is half typed has been committed or given up. */
  afterTyping(step: Step): void {
    this.#composer.reset();
    const finishing = this.#method?.finish();
    if (!finishing) step();
    else this.#stream.waitFor(finishing.then(({ client, outputs }) => [...this.#steps(client, outputs), step]));
  }

  /** For when the program itself ends the typing, and cannot wait for the input method. */
  reset(typist: Typist): string {
    if (typist.getsKeys) this.#composer.reset();
    return this.#method?.reset(typist) ?? "";
  }

  remove(typist: Typist): void {
    if (typist.getsKeys) this.#composer.reset();
    this.#method?.remove(typist);
  }

  close(): void {
    this.#method?.close();
  }

  #loadMethod(): InputMethod<Typist> | undefined {
    if (this.#method || !this.#methodName) return this.#method;
    const { InputMethod } = load.method();
    this.#method = new InputMethod<Typist>(this.#connection, this.#methodName, (typist, outputs) =>
      this.#stream.add(() => {
        // Text that nobody asked for, as from an emoji picker, must not land in a password.
        const steps = this.#steps(typist, typist.purpose === "text" ? outputs : []);
        this.#stream.waitFor(Promise.resolve(steps));
      }),
    );
    return this.#method;
  }

  /** A release always counts, since a method may keep it and still have passed on the press. */
  #stepsAfter(typist: Typist, stroke: Stroke, { outputs, passed }: Answer): Step[] {
    const steps = this.#steps(typist, outputs);
    return passed || !stroke.pressed ? [...steps, () => this.#type(typist, stroke)] : steps;
  }

  /** A composition ends before its text arrives, and the next one starts after that. */
  #steps(typist: Typist, outputs: readonly Output[]): Step[] {
    const deliver = (output: Output): void => {
      typist.routing?.composition(NO_COMPOSITION);
      if (typeof output === "string") typist.routing?.text(output, this.#connection.time);
      else this.#strike(typist, output);
    };
    return [
      ...outputs.map((output) => () => deliver(output)),
      () => typist.routing?.composition(this.#method?.compositionOf(typist) ?? NO_COMPOSITION),
    ];
  }

  /** A key of the method's own making, such as the Backspace with which Vietnamese methods correct a letter. */
  #strike(typist: Typist, { keycode, state }: Exclude<Output, string>): void {
    const stroke = this.keymap.strokes(state)[keycode];
    if (!stroke) return;
    for (const pressed of [true, false]) this.#type(typist, { ...stroke, pressed, time: this.#connection.time });
  }

  #type(typist: Typist, stroke: Stroke): void {
    this.#composer.type(typist, stroke, this.keymap.names.name(stroke));
  }
}
