import type { Notice, Services, ShownNotification, TraySource, TrayView } from "./Services";

export interface KeptNotice {
  readonly notice: Notice;
  isOpen: boolean;
  finish(action: string | null): void;
}

/** A headless app's desktop. It takes every request, and keeps it for tests to see. */
export class MemoryServices implements Services {
  readonly notices: KeptNotice[] = [];
  readonly opened: string[] = [];
  readonly trays = new Set<TraySource>();

  async notify(notice: Notice): Promise<ShownNotification> {
    const { promise: done, resolve } = Promise.withResolvers<string | null>();
    const kept: KeptNotice = {
      notice,
      isOpen: true,
      finish(action) {
        kept.isOpen = false;
        resolve(action);
      },
    };
    this.notices.push(kept);
    return { done, close: () => kept.finish(null) };
  }

  async open(target: string): Promise<boolean> {
    this.opened.push(target);
    return true;
  }

  showTray(source: TraySource): TrayView {
    this.trays.add(source);
    return { isShown: true, changed() {}, remove: () => void this.trays.delete(source) };
  }

  stop(): void {
    for (const kept of this.notices) kept.finish(null);
  }
}
