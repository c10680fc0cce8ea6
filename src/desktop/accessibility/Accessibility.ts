import type { Unsubscribe } from "../../support/handlers";
import { type Bus, nullIfRefused } from "../bus";
import type { Application, Bridge } from "./Bridge";

const load = { bridge: (): typeof import("./Bridge") => require("./Bridge") };

const LAUNCHER = { destination: "org.a11y.Bus", path: "/org/a11y/bus" };
const PROPERTIES = "org.freedesktop.DBus.Properties";
const STATUS = "org.a11y.Status";

/** Has a bridge for as long as the desktop says that assistive technology is in use. Until then it loads nothing. */
export class Accessibility {
  bridge: Bridge | undefined;
  readonly #session: Bus;
  readonly #application: Application;
  readonly #subscriptions: Unsubscribe[];
  /** An answer counts only if no later question has been asked. */
  #question = 0;

  constructor(session: Bus, application: Application) {
    this.#session = session;
    this.#application = application;
    const filter = { path: LAUNCHER.path, interface: PROPERTIES, member: "PropertiesChanged", arg0: STATUS };
    this.#subscriptions = [
      session.onSignal(filter, () => void this.#ask()),
      session.watchOwner(LAUNCHER.destination, (owner) => (owner ? void this.#ask() : this.#joinUnasked())),
    ];
  }

  stop(): void {
    this.#question++;
    for (const unsubscribe of this.#subscriptions) unsubscribe();
    this.bridge?.close();
  }

  async #ask(): Promise<void> {
    const question = ++this.#question;
    const getAll = { ...LAUNCHER, interface: PROPERTIES, member: "GetAll" };
    const reply = await this.#session
      .call<[Record<string, unknown>]>(getAll, "s", [STATUS], { gives: "a{sv}", autoStart: false })
      .catch(nullIfRefused);
    if (!reply || question !== this.#question) return;
    const [{ IsEnabled, ScreenReaderEnabled }] = reply;
    if (!IsEnabled && !ScreenReaderEnabled) return this.bridge?.close();
    const address = this.bridge ? undefined : await this.#address();
    if (address && question === this.#question) this.#join(address);
  }

  /** A sandbox gives the bus's address, but hides the service that says whether anyone listens. */
  #joinUnasked(): void {
    const address = process.env.AT_SPI_BUS_ADDRESS;
    if (address) this.#join(address);
  }

  #join(address: string): void {
    this.bridge ??= new (load.bridge().Bridge)(address, this.#application, () => {
      this.bridge = undefined;
    });
  }

  async #address(): Promise<string | undefined> {
    if (process.env.AT_SPI_BUS_ADDRESS) return process.env.AT_SPI_BUS_ADDRESS;
    const method = { ...LAUNCHER, interface: "org.a11y.Bus", member: "GetAddress" };
    return (await this.#session.call<[string]>(method, "", [], { gives: "s" }).catch(nullIfRefused))?.[0];
  }
}
