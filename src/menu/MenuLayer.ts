import type { Accessible } from "../desktop/accessibility/model";
import { surfaceOver } from "../graphics/Surface";
import { misfit } from "../input/accelerator";
import { type Modifiers, modifiersOf } from "../input/Keyboard";
import { isChord, type KeyPress } from "../input/KeyPress";
import { MouseButton, type MouseEvent, MouseEventType } from "../input/Mouse";
import type { Point, Rect } from "../support/geometry";
import { textStyle } from "../theme/parts";
import { grabPopups } from "../window/grab";
import type { Findable, Insets, Layer, Overlay } from "../window/Layer";
import { paintOverlay } from "../window/paintOverlay";
import { Tooltip } from "../window/Tooltip";
import type { WindowHost } from "../window/WindowHost";
import type { AccessibleMenus } from "./AccessibleMenus";
import { choose } from "./choose";
import { BAR_HEIGHT } from "./geometry";
import { Item, watchers } from "./Item";
import { Navigation, type Verdict } from "./Navigation";
import type { Panel } from "./Panel";
import { type Origin, Panels } from "./Panels";
import { paintBar } from "./paint";
import { Scene } from "./Scene";
import { Tracking } from "./Tracking";
import type { ItemTemplate } from "./types";

const load = {
  accessible: (): typeof import("./AccessibleMenus") => require("./AccessibleMenus"),
  rehearsal: (): typeof import("./rehearsal") => require("./rehearsal"),
};

/** The menus that are open, from the bar or as a popup. */
interface Session {
  readonly navigation: Navigation;
  readonly tracking: Tracking;
  readonly popup: { origin: Origin; first: Item | undefined; settle(item: Item | null): void } | null;
  /** Undefined until the window is on the screen. */
  panels: Panels | undefined;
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
  #laidOut: Scene | undefined;
  #accessible: AccessibleMenus | undefined;
  /** The bar is painted again only when what it shows has changed. */
  #painted: { inputs: unknown[]; overlay: Overlay } | undefined;

  /** The window's layer, which is made and registered if it has none. */
  static of(host: WindowHost): MenuLayer {
    return (host.layers.at("bar") as MenuLayer | undefined) ?? host.layers.register("bar", new MenuLayer(host));
  }

  private constructor(host: WindowHost) {
    this.#host = host;
    this.changed();
  }

