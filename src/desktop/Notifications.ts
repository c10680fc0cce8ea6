import { type Bus, nullIfRefused, type Variant, variant } from "./bus";
import { bytesOf } from "./pixels";
import type { Notice, ShownNotification } from "./Services";

const NAME = "org.freedesktop.Notifications";
export const NOTIFICATIONS = { destination: NAME, path: "/org/freedesktop/Notifications", interface: NAME };
const URGENCIES = { low: 0, normal: 1, critical: 2 };
const SERVERS_OWN_TIMEOUT = -1;

function escapeMarkup(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** A client of the Desktop Notifications specification. */
export class Notifications {
  readonly #bus: Bus;
  readonly #appId: string;
  readonly #open = new Map<number, { actions: Notice["actions"]; finish(action: string | null): void }>();
  #isStopped = false;

  constructor(bus: Bus, appId: string) {
    this.#bus = bus;
    this.#appId = appId;
    const from = { sender: NAME, path: NOTIFICATIONS.path, interface: NAME };
    bus.onSignal<[number, string]>({ ...from, member: "ActionInvoked", signature: "us" }, ([id, action]) => {
      const open = this.#open.get(id);
      // Some servers report a click as "default" whether or not that was offered.
      if (open?.actions.some((offered) => offered.id === action)) open.finish(action);
    });
    bus.onSignal<[number]>({ ...from, member: "NotificationClosed" }, ([id]) => this.#open.get(id)?.finish(null));
    // A new server knows nothing of the last one's notifications, and uses their ids again.
    bus.watchOwner(NAME, () => this.#finishAll());
    bus.onClose(() => this.#finishAll());
  }

  async show(notice: Notice): Promise<ShownNotification | null> {
    const release = this.#bus.hold();
    try {
      const id = await this.#send(notice).catch(nullIfRefused);
      const shown = id === null ? null : this.#follow(id, notice);
      if (this.#isStopped) this.stop();
      return shown;
    } finally {
      release();
    }
  }

  /** Those with actions are withdrawn, since nobody would answer them. The others stay to be read. */
  stop(): void {
    this.#isStopped = true;
    for (const [id, { actions }] of this.#open) if (actions.length > 0) this.#close(id);
    this.#finishAll();
  }

  async #send({ title, body, icon, urgency, actions }: Notice): Promise<number> {
    const ask = { ...NOTIFICATIONS, member: "GetCapabilities" };
    const [capabilities] = await this.#bus.call<[string[]]>(ask, "", [], { gives: "as" });
    const hints: Record<string, Variant> = {
      urgency: variant("y", URGENCIES[urgency]),
      "desktop-entry": variant("s", this.#appId),
    };
    if (icon && typeof icon === "object") {
      const { width, height } = icon;
      hints["image-data"] = variant("(iiibiiay)", [width, height, width * 4, true, 8, 4, bytesOf(icon, "rgba")]);
    }
    const named = typeof icon === "string" ? icon : "";
    const args = [
      this.#appId,
      0,
      named.startsWith("/") ? Bun.pathToFileURL(named).href : named,
      title,
      capabilities.includes("body-markup") ? escapeMarkup(body) : body,
      capabilities.includes("actions") ? actions.flatMap(({ id, label }) => [id, label]) : [],
      hints,
      SERVERS_OWN_TIMEOUT,
    ];
    const notify = { ...NOTIFICATIONS, member: "Notify" };
    return (await this.#bus.call<[number]>(notify, "susssasa{sv}i", args, { gives: "u" }))[0];
  }

  #follow(id: number, { actions }: Notice): ShownNotification {
    const bus = this.#bus;
    const { promise, resolve } = Promise.withResolvers<string | null>();
    let release: (() => void) | undefined;
    let isOpen = true;
    const finish = (action: string | null): void => {
      isOpen = false;
      this.#open.delete(id);
      resolve(action);
      release?.();
    };
    // A server may merge a notification with an earlier one that is the same.
    this.#open.get(id)?.finish(null);
    this.#open.set(id, { actions, finish });
    return {
      close: () => {
        if (isOpen) this.#close(id);
      },
      get done() {
        if (isOpen) release ??= bus.hold();
        return promise;
      },
    };
  }

  #close(id: number): void {
    const release = this.#bus.hold();
    // A server may drop a call whose sender has left, so the reply is waited for.
    const method = { ...NOTIFICATIONS, member: "CloseNotification" };
    void this.#bus.call(method, "u", [id], { autoStart: false, timeoutMs: 500 }).then(release, release);
    this.#open.get(id)?.finish(null);
  }

  #finishAll(): void {
    for (const { finish } of this.#open.values()) finish(null);
  }
}
