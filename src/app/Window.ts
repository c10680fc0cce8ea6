import { Drawable } from "../graphics/Drawable";
import { type Surface, surfaceOver } from "../graphics/Surface";
import type { Keyboard } from "../input/Keyboard";
import type { Mouse } from "../input/Mouse";
import type { ContextMenuLayer, MenuLayer } from "../menu";
import type { ContextSource, ItemHandler, ItemTemplate, LiveItem } from "../menu/types";
import type { ScrollLayer, ScrollOptions } from "../scroll/ScrollLayer";
import { checkBoolean, checkFunction, checkObject, checkRange, checkString, wrongType } from "../support/errors";
import type { Point, Rect } from "../support/geometry";
import type { Unsubscribe } from "../support/handlers";
import { internal } from "../support/internal";
import { readTheme, type Theme, type ThemeChoice } from "../theme/themes";
import type { WindowEvents } from "../window/contracts";
import type { CursorName, TextInputPurpose } from "../window/InputSettings";
import type { WindowHost } from "../window/WindowHost";
import { hasControlOptions, type OptionsOf, readIcon, readOptions } from "./options";
import { Session } from "./Session";

const load = {
  menus: (): typeof import("../menu") => require("../menu"),
  scrolling: (): typeof import("../scroll/ScrollLayer") => require("../scroll/ScrollLayer"),
};

/** For `createWindow`. */
export interface WindowOptions extends OptionsOf<Window> {}

/** An item of a template. Every field is optional, and means what it does in Electron. */
export interface MenuItem extends ItemTemplate<Window> {}

/** An item of a built menu. A change to it shows by itself, as do items added to or taken from its `submenu`. */
export interface LiveMenuItem extends LiveItem<Window> {}

/** Runs when an item is chosen. */
export type MenuHandler = ItemHandler<Window>;

/** A menu of the bar: a label, with `items` or `submenu`; or a role such as `editMenu`. */
export type Menu = MenuItem;

/** The menus of a bar. */
export interface MenuBar {
  menus: Menu[];
}

/** The items of a context menu, or a function that gives them for a click; null means no menu. */
export type ContextMenu = ContextSource<Window>;

// The menu folder cannot name Window, so its types have `unknown` in that place.
const asTemplates = (items: readonly MenuItem[]): readonly ItemTemplate[] => items as readonly ItemTemplate[];
const asLive = (item: LiveItem): LiveMenuItem => item as LiveMenuItem;

/** The checked, ordered list that a template stands for. A bad template throws an error that names the item. */
export function buildMenu(items: readonly MenuItem[]): LiveMenuItem[] {
  return load.menus().Item.root(asTemplates(items)).children.map(asLive);
}

/** Gives the library the app that a window belongs to. */
export let sessionOf: (window: Window) => Session;

/** A native window with a framebuffer. Draw on it, then `flush()`. Drawing does nothing while it is closed. */
export class Window extends Drawable {
  readonly [internal]: WindowHost;
  /** The framebuffer. */
  readonly surface: Surface;
  /** Its handlers fire only while the window has focus. */
  readonly keyboard: Keyboard;
  /** Its handlers fire while the window has focus, and for the click that gives it focus. */
  readonly mouse: Mouse;
  readonly #session: Session;

  static {
    sessionOf = (window) => window.#session;
  }

  /** The same as `createWindow` of the newest app, or of a new app if the program has made none. */
  constructor(title?: string, width?: number, height?: number);
  constructor(session: Session, options: WindowOptions);
  constructor(first?: string | Session, second?: number | WindowOptions, height?: number) {
    const session = first instanceof Session ? first : (Session.newest ?? new Session({}));
    const options = (first === session ? second : { title: first, width: second, height }) as WindowOptions;
    const { parent, modal = false, x, y } = options;
    const host = session.createHost(readOptions(options));
    super(host.raster);
    this[internal] = host;
    this.#session = session;
    this.surface = surfaceOver(host.raster);
    this.keyboard = host.keyboard;
    this.mouse = host.mouse;

    if (parent !== undefined && !(parent instanceof Window)) throw wrongType("parent", "a Window", parent);
    if (checkBoolean("modal", modal) && !parent) throw new TypeError("A modal window must have a parent");
    Object.assign(host, { face: this, parent: parent?.[internal], isModal: modal });
    if (hasControlOptions(options)) host.control.readOptions(options);
    const place = session.inheritedPlace();
    if (place && x === undefined && y === undefined) host.control.setPosition(place.x, place.y);
    session.hosts.add(host);
  }