  get insets(): Insets {
    return { top: this.#height };
  }

  get grabsKeys(): boolean {
    return this.#session !== null;
  }

  /** `more` keeps the menus that are there, with their state. */
  setBar(menus: readonly ItemTemplate[], more = false): void {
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
      const origin: Origin =
        "width" in at ? { role: "list", anchor: at } : { role: "menu", anchor: { ...at, width: 0, height: 0 } };
      if (!this.#begin(navigation, { origin, first, settle })) settle(null);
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
    if (title !== this.#hovered) this.#host.frames.overlaysChanged();
    if (title && !this.#hovered) this.#prepare();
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
    return this.#height > 0 ? [this.#barOverlay()] : [];
  }

  showPopups(): Overlay[] {
    return this.#panels().length > 0 ? (this.#session?.panels?.show(this.#host.theme) ?? []) : [];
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

  accessibles(): readonly Accessible[] {
    this.#accessible ??= new (load.accessible().AccessibleMenus)((path) => this.#activate(path));
    const session = this.#session;
    return this.#accessible.follow({
      bar:
        this.#height > 0
          ? { ...this.#bar(), box: { x: 0, y: 0, width: this.#host.settings.width, height: this.#height } }
          : undefined,
      panels: this.#panels(),
      levels: session?.navigation.levels ?? [],
      popup: session?.popup?.origin.role,
    });
  }

  changed(): void {
    this.#laidOut = this.#painted = undefined;
    this.#session?.panels?.closeFrom(0);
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
    this.#host.frames.overlaysChanged();
    const hasTitle = this.#menus.find(
      ({ visible, type }) => visible && type !== "separator",
      () => false,
    );
    const height = hasTitle || this.#showsEmptyBar ? BAR_HEIGHT : 0;
    if (height === this.#height) return;
    this.#height = height;
    this.#host.layoutChanged();
  };

  get #scene(): Scene {
    const { raster, theme, settings } = this.#host;
    const measure = (text: string): number => surfaceOver(raster).measureText(text, textStyle(theme)).width;
    this.#laidOut ??= new Scene(settings.width, { fontSize: theme.fontSize, measure });
    return this.#laidOut;
  }

  #bar(): ReturnType<Scene["bar"]> {
    return this.#scene.bar(this.#menus);
  }

  #barOverlay(): Overlay {
    const { raster, theme, settings } = this.#host;
    const open = this.#session?.popup === null ? this.#session.navigation.levels[0]?.highlighted : undefined;
    const inputs = [this.#bar().titles, open ?? (this.#session ? null : this.#hovered), Boolean(open)] as const;
    if (this.#painted?.inputs.every((input, index) => input === inputs[index])) return this.#painted.overlay;
    const area = { x: 0, y: 0, width: settings.width, height: BAR_HEIGHT };
    const overlay = paintOverlay(raster, area, (surface) => paintBar(surface, area.width, ...inputs, theme));
    this.#painted = { inputs: [...inputs], overlay };
    return overlay;
  }

  /** The pointer rests on a title for far longer than the first menu takes to load. The title is lit first. */
  #prepare(): void {
    const host = this.#host;
    const prepare = (): void => {
      if (this.#session || !host.native?.expectPopups) return;
      host.native.expectPopups();
      void host.input;
      load.rehearsal().rehearse(this.#scene, host.theme, host.scale);
    };
    setTimeout(() => host.runner.run(prepare)).unref();
  }

  #titleAt(point: Point): Item | null {
    return point.y < this.#height ? this.#scene.titleAt(this.#menus, point) : null;
  }

  #panels(): Panel[] {
    const session = this.#session;
    if (!session || !this.#host.hasBeenShown) return [];
    const { navigation, popup } = session;
    const title = popup ? undefined : this.#bar().titles.find(({ item }) => item === navigation.levels[0]?.highlighted);
    const origin =
      navigation.prune() && (popup?.origin ?? (title && ({ role: "dropdown", anchor: title.box } as const)));
    session.panels ??= this.#grab(session);
    if (!origin || !session.panels) {
      // Its title has gone. This may be the middle of a flush, which is no place to run the program's handlers.
      queueMicrotask(() => session === this.#session && this.#end(null));
      return [];
    }
    const panels = session.panels.follow(navigation, origin, this.#scene, this.#host.scale);
    if (popup?.first) panels[0]?.reveal(popup.first);
    if (popup) popup.first = undefined;
    return panels;
  }

  /** Undefined if the window is off the screen, or another program has the pointer. */
  #grab(session: Session): Panels | undefined {
    const { native } = this.#host;
    const group = native && grabPopups(native, () => session === this.#session && this.#end(null));
    return group ? new Panels(group) : undefined;
  }

  #openBar(start: (navigation: Navigation) => unknown): void {
    const navigation =
      this.#session?.popup === null ? this.#session.navigation : new Navigation(this.#bar().root, "bar");
    const verdict = start(navigation);
    if (navigation !== this.#session?.navigation && !this.#begin(navigation, null)) return;
    this.#conclude(verdict instanceof Item ? verdict : undefined);
  }

  /** Chooses the last of the items, or opens it if it is a submenu. Each of the others holds the next. */
  #activate(path: readonly Item[]): void {
    const item = path.at(-1);
    if (!item || !path.every(({ isSelectable }) => isSelectable)) return;
    const open = (navigation: Navigation): void => {
      for (const [depth, menu] of path.entries()) navigation.activate(depth, menu);
    };
    const session = this.#session;
    const isOpen = session?.navigation.levels[0]?.menu.shown.includes(path[0] ?? item);
    this.#held = modifiersOf(0);
    if (!isOpen) this.#end(null);
    if (item.type !== "submenu") {
      if (isOpen) this.#end(item);
      else choose(item, this.#host, this.#held, false);
    } else if (session && isOpen) {
      open(session.navigation);
      this.#conclude(undefined);
    } else this.#openBar(open);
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

  /** Returns whether the menus could open. */
  #begin(navigation: Navigation, popup: Session["popup"]): boolean {
    const host = this.#host;
    const scope = {
      navigation,
      tooltip: Tooltip.of(host),
      panels: () => this.#panels(),
      titleAt: (point: Point) => (popup ? null : this.#titleAt(point)),
      changed: () => host.frames.overlaysChanged(),
    };
    const session: Session = {
      navigation,
      popup,
      tracking: new Tracking(scope, host.pointerPosition),
      panels: undefined,
    };
    host.input.resetText();
    if (host.hasBeenShown) {
      session.panels = this.#grab(session);
      if (!session.panels) return false;
    }
    this.#session = session;
    scope.tooltip.hide();
    // The menu gets the release of a button that is down.
    host.layers.endPress();
    host.input.follow();
    host.frames.overlaysChanged();
    host.events.list("menuOpen").emit(host.runner);
    return true;
  }

  #byKeyboard(session: Session, verdict: Verdict): void {
    session.tracking.rest();
    const panel = this.#panels().at(-1);
    if (panel?.level.highlighted) panel.reveal(panel.level.highlighted);
    this.#conclude(verdict);
  }

  #conclude(verdict: Verdict): void {
    this.#host.frames.overlaysChanged();
    if (verdict) this.#end(verdict === "dismiss" ? null : verdict);
  }

  #end(chosen: Item | null): void {
    const session = this.#session;
    if (!session) return;
    this.#session = null;
    session.tracking.rest();
    session.panels?.close();
    this.#host.input.follow();
    this.#host.frames.overlaysChanged();
    // The title is unlit first, in case the item's handler takes long.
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
