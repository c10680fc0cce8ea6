import type { Bus } from "./bus";
import { Notifications } from "./Notifications";
import { openExternal } from "./openExternal";
import type { Notice, Services, ShownNotification, TraySource, TrayView } from "./Services";

const load = {
  tray: (): typeof import("./tray/StatusItem") => require("./tray/StatusItem"),
};

/** The real desktop's services, for one run of an app. */
export class BusServices implements Services {
  readonly #bus: Bus;
  readonly #appId: string;
  readonly #report: (error: unknown) => void;
  #notifications: Notifications | undefined;

  constructor(bus: Bus, appId: string, report: (error: unknown) => void) {
    this.#bus = bus;
    this.#appId = appId;
    this.#report = report;
  }

  notify(notice: Notice): Promise<ShownNotification | null> {
    this.#notifications ??= new Notifications(this.#bus, this.#appId);
    return this.#notifications.show(notice);
  }

  open(target: string): Promise<boolean> {
    return openExternal(this.#bus, target);
  }

  showTray(source: TraySource): TrayView {
    return new (load.tray().StatusItem)(source, this.#appId, this.#report);
  }

  stop(): void {
    this.#notifications?.stop();
  }
}
