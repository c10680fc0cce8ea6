import type { Raster } from "../../graphics/Raster";
import type { Size } from "../../support/geometry";
import type { Icon, PopupGroup, Toplevel, ToplevelListener, ToplevelSpec } from "../Backend";
import type { Frame } from "./Frame";
import { FramePacer } from "./FramePacer";
import type { Output, Outputs } from "./Outputs";
import type { Seat } from "./Seat";
import { Shell, type ShellOwner, type Suggestion } from "./Shell";
import { Sizing } from "./Sizing";
import { SurfaceScale } from "./SurfaceScale";
import { WaylandInput } from "./WaylandInput";
import type { PopupStack } from "./WaylandPopups";
import { WaylandSurface } from "./WaylandSurface";

const load = {
  frame: (): typeof import("./Frame") => require("./Frame"),
  popups: (): typeof import("./WaylandPopups") => require("./WaylandPopups"),
};

/** What the windows of one connection share. */
export interface Display {
  readonly seat: Seat;
  readonly outputs: Outputs;
  readonly appId: string;
  readonly windows: Set<Toplevel>;
  /** A window has its first picture on the screen. */
  mapped(surface: WaylandSurface): void;
}

let lastHandle = 0;

/** One toplevel: it answers the compositor, shows its pictures, and tells its listener. */
export class WaylandWindow implements Toplevel, ShellOwner {
  readonly handle = ++lastHandle;
  readonly surface: WaylandSurface;
  readonly input: WaylandInput;
  readonly management: Shell;
  readonly #display: Display;
  readonly #listener: ToplevelListener;
  readonly #pacer: FramePacer;
  readonly #sizing: Sizing;
  /** A hidden window has none. */
  #scale: SurfaceScale | undefined;
  #frame: Frame | undefined;
  #popups: PopupStack | undefined;
  #wantedScale: number;
  #reported: { scale: number; isVisible: boolean };
  #isReportDue = false;
  #isMapped = false;
  #hasWaited = false;
  #isDestroyed = false;

  constructor(display: Display, spec: ToplevelSpec, listener: ToplevelListener) {
    const { seat, outputs } = display;
    const { connection } = seat;
    const [{ scale }] = outputs.all;
    this.#display = display;
    this.#listener = listener;
    this.#wantedScale = scale;
    this.#reported = { scale, isVisible: false };
    this.surface = new WaylandSurface(connection, !spec.transparent, scale);
    const size = this.#toLogical(spec.width, spec.height);
    this.#sizing = new Sizing(size);
    this.input = new WaylandInput(seat, this.surface, listener, (has) => this.management.attentionChanged(has));
    this.management = new Shell(seat, display.appId, this);
    this.#pacer = new FramePacer(connection, this.surface);
    this.surface.beforeCommit = () => this.#committing();
    display.windows.add(this);
    this.management.setTitle(spec.title);
    this.management.setVisible(spec.visible);
    try {
      // The slow steps come last, so that the compositor answers meanwhile.
      connection.wire.flush();
      seat.expectFocus();
      this.surface.resize(size, scale, spec.background);
      if (spec.icon) this.setIcon(spec.icon);
    } catch (error) {
      this.destroy();
      throw error;
    }
  }

  get isAlive(): boolean {
    return !this.#display.seat.connection.isLost;
  }

