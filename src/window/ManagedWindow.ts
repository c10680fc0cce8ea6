import { checkBoolean, checkRange } from "../support/errors";
import type { Point, Rect } from "../support/geometry";
import { internal } from "../support/internal";
import { FramedWindow } from "./FramedWindow";

/**
 * The part of Window that asks things of the window manager, which has the last word: results arrive as
 * `resize`, `move` and `state` events. What is set on a closed window holds when it opens.
 */
export abstract class ManagedWindow extends FramedWindow {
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
    this[internal].control.setWish("resizable", resizable);
    return this;
  }

  /** Whether it has a frame. Without one, its outer 8 pixels resize it. */
  setDecorations(decorations: boolean): this {
    this[internal].control.setWish("decorations", decorations);
    return this;
  }

  /** Where a drag moves the window, and a double click maximises it. */
  setDragRegions(rects: readonly Rect[]): this {
    this[internal].control.setDragRegions(rects);
    return this;
  }

  /** Keeps it above ordinary windows. */
  setAlwaysOnTop(alwaysOnTop: boolean): this {
    this[internal].control.setWish("alwaysOnTop", alwaysOnTop);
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
    if (!this[internal].focused) this[internal].native?.placement.setUrgent(true);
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
}
