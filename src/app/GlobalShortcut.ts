import { type Accelerator, parseAccelerator } from "../input/accelerator";
import type { Backend } from "../platform/Backend";
import { checkFunction } from "../support/errors";
import type { Runner } from "../support/handlers";
import { runningBackends } from "./System";

interface Registration {
  handler: () => void;
  readonly backend: Backend;
  readonly release: () => void;
}

/** Keys that work whichever program has focus. They last until the app stops. */
export class GlobalShortcut {
  readonly #backend: () => Backend;
  readonly #runner: Runner;
  readonly #registrations = new Map<string, Registration>();

  constructor(backend: () => Backend, runner: Runner) {
    this.#backend = backend;
    this.#runner = runner;
  }

  /** False if another program has the keys, or the layout lacks them. A second call replaces the handler. */
  register(accelerator: string, handler: () => void): boolean {
    const keys = parseAccelerator(accelerator);
    checkFunction("handler", handler);
    if (keys.neverFires) return false;
    const backend = this.#backend();
    const existing = this.#registrations.get(identify(keys));
    if (existing?.backend === backend) {
      existing.handler = handler;
      return true;
    }
    const release = backend.shortcuts?.().grab(keys, () => this.#runner.run(registration.handler));
    if (!release) return false;
    const registration: Registration = { handler, backend, release };
    this.#registrations.set(identify(keys), registration);
    return true;
  }

  /** Lets the keys go. It does nothing if they were not registered. */
  unregister(accelerator: string): void {
    const identity = identify(parseAccelerator(accelerator));
    const registration = this.#registrations.get(identity);
    this.#registrations.delete(identity);
    if (registration && runningBackends.has(registration.backend)) registration.release();
  }
}

/** The same for every spelling of an accelerator. */
function identify({ modifiers, key, neverFires }: Accelerator): string {
  return `${modifiers} ${key} ${neverFires}`;
}
