import { surfaceOver } from "../graphics/Surface";
import { misfit } from "../input/accelerator";
import { type Modifiers, modifiersOf } from "../input/Keyboard";
import { isChord, type KeyPress } from "../input/KeyPress";
import { MouseButton, type MouseEvent, MouseEventType } from "../input/Mouse";
import type { Point, Rect } from "../support/geometry";
import { textStyle } from "../theme/parts";
import type { Findable, Layer, Overlay } from "../window/Layer";
import type { WindowHost } from "../window/WindowHost";
import { choose } from "./choose";
import { BAR_HEIGHT } from "./geometry";
import { Item, watchers } from "./Item";
import type { MenuItem } from "./index";
import { MenuPictures } from "./MenuPictures";
import { Navigation, type Verdict } from "./Navigation";
import type { Panel } from "./Panel";
import { Scene } from "./Scene";
import { Tracking } from "./Tracking";

/** The menus that are open, from the bar or as a popup. */
interface Session {
  readonly navigation: Navigation;
  readonly tracking: Tracking;
  readonly popup: { at: Point | Rect; settle(item: Item | null): void } | null;
}

const ROLE_NAMES = {
  normal: "menuitem",
  submenu: "menuitem",
  checkbox: "menuitemcheckbox",
  radio: "menuitemradio",
  separator: "separator",
  header: "heading",
};

/** A window's menu bar and popups: it opens and closes them, and passes input to the open ones. */
export class MenuLayer implements Layer {
  readonly #host: WindowHost;
  #menus = Item.root([]);
  #session: Session | null = null;
  #hovered: Item | null = null;
  #height = 0;
  #showsEmptyBar = false;
  /** The modifier keys of the last key or click, for the handler of the item that it chooses. */
  #held: Modifiers = modifiersOf(0);
  #view: { scene: Scene; pictures: MenuPictures } | undefined;

  constructor(host: WindowHost) {
    this.#host = host;
    this.changed();
  }

  get barHeight(): number {
    return this.#height;
  }

  get grabsKeys(): boolean {
    return this.#session !== null;
  }