  /** Shows the window, and starts the app if need be. Drawing works at once. A closed window can be opened again. */
  open(): this {
    this[internal].open();
    return this;
  }

  /** Runs `onClose`, but no `closeRequest` handler. On a closed window it does nothing. */
  close(): this {
    this[internal].close();
    return this;
  }

  /** True from `open()` until it closes, also while hidden. */
  isOpen(): boolean {
    return this[internal].isOpen;
  }

  /** The opposite of `isOpen()`. */
  checkClosed(): boolean {
    return !this.isOpen();
  }

  /** Shows what was drawn. Nothing shows before it. */
  flush(): this {
    this[internal].flush();
    return this;
  }

  /** What the title bar shows. */
  get title(): string {
    return this[internal].settings.title;
  }

  set title(text: string) {
    this.setTitle(text);
  }

  /** The first 4,096 characters are shown. */
  setTitle(text: string): this {
    this[internal].settings.title = checkString("title", text);
    this[internal].native?.setTitle(text);
    this[internal].owner.observer?.changed();
    return this;
  }

  /** Takes 0xAARRGGBB pixels with straight alpha, or a Surface. A side may be 1,024 pixels. */
  setIcon(argb: Uint32Array, width: number, height: number): this;
  setIcon(surface: Surface): this;
  setIcon(source: Uint32Array | Surface, width?: number, height?: number): this {
    const icon = readIcon(source, width, height);
    this[internal].settings.icon = icon;
    this[internal].native?.setIcon(icon);
    return this;
  }

  /** In logical pixels. */
  getWidth(): number {
    return this[internal].settings.width;
  }

  /** In logical pixels. */
  getHeight(): number {
    return this[internal].settings.height;
  }

  /** Device pixels per logical pixel. The desktop's scale is known once the window is open. */
  get scale(): number {
    return this[internal].scale;
  }

  /** Whether it has the keyboard. */
  isFocused(): boolean {
    return this[internal].focused;
  }

  /** The X window's id, or a number of our own on Wayland. It is 0 while the window is closed. */
  getNativeHandle(): number {
    return this[internal].native?.handle ?? 0;
  }

  /** Takes a CSS cursor name. "none" hides the cursor. */
  setCursor(name: CursorName): this {
    this[internal].input.setCursor(name);
    return this;
  }

  /** Hides the pointer and holds it in the window while that has focus. Moves then report only `movementX` and `movementY`. */
  setPointerLock(on: boolean): this {
    this[internal].input.setPointerLock(on);
    return this;
  }

  /**
   * Says what is being typed. Only "text" goes through an input method, and null turns text input off. The default,
   * "auto", is on while a text widget has focus or the program has an `onTextInput` or `onComposition` handler.
   */
  setTextInput(purpose: TextInputPurpose): this {
    this[internal].input.setTextInput(purpose);
    return this;
  }

  /** Where text is being typed, so that an input method puts its candidates next to it. */
  setTextInputRect(rect: Rect): this {
    this[internal].input.setTextInputRect(rect);
    return this;
  }

  /** Sets the one handler that runs each time the window closes, whoever closed it. Null removes it. */
  onClose(handler: (() => void) | null): this {
    this[internal].onClose = handler === null ? null : checkFunction("handler", handler);
    return this;
  }

  /** Sets the one handler that draws and flushes: when first shown, resized, uncovered or scrolled, after a menu item is chosen, and after `requestRedraw()`. Null removes it. */
  onNewFrame(handler: ((width: number, height: number) => void) | null): this {
    this[internal].onNewFrame = handler === null ? null : checkFunction("handler", handler);
    return this;
  }

  /** Adds a handler, and returns a function that removes it. */
  on<Name extends keyof WindowEvents>(name: Name, handler: (...args: WindowEvents[Name]) => void): Unsubscribe {
    return this[internal].events.list(name).add(handler);
  }

  /** Asks for one call of the `onNewFrame` handler; there is at most one such call a frame. */
  requestRedraw(): this {
    this[internal].frames.redrawPaced();
    return this;
  }

  /** Calls back once, at the monitor's next frame, with its time on the scale of `performance.now()`. It waits while the window is hidden. */
  requestAnimationFrame(callback: (time: number) => void): number {
    return this[internal].frames.request(checkFunction("callback", callback));
  }

  /** Withdraws a request, by the id that `requestAnimationFrame` returned. */
  cancelAnimationFrame(id: number): void {
    this[internal].frames.cancel(id);
  }

  // The window manager has the last word on the calls below, so their results arrive as `resize`, `move` and `state`
  // events. What is set on a closed window holds when it opens.