  setTitle(title: string): void {
    this.management.setTitle(title);
    if (this.#frame) this.changed();
  }

  setIcon(icon: Icon): void {
    this.management.setIcon(icon);
  }

  themeChanged(): void {
    if (this.#frame) this.changed();
  }

  focus(): void {
    this.management.activate(true);
  }

  portalName(): string {
    return this.management.portalName();
  }

  requestSize(width: number, height: number): void {
    this.#sizing.request(this.#toLogical(width, height));
    this.changed();
  }

  keepSize(): void {
    if (this.surface.isShown) this.#sizing.keep();
    this.changed();
  }

  resizeFront(width: number, height: number, background: number): void {
    const size = this.#sizing.isBound ? this.surface.size : this.#toLogical(width, height);
    this.surface.resize(size, this.surface.scale, background);
  }

  present(picture: Raster): void {
    this.#awaitSuggestion();
    this.surface.present(picture);
  }

  exchange(picture: Raster, stale: Uint8Array): Uint32Array<ArrayBuffer> | undefined {
    this.#awaitSuggestion();
    return this.surface.exchange(picture, stale);
  }

  readFront(picture: Raster): void {
    this.surface.read(picture);
  }

  requestFrame(onFrame: (time: number) => void): void {
    this.#pacer.request(onFrame, this.#output.refreshRate);
  }

  cancelFrame(): void {
    this.#pacer.cancel();
  }

  endFrame(): void {
    this.surface.commitIfOwed();
  }

  expectPopups(): void {
    load.popups();
  }

  openPopups(grabs: boolean, onDismiss: () => void): PopupGroup | null {
    if (!this.surface.isShown || this.management.isMinimized) return null;
    if (!this.#isMapped) this.surface.commit();
    this.#popups ??= new (load.popups().PopupStack)(this.#display.seat, {
      window: this.input,
      shell: this.management,
      top: () => this.#frame?.top ?? 0,
      screen: () => this.#output,
    });
    return this.#popups.openGroup(grabs, onDismiss);
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.#display.windows.delete(this);
    this.#pacer.cancel();
    this.#display.seat.connection.wire.batched(() => {
      this.input.close();
      this.management.close();
      this.surface.destroy();
    });
  }

  showing(): void {
    const { seat, outputs } = this.#display;
    this.#scale = new SurfaceScale(seat.connection, outputs, this.surface.object, (scale) => {
      if (scale !== this.#wantedScale) this.changed();
      this.#wantedScale = scale;
    });
    this.input.showing();
  }

  suggested(suggestion: Suggestion): void {
    this.#sizing.hear(suggestion);
    this.changed();
    this.input.setActive(suggestion.isActive);
  }

  closeRequested(): void {
    this.input.inOrder(() => {
      this.#display.seat.endTyping();
      this.input.routing?.closeRequested();
    });
  }

  hiding(): void {
    this.#popups?.dismiss();
    this.#frame?.close();
    this.#scale?.close();
    this.input.hiding();
    this.#pacer.reset();
    this.#frame = this.#scale = this.#sizing.suggestion = undefined;
    this.#isMapped = this.#hasWaited = false;
    this.changed();
  }

  changed(): void {
    if (this.#isReportDue) return;
    this.#isReportDue = true;
    this.#display.seat.connection.post(() => {
      this.#isReportDue = false;
      if (!this.#isDestroyed) this.#report();
    });
  }

  get #output(): Output {
    return this.#scale?.output ?? this.#display.outputs.all[0];
  }

  #toLogical(width: number, height: number): Size {
    const side = (length: number): number => Math.max(1, Math.round(length / this.surface.scale));
    return { width: side(width), height: side(height) };
  }

  /** A program may draw straight after `open()`, and no picture may be attached before the compositor has spoken. */
  #awaitSuggestion(): void {
    if (this.surface.isShown || !this.management.role) return;
    const { connection } = this.#display.seat;
    if (this.#hasWaited) connection.collect();
    else connection.waitUntil(() => this.#sizing.suggestion !== undefined);
    this.#hasWaited = true;
    if (this.#sizing.suggestion) this.#settle(this.surface.scale);
  }

  /** Gives the surface the size that it should have now. The next commit shows it, together with the answer. */
  #settle(scale: number): void {
    const { surface, management: shell } = this;
    const { suggestion, isFresh } = this.#sizing;
    if (scale !== surface.scale) this.#popups?.dismiss();
    this.#followFrame();
    if (suggestion && isFresh) shell.role?.base.send("ack_configure", suggestion.serial);
    surface.isShown = suggestion !== undefined;
    surface.resize(this.#sizing.settle(this.#frame?.top ?? 0, shell), scale);
    surface.oweCommit();
  }

  #followFrame(): void {
    const suggestion = this.#sizing.suggestion;
    const isWanted = suggestion?.needsFrame && !suggestion.fullscreen && this.management.hasDecorations;
    if (isWanted && this.#display.seat.connection.offers("wl_subcompositor")) {
      this.#frame ??= new (load.frame().Frame)(this.#display.seat, this.input, this.management, () =>
        this.closeRequested(),
      );
    } else {
      this.#frame?.close();
      this.#frame = undefined;
    }
  }

  #report(): void {
    const [before, listener, { surface, management: shell }] = [this.#reported, this.#listener, this];
    const { suggestion, hasRequest } = this.#sizing;
    const isVisible = suggestion !== undefined;
    const isNew = isVisible && !(before.isVisible && this.#isMapped);
    // A window that is hidden, or whose compositor has yet to speak, keeps the size and the state that it had.
    const isSettled = isVisible || hasRequest;
    if (isSettled) this.#settle(this.#wantedScale);
    const { scale, pixelSize } = surface;
    const { maximized, fullscreen } = suggestion ?? shell.state;
    const [growth, state] = [scale / before.scale, { minimized: shell.isMinimized, maximized, fullscreen }];
    this.#reported = { scale, isVisible };
    // These come first, so that the program's frame is on its way and the window does not show without it.
    if (isVisible !== before.isVisible) listener.visibilityChanged(isVisible);
    if (isNew) listener.exposed();
    if (isSettled) listener.configured({ ...pixelSize, scale, growth, state });
    if (growth !== 1) this.#display.seat.pointer?.showCursor();
  }

  #committing(): void {
    const { connection } = this.#display.seat;
    const { suggestion } = this.#sizing;
    if (suggestion) this.#frame?.show(suggestion, this.#listener.theme);
    this.management.describe(this.#frame?.top ?? 0);
    this.#pacer.committing();
    const onSeen = this.#isReportDue ? undefined : this.#sizing.committing();
    if (onSeen) connection.post(() => connection.afterRequests(onSeen));
    if (this.#isMapped) return;
    this.#isMapped = true;
    connection.post(() => {
      if (!this.surface.isShown) return;
      this.management.mapped();
      this.#display.mapped(this.surface);
    });
  }
}