  /** `more` keeps the menus that are there, with their state. */
  setBar(menus: readonly MenuItem[], more = false): void {
    const root = Item.root(more ? [...this.#menus.children, ...menus] : menus);
    if (this.#session && !this.#session.popup) this.#end(null);
    this.#menus = root;
    this.#itemsChanged();
  }

  showEmptyBar(on: boolean): void {
    this.#showsEmptyBar = on;
    this.#itemsChanged();
  }

  itemById(id: string): Item | null {
    const hasId = (item: Item): boolean => item.id === id;
    return this.#menus.find(hasId) ?? this.#session?.navigation.levels[0]?.menu.find(hasId) ?? null;
  }

  /** At a point, or hanging from a box whose width it takes. `first` is highlighted to begin with. */
  popup(root: Item, at: Point | Rect, first?: Item): Promise<Item | null> {
    this.#end(null);
    if (!this.#host.isOpen || root.shown.length === 0) return Promise.resolve(null);
    return new Promise((settle) => {
      const navigation = new Navigation(root, "popup");
      navigation.highlight(0, first ?? null);
      this.#begin(navigation, { at, settle });
      if (first) this.#panels()[0]?.reveal(first);
    });
  }

  closePopup(): void {
    if (this.#session?.popup) this.#end(null);
  }

  /** The bar shows without this; it puts it into the framebuffer too, for programs that read that. */
  paintBarIntoFramebuffer(): void {
    this.#menus.rereadChildren();
    if (this.#height > 0 && this.#host.isOpen) this.#host.raster.blit(this.#barOverlay().picture, 0, 0);
  }

  pointer(event: MouseEvent): boolean {
    const { eventType } = event;
    this.#held = event;
    const title = eventType === MouseEventType.Leave ? null : this.#titleAt(event);
    if (title !== this.#hovered) this.#host.overlaysChanged();
    this.#hovered = title;
    if (this.#session) {
      this.#conclude(this.#session.tracking.pointer(event));
      return eventType !== MouseEventType.Enter && eventType !== MouseEventType.Leave;
    }
    if (eventType !== MouseEventType.Press || event.y >= this.#height) return false;
    if (title?.isSelectable && event.button === MouseButton.Left)
      this.#openBar((navigation) => navigation.enter(0, title));
    return true;
  }

  key(press: KeyPress): boolean {
    const session = this.#session;
    const plain = !isChord(press);
    this.#held = press;
    const accelerated = session && plain ? undefined : this.#accelerated(press);
    if (accelerated) {
      this.#end(null);
      choose(accelerated, this.#host, press, true);
      return true;
    }
    if (press.alt && !press.ctrl && !press.meta) return this.#mnemonic(press.text) || this.#mnemonic(press.key);
    if (session && plain) {
      this.#byKeyboard(session, session.navigation.press(press));
      return true;
    }
    if (press.key !== "F10" || !plain || press.shift || !this.#menus.shown.some(({ isSelectable }) => isSelectable))
      return false;
    this.#openBar((navigation) => navigation.moveAlongBar(1));
    return true;
  }

  text(text: string, time: number): boolean {
    const session = this.#session;
    if (session) this.#byKeyboard(session, session.navigation.letter(text, time));
    return session !== null;
  }

  overlays(): Overlay[] {
    const { pictures } = this.#look();
    const tooltip = this.#session?.tracking.tooltip;
    return [
      ...(this.#height > 0 ? [this.#barOverlay()] : []),
      ...this.#panels().map((panel) => pictures.panel(panel)),
      ...(tooltip ? [pictures.tooltip(tooltip)] : []),
    ];
  }

  find(label: string): Findable | undefined {
    const fits = (item: Item): boolean => item.type !== "separator" && item.caption.text === label;
    for (const panel of this.#panels().reverse()) {
      const item = panel.layout.items.find(fits);
      if (item) return { ...describeItem(item, panel.boxOf(item)), reveal: () => panel.reveal(item) };
    }
    const title = this.#bar().titles.find(({ item }) => fits(item));
    return title && describeItem(title.item, title.box);
  }

  changed(): void {
    this.#view = undefined;
    if (this.#host.isOpen) watchers.add(this.#itemsChanged);
    this.#itemsChanged();
  }

  focusChanged(focused: boolean): void {
    if (!focused) this.#end(null);
  }

  closed(): void {
    this.#end(null);
    this.#hovered = null;
    watchers.delete(this.#itemsChanged);
  }

  /** It may run in the middle of a splice, so all but the bar's height waits for the next look at the menus. */
  readonly #itemsChanged = (): void => {
    this.#host.overlaysChanged();
    const hasTitle = this.#menus.find(
      ({ visible, type }) => visible && type !== "separator",
      () => false,
    );
    const height = hasTitle || this.#showsEmptyBar ? BAR_HEIGHT : 0;
    if (height === this.#height) return;
    this.#height = height;
    this.#host.layoutChanged();
  };

  #look(): { scene: Scene; pictures: MenuPictures } {
    if (this.#view) return this.#view;
    const { raster, theme, settings } = this.#host;
    const room = { width: settings.width, height: settings.height };
    const measure = (text: string): number => surfaceOver(raster).measureText(text, textStyle(theme)).width;
    this.#view = {
      scene: new Scene(room, { fontSize: theme.fontSize, measure }),
      pictures: new MenuPictures(raster, room, theme),
    };
    return this.#view;
  }

  #bar(): ReturnType<Scene["bar"]> {
    return this.#look().scene.bar(this.#menus);
  }

  #barOverlay(): Overlay {
    const open = this.#session?.popup === null ? this.#session.navigation.levels[0]?.highlighted : undefined;
    return this.#look().pictures.bar(this.#bar().titles, open ?? (this.#session ? null : this.#hovered), Boolean(open));
  }

  #titleAt(point: Point): Item | null {
    return point.y < this.#height ? this.#look().scene.titleAt(this.#menus, point) : null;
  }

  #panels(): Panel[] {
    const session = this.#session;
    if (!session) return [];
    const { navigation, popup } = session;
    const anchor =
      navigation.prune() &&
      (popup?.at ?? this.#bar().titles.find(({ item }) => item === navigation.levels[0]?.highlighted)?.box);
    if (anchor) return this.#look().scene.panels(navigation, anchor);
    // Its title has gone. This may be the middle of a flush, which is no place to run the program's handlers.
    queueMicrotask(() => session === this.#session && this.#end(null));
    return [];
  }

  #openBar(start: (navigation: Navigation) => unknown): void {
    const navigation =
      this.#session?.popup === null ? this.#session.navigation : new Navigation(this.#bar().root, "bar");
    const verdict = start(navigation);
    if (navigation !== this.#session?.navigation) this.#begin(navigation, null);
    this.#conclude(verdict instanceof Item ? verdict : undefined);
  }

  /** The item whose accelerator fits best, and of those the first. */
  #accelerated(press: KeyPress): Item | undefined {
    let best: { item?: Item; misfit: number } = { misfit: Infinity };
    this.#menus.find(
      (item) => {
        const found = misfitOf(item, press);
        if (found < best.misfit) best = { item, misfit: found };
        return found === 0;
      },
      ({ enabled }) => enabled,
    );
    return best.item;
  }

  #mnemonic(letter: string): boolean {
    if (letter === "" || this.#session?.popup) return false;
    const title = this.#bar().root.shown.find(
      (item) => item.isSelectable && item.caption.mnemonic === letter.toLowerCase(),
    );
    if (title) this.#openBar((navigation) => navigation.activate(0, title));
    return title !== undefined;
  }

  #begin(navigation: Navigation, popup: Session["popup"]): void {
    const scope = {
      navigation,
      panels: () => this.#panels(),
      titleAt: (point: Point) => (popup ? null : this.#titleAt(point)),
      changed: () => this.#host.overlaysChanged(),
    };
    this.#host.input.resetText();
    this.#session = { navigation, popup, tracking: new Tracking(scope, this.#host.pointerPosition) };
    // The menu gets the release of a button that is down.
    this.#host.layers.endPress();
    this.#host.input.followTextInput();
    this.#host.overlaysChanged();
    this.#host.events.list("menuOpen").emit(this.#host.runner);
  }

  #byKeyboard(session: Session, verdict: Verdict): void {
    session.tracking.rest();
    const panel = this.#panels().at(-1);
    if (panel?.level.highlighted) panel.reveal(panel.level.highlighted);
    this.#conclude(verdict);
  }

  #conclude(verdict: Verdict): void {
    this.#host.overlaysChanged();
    if (verdict) this.#end(verdict === "dismiss" ? null : verdict);
  }

  #end(chosen: Item | null): void {
    const session = this.#session;
    if (!session) return;
    this.#session = null;
    session.tracking.rest();
    this.#host.input.followTextInput();
    this.#host.overlaysChanged();
    // The menu goes from the screen first, in case the item's handler takes long.
    if (chosen) this.#host.presentOverlays();
    this.#host.events.list("menuClose").emit(this.#host.runner);
    if (chosen) choose(chosen, this.#host, this.#held, false);
    session.popup?.settle(chosen);
  }
}

/** Worse than any key that has the accelerator's name. */
const LAST_RESORT = 100;

function misfitOf(item: Item, press: KeyPress): number {
  if (!item.shortcut || !item.isSelectable || item.type === "submenu" || !item.registerAccelerator) return Infinity;
  if (!item.visible && !item.acceleratorWorksWhenHidden) return Infinity;
  // Where + needs Shift, people zoom with the same key without it.
  const zoomsIn = item.role === "zoomIn" && item.accelerator === "Ctrl+Plus" && press.ctrl && press.key === "equal";
  return Math.min(misfit(item.shortcut, press), zoomsIn ? LAST_RESORT : Infinity);
}

function describeItem({ type, caption, checked, enabled }: Item, bounds: Rect): Findable {
  return {
    role: ROLE_NAMES[type],
    label: caption.text,
    value: type === "checkbox" || type === "radio" ? checked : null,
    enabled,
    bounds,
  };
}
