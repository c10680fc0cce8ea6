import { EventKind } from "../../../ffi/layouts";
import { type Connection, tolerate, type XEvent } from "../Connection";
import { selections } from "../selection/native";

const TRIES = 5;
const RETRY_MS = 250;

/**
 * Finds a running input method by asking it which locales it serves. One that is still starting drops the question,
 * and one that is frozen answers it when it wakes.
 */
export class MethodFinder {
  readonly #connection: Connection;
  readonly #selection: number;
  readonly #window: number;
  readonly #onAnswer: (found: { owner: number; locale: string } | null) => void;
  #retry: Timer | undefined;

  constructor(
    connection: Connection,
    name: string,
    onAnswer: (found: { owner: number; locale: string } | null) => void,
  ) {
    this.#connection = connection;
    this.#selection = connection.atom(`@server=${name}`);
    this.#window = connection.createHiddenWindow();
    this.#onAnswer = onAnswer;
    connection.listeners.add(this.#hear);
  }

  ask(tries = TRIES): void {
    clearTimeout(this.#retry);
    const { handle } = this.#connection;
    const locales = this.#connection.atom("LOCALES");
    tolerate(selections.selection_convert(handle, this.#window, this.#selection, locales, locales, 0));
    if (tries > 1) this.#retry = setTimeout(() => this.ask(tries - 1), RETRY_MS).unref();
  }

  close(): void {
    clearTimeout(this.#retry);
    this.#connection.listeners.delete(this.#hear);
  }

  readonly #hear = ({ kind, window, detail, data }: XEvent): void => {
    const connection = this.#connection;
    // A method that starts later announces itself on the root window.
    if (kind === EventKind.property && detail === connection.atom("XIM_SERVERS")) this.ask();
    if (kind !== EventKind.selection_notify || window !== this.#window) return;
    const [, , property = 0] = data;
    const owner = property === 0 ? 0 : connection.selectionOwner(this.#selection);
    if (owner !== 0) clearTimeout(this.#retry);
    const served = owner === 0 ? "" : Buffer.from(connection.getProperty(window, property).bytes).toString("latin1");
    this.#onAnswer(owner === 0 ? null : { owner, locale: chooseLocale(served) });
  };
}

/** `served` is a list such as `@locale=en_US.UTF-8,ko,C`. Some methods send only what that locale's encoding has. */
function chooseLocale(served: string): string {
  const names = served.replace(/^@locale=/, "").split(/[,\0]/);
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const [region = ""] = (LC_ALL || LC_CTYPE || LANG || "").split(/[.@]/);
  const wanted = [region, "en_US"].flatMap((name) => [`${name}.UTF-8`, name, name.replace(/_.*/, "")]);
  return wanted.find((name) => name !== "" && names.includes(name)) ?? names[0] ?? "C";
}