  /** The size inside the frame, in logical pixels. */
  setSize(width: number, height: number): this {
    this[internal].control.setSize(width, height);
    return this;
  }

  /** Places the frame's top left corner. */
  setPosition(x: number, y: number): this;
  setPosition(position: Point): this;
  setPosition(first: number | Point, y?: number): this {
    const position = typeof first === "object" && first !== null ? first : ({ x: first, y } as Point);
    this[internal].control.setPosition(position.x, position.y);
    return this;
  }

  /** The frame's top left corner. */
  getPosition(): Point {
    return this[internal].control.position;
  }

  /** Moves to the middle of its screen's work area. */
  center(): this {
    this[internal].control.center();
    return this;
  }

  /** 0 is no limit. */
  setMinimumSize(width: number, height: number): this {
    this[internal].control.setLimit("minimum", width, height);
    return this;
  }

  /** 0 is no limit. */
  setMaximumSize(width: number, height: number): this {
    this[internal].control.setLimit("maximum", width, height);
    return this;
  }

  /** Whether the user can resize it. `setSize` works either way. */
  setResizable(resizable: boolean): this {
    this[internal].control.setResizable(resizable);
    return this;
  }

  /** Whether it has a frame. Without one, its outer 8 pixels resize it. */
  setDecorations(decorations: boolean): this {
    this[internal].control.setDecorations(decorations);
    return this;
  }

  /** Where a drag moves the window, and a double click maximises it. */
  setDragRegions(rects: readonly Rect[]): this {
    this[internal].control.setDragRegions(rects);
    return this;
  }

  /** Keeps it above ordinary windows. */
  setAlwaysOnTop(alwaysOnTop: boolean): this {
    this[internal].control.setAlwaysOnTop(alwaysOnTop);
    return this;
  }

  /** Of the whole window, from 0 to 1. It needs a compositing manager. */
  setOpacity(opacity: number): this {
    this[internal].control.setOpacity(opacity);
    return this;
  }

  /** Covers its monitor, without a frame. */
  setFullScreen(fullscreen: boolean): this {
    this[internal].control.setState({ fullscreen: checkBoolean("fullscreen", fullscreen) });
    return this;
  }

  /** As the manager last reported it. */
  isFullScreen(): boolean {
    return this[internal].state.fullscreen;
  }

  /** Sends it to the task bar. */
  minimize(): this {
    this[internal].control.setState({ minimized: true });
    return this;
  }

  /** As the manager last reported it. */
  isMinimized(): boolean {
    return this[internal].state.minimized;
  }

  /** Fills its screen's work area. */
  maximize(): this {
    this[internal].control.setState({ maximized: true });
    return this;
  }

  /** As the manager last reported it. */
  isMaximized(): boolean {
    return this[internal].state.maximized;
  }

  /** Brings a minimised window back as it was. Any other stops being maximised or full screen. */
  restore(): this {
    this[internal].control.setState(
      this.isMinimized() ? { minimized: false } : { maximized: false, fullscreen: false },
    );
    return this;
  }

  /** Brings a hidden window back to where it was. */
  show(): this {
    this[internal].control.setVisible(true);
    return this;
  }

  /** Takes it off the screen and the task bar. It stays open. */
  hide(): this {
    this[internal].control.setVisible(false);
    return this;
  }

  /** Asks for the keyboard. A manager may flag the window instead. */
  focus(): this {
    this[internal].native?.focus();
    return this;
  }

  /** Flags the window in the task bar until it gets focus. */
  requestAttention(): this {
    if (!this[internal].focused) this[internal].native?.management.setUrgent(true);
    return this;
  }

  /** The factor by which the content is enlarged beyond the desktop's scale. */
  get zoom(): number {
    return this[internal].zoom;
  }

  /** From 0.5 to 4. The window keeps its size on the screen, so its logical size changes. */
  setZoom(zoom: number): this {
    this[internal].setZoom(checkRange("zoom", zoom, 0.5, 4));
    return this;
  }

  // The calls below concern what notcha draws around the program's picture: menus and scrollbars.

  /** The look of menus, scrollbars and widgets. */
  get theme(): Readonly<Theme> {
    return this[internal].theme;
  }

  /** Changes that look, and asks for a redraw. */
  setTheme(theme: ThemeChoice): this {
    this[internal].settings.theme = readTheme(theme);
    if (theme === "system") this.#session.followTheme();
    this[internal].themeChanged();
    return this;
  }

  /** Adds a menu at the end of the bar. */
  addMenu(menu: Menu): this {
    this.#menus.setBar(asTemplates([menu]), true);
    return this;
  }

