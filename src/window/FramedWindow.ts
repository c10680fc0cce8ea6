import { Drawable } from "../graphics/Drawable";
import type { ContextMenu, LiveMenuItem, Menu, MenuItem } from "../menu";
import type { ScrollOptions } from "../scroll/ScrollLayer";
import { checkObject, checkRange, checkString } from "../support/errors";
import type { Point } from "../support/geometry";
import type { Unsubscribe } from "../support/handlers";
import { internal } from "../support/internal";
import { readTheme, type Theme, type ThemeChoice } from "../theme/themes";
import type { WindowHost } from "./WindowHost";

/** The part of Window that concerns what notcha draws around the program's picture: menus and scrollbars. */
export abstract class FramedWindow extends Drawable {
  readonly [internal]: WindowHost;

  protected constructor(host: WindowHost) {
    super(host.raster);
    this[internal] = host;
  }

  /** The look of menus, scrollbars and widgets. */
  get theme(): Readonly<Theme> {
    return this[internal].theme;
  }

  /** Changes that look, and asks for a redraw. */
  setTheme(theme: ThemeChoice): this {
    this[internal].settings.theme = readTheme(theme);
    this[internal].layoutChanged();
    return this;
  }

  /** Adds a menu at the end of the bar. */
  addMenu(menu: Menu): this {
    this[internal].menus.setBar([menu], true);
    return this;
  }

  /** Replaces the bar; null removes it. A bad template throws an error that names the item, and changes nothing. */
  setMenu(menus: readonly Menu[] | null): this {
    this[internal].menus.setBar(menus ?? []);
    if (menus === null) this[internal].menus.showEmptyBar(false);
    return this;
  }

  /** Shows the bar even while it has no menus, until `setMenu(null)`. A bar with menus shows without this. */
  enableMenuBar(): this {
    this[internal].menus.showEmptyBar(true);
    return this;
  }

  /** Paints the bar into the framebuffer. It shows above the program's picture with or without this call. */
  drawMenuBar(): this {
    this[internal].layers.menus?.paintBarIntoFramebuffer();
    return this;
  }

  /** 30 with menus, else 0. */
  getMenuBarHeight(): number {
    return this[internal].contentArea.y;
  }

  /** The live item in the bar, the open popup or the context menu; null if there is none. */
  getMenuItemById(id: string): LiveMenuItem | null {
    const { menus, contextMenu } = this[internal].layers;
    checkString("id", id);
    return menus?.itemById(id) ?? contextMenu?.itemById(id) ?? null;
  }

  /** Opens a menu at a point, by default the pointer. Resolves to the chosen item, or null. */
  popupMenu(items: readonly MenuItem[], place: Partial<Point> = {}): Promise<LiveMenuItem | null> {
    const { pointerPosition, menus } = this[internal];
    const { x = pointerPosition.x, y = pointerPosition.y } = checkObject("place", place);
    const at = { x: Math.round(checkRange("x", x, -1e9, 1e9)), y: Math.round(checkRange("y", y, -1e9, 1e9)) };
    return menus.popup((require("../menu/Item") as typeof import("../menu/Item")).Item.root(items), at);
  }

  /** Closes an open popup, which then resolves to null. */
  closePopup(): this {
    this[internal].layers.menus?.closePopup();
    return this;
  }

  /** Sets the menu for a right click, the Menu key and Shift+F10. Returns a function that removes it. */
  setContextMenu(menu: ContextMenu): Unsubscribe {
    const { ContextMenuLayer } = require("../menu/ContextMenuLayer") as typeof import("../menu/ContextMenuLayer");
    const { layers } = this[internal];
    const layer = menu === null ? undefined : new ContextMenuLayer(this[internal], menu);
    layers.contextMenu = layer;
    return () => {
      if (layers.contextMenu === layer) layers.contextMenu = undefined;
    };
  }

  /** Gives the window scrollbars for whenever its content does not fit. It may be called again, to change the options. */
  enableScrolling(options: ScrollOptions = {}): this {
    this[internal].scrolling.enable(options);
    return this;
  }

  /** The height of all that can be scrolled through, below the menu bar. */
  setContentHeight(height: number): this {
    this[internal].scrolling.setContent("height", height);
    return this;
  }

  /** The width of all that can be scrolled through. */
  setContentWidth(width: number): this {
    this[internal].scrolling.setContent("width", width);
    return this;
  }

  /** How far the content is scrolled down, in whole pixels. */
  getScrollOffset(): number {
    return this[internal].layers.scrolling?.view.y.offset ?? 0;
  }

  /** How far the content is scrolled to the right, in whole pixels. */
  getScrollOffsetX(): number {
    return this[internal].layers.scrolling?.view.x.offset ?? 0;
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
    this[internal].scrolling.scrollTo(y, x);
    return this;
  }

  /** Paints the scrollbars into the framebuffer. They show above the program's picture with or without this call. */
  drawScrollbar(): this {
    this[internal].layers.scrolling?.paintInto();
    return this;
  }
}
