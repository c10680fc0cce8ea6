import type { MenuEntry, Picture, TraySource, TrayView } from "../desktop/Services";
import { loadImage } from "../graphics/loaders";
import type { Surface } from "../graphics/Surface";
import { modifiersOf } from "../input/Keyboard";
import { choose, tick } from "../menu/choose";
import { Item, watchers } from "../menu/Item";
import type { ItemTemplate } from "../menu/types";
import { checkFunction, checkObject, checkString } from "../support/errors";
import { readIcon } from "./options";
import { readPicture } from "./requests";
import type { Session } from "./Session";
import type { MenuItem } from "./Window";

/** For `app.createTray()`. */
export interface TrayOptions {
  /** A Surface, the path of a picture, or a name in the desktop's icon theme. */
  icon: Surface | string;
  /** Plain text. */
  tooltip?: string;
  /** A handler's `window` is the app's focused or newest open window, and undefined while it has none. */
  menu?: readonly MenuItem[] | null;
  /** For a click on the icon. Without it, a click opens the menu. */
  onClick?: (() => void) | null;
}

/** An icon in the desktop's tray. */
export interface Tray {
  /** Whether a panel has taken it. That takes a moment, and some desktops have no tray. */
  readonly isShown: boolean;
  /** Changes the options that are given. */
  update(changes: Partial<TrayOptions>): void;
  /** Takes it away for good. The app stops if it has no window or tray left. */
  remove(): void;
}

const PLAIN_EVENT = { ctrlKey: false, shiftKey: false, altKey: false, metaKey: false, triggeredByAccelerator: false };

export function createTray(session: Session, options: TrayOptions): Tray {
  const host = new TrayHost(session, options);
  return {
    get isShown() {
      return host.isShown;
    },
    update: (changes) => host.update(checkObject("changes", changes)),
    remove: () => host.remove(),
  };
}

/** The state behind a Tray. */
class TrayHost implements TraySource {
  icon: Picture | null = null;
  tooltip = "";
  onClick: (() => void) | null = null;
  readonly #session: Session;
  readonly #pngs = new WeakMap<Surface, Uint8Array | undefined>();
  #view: TrayView | undefined;
  #root = Item.root([]);
  /** So that a file which loads slowly cannot replace a later icon. */
  #wantedIcon: Picture | undefined;
  #isMenuStale = false;

  constructor(session: Session, options: TrayOptions) {
    this.#session = session;
    if (checkObject("options", options).icon === undefined) readPicture(options.icon);
    this.update(options);
    session.backend();
    this.#view = session.services.showTray(this);
    session.trays.add(this);
    watchers.add(this.#menuChanged);
  }

  get isShown(): boolean {
    return this.#view?.isShown ?? false;
  }

  /** If one change is wrong, none is made. */
  update({ icon, tooltip, menu, onClick }: Partial<TrayOptions>): void {
    const picture = icon === undefined ? undefined : readPicture(icon);
    if (tooltip !== undefined) checkString("tooltip", tooltip);
    if (onClick != null) checkFunction("onClick", onClick);
    if (menu !== undefined) {
      this.#root = Item.root((menu ?? []) as readonly ItemTemplate[]);
      this.#menuChanged();
    }
    if (picture) this.#setIcon(picture);
    if (onClick !== undefined) this.onClick = onClick && (() => this.#act(() => this.#session.runner.run(onClick)));
    if (tooltip === undefined || tooltip === this.tooltip) return;
    this.tooltip = tooltip;
    this.#view?.changed("tooltip");
  }

  remove(): void {
    this.#view?.remove();
    this.#view = undefined;
    watchers.delete(this.#menuChanged);
    if (this.#session.trays.delete(this)) this.#session.stopIfIdle();
  }

  entries(parent = this.#root): MenuEntry[] {
    parent.rereadChildren();
    return parent.shown.map((item) => ({
      key: item,
      type: item.type,
      text: item.caption.text,
      mnemonicIndex: item.caption.mnemonicIndex,
      enabled: item.isSelectable,
      checked: item.checked,
      png: item.icon && this.#pngOf(item.icon),
      children: this.entries(item),
      choose: () => this.#act(() => this.#choose(item)),
    }));
  }

  readonly #menuChanged = (): void => {
    if (this.#isMenuStale) return;
    this.#isMenuStale = true;
    queueMicrotask(() => {
      this.#isMenuStale = false;
      this.#session.runner.run(() => this.#view?.changed("menu"));
    });
  };

  #setIcon(picture: Picture): void {
    this.#wantedIcon = picture;
    const show = (icon: Picture): void => {
      if (this.#wantedIcon !== picture) return;
      this.icon = icon;
      this.#view?.changed("icon");
    };
    // Not every panel can read our files, so it gets the pixels.
    if (typeof picture !== "string" || !picture.startsWith("/")) show(picture);
    else
      loadImage(picture)
        .then((surface) => show(readIcon(surface)))
        .catch((error) => this.#session.runner.report(error));
  }

  /** Encoding takes a while, so an item gets its picture a moment after its label. */
  #pngOf(surface: Surface): Uint8Array | undefined {
    if (this.#pngs.has(surface)) return this.#pngs.get(surface);
    this.#pngs.set(surface, undefined);
    const keep = (png: Uint8Array): void => {
      this.#pngs.set(surface, png);
      this.#menuChanged();
    };
    surface.toPNG().then(keep, () => {});
    return undefined;
  }

  /** It takes its turn among the app's input, and the windows then show what it has changed. */
  #act(action: () => void): void {
    this.#session.stream.add(() => {
      if (!this.#view) return;
      for (const host of this.#session.hosts) if (host.isOpen) host.finishTyping();
      action();
      for (const host of this.#session.hosts) if (host.isOpen) host.frames.redrawNow();
    });
  }

  #choose(item: Item): void {
    const session = this.#session;
    const open = session.openHosts();
    const host = open.find(({ focused }) => focused) ?? open.at(-1);
    if (host) choose(item, host, modifiersOf(0), false);
    else if (item.role === "quit") session.quit();
    else {
      tick(item);
      if (item.handler) session.runner.run(item.handler, item, undefined, PLAIN_EVENT);
    }
  }
}