  /** Replaces the bar; null removes it. A bad template throws an error that names the item, and changes nothing. */
  setMenu(menus: readonly Menu[] | null): this {
    this.#menus.setBar(asTemplates(menus ?? []));
    if (menus === null) this.#menus.showEmptyBar(false);
    return this;
  }

  /** Shows the bar even while it has no menus, until `setMenu(null)`. A bar with menus shows without this. */
  enableMenuBar(): this {
    this.#menus.showEmptyBar(true);
    return this;
  }

  /** Paints the bar into the framebuffer. It shows above the program's picture with or without this call. */
  drawMenuBar(): this {
    this.#present.menus?.paintBarIntoFramebuffer();
    return this;
  }

  /** 30 with menus, else 0. */
  getMenuBarHeight(): number {
    return this[internal].contentArea.y;
  }

  /** The live item in the bar, the open popup or the context menu; null if there is none. */
  getMenuItemById(id: string): LiveMenuItem | null {
    const { menus, context } = this.#present;
    checkString("id", id);
    const item = menus?.itemById(id) ?? context?.itemById(id);
    return item ? asLive(item) : null;
  }

  /** Opens a menu at a point, by default the pointer. Resolves to the chosen item, or null. */
  popupMenu(items: readonly MenuItem[], place: Partial<Point> = {}): Promise<LiveMenuItem | null> {
    const { pointerPosition } = this[internal];
    const { x = pointerPosition.x, y = pointerPosition.y } = checkObject("place", place);
    const at = { x: Math.round(checkRange("x", x, -1e9, 1e9)), y: Math.round(checkRange("y", y, -1e9, 1e9)) };
    return this.#menus.popup(load.menus().Item.root(asTemplates(items)), at) as Promise<LiveMenuItem | null>;
  }

  /** Closes an open popup, which then resolves to null. */
  closePopup(): this {
    this.#present.menus?.closePopup();
    return this;
  }

  /** Sets the menu for a right click, the Menu key and Shift+F10. Returns a function that removes it. */
  setContextMenu(menu: ContextMenu): Unsubscribe {
    const { layers } = this[internal];
    const source = menu as ContextSource;
    const layer = source === null ? undefined : new (load.menus().ContextMenuLayer)(this[internal], source);
    layers.register("fallback", layer);
    return () => {
      if (layers.at("fallback") === layer) layers.register("fallback", undefined);
    };
  }

  /** Gives the window scrollbars for whenever its content does not fit. It may be called again, to change the options. */
  enableScrolling(options: ScrollOptions = {}): this {
    this.#scrolling.enable(options);
    return this;
  }

  /** The height of all that can be scrolled through, below the menu bar. */
  setContentHeight(height: number): this {
    this.#scrolling.setContent("height", height);
    return this;
  }

  /** The width of all that can be scrolled through. */
  setContentWidth(width: number): this {
    this.#scrolling.setContent("width", width);
    return this;
  }

  /** How far the content is scrolled down, in whole pixels. */
  getScrollOffset(): number {
    return this.#present.scrolling?.view.y.offset ?? 0;
  }

  /** How far the content is scrolled to the right, in whole pixels. */
  getScrollOffsetX(): number {
    return this.#present.scrolling?.view.x.offset ?? 0;
  }

  /** The window's width, less the scrollbar if there is one. */
  getVisibleWidth(): number {
    return this[internal].visibleArea.width;
  }

  /** The window's height, less the menu bar and the horizontal scrollbar. */
  getVisibleHeight(): number {
    return this[internal].visibleArea.height;
  }

  /** The offsets are kept within the content. Without `x`, that one stays. */
  scrollTo(y: number, x?: number): this {
    this.#scrolling.scrollTo(y, x);
    return this;
  }

  /** Paints the scrollbars into the framebuffer. They show above the program's picture with or without this call. */
  drawScrollbar(): this {
    this.#present.scrolling?.paintInto();
    return this;
  }

  get #menus(): MenuLayer {
    return load.menus().MenuLayer.of(this[internal]);
  }

  get #scrolling(): ScrollLayer {
    return load.scrolling().ScrollLayer.of(this[internal]);
  }

  /** For the calls that only read, and so need not load a layer that the window lacks. */
  get #present(): { menus?: MenuLayer; context?: ContextMenuLayer; scrolling?: ScrollLayer } {
    const { layers } = this[internal];
    return { menus: layers.at("bar"), context: layers.at("fallback"), scrolling: layers.at("scrollbars") } as object;
  }
}
