import type { Raster } from "../../graphics/Raster";
import type { Size } from "../../support/geometry";
import type { PopupGroup, Toplevel, ToplevelListener, ToplevelSpec } from "../Backend";
import type { Frame } from "./Frame";
import { FramePacer } from "./FramePacer";
import type { WlObject } from "./messages";
import { type Outputs, offersFractions, SCALE_STEPS } from "./Outputs";
import type { Seat } from "./Seat";
import { Shell, type ShellOwner, type Suggestion } from "./Shell";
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
  readonly windows: Set<{ followScale(): void }>;
  /** A window has its first picture on the screen. */
  mapped(surface: WaylandSurface): void;
}

let lastHandle = 0;

/** One toplevel: it settles its size and scale with the compositor, and shows its pictures. */
export class WaylandWindow implements Toplevel, ShellOwner {
  readonly handle = ++lastHandle;
  readonly surface: WaylandSurface;
  readonly input: WaylandInput;
  readonly management: Shell;
  readonly #display: Display;
  readonly #listener: ToplevelListener;
  readonly #pacer: FramePacer;
  readonly #fraction: WlObject<"wp_fractional_scale_v1"> | undefined;
  /** The monitors that it is on. */
  readonly #outputs = new Set<number>();
  #frame: Frame | undefined;
  #popups: PopupStack | undefined;
  /** The compositor's last word, and whether it has been answered. A hidden window has neither. */
  #suggestion: Suggestion | undefined;
  #isAnswered = false;
  /** Its size while the compositor does not dictate one, in logical pixels. */
  #ownSize: Size;
  /** From a request for a size until the compositor has seen it, the sizes that it names are out of date. */
  #sizeRequest: { isCommitted: boolean } | undefined;
  /** The size that the compositor named last. sway goes on naming it after a window has taken another. */
  #named = { width: 0, height: 0, isOutOfDate: false };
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
    this.#ownSize = this.#toLogical(spec.width, spec.height);
    this.input = new WaylandInput(seat, this.surface, listener);
    this.management = new Shell(seat, display.appId, this);
    this.#pacer = new FramePacer(connection, this.surface);
    const { object } = this.surface;
    this.surface.beforeCommit = () => this.#committing();
    object.on({
      enter: (output) => this.#outputs.add(output) && this.followScale(),
      leave: (output) => this.#outputs.delete(output) && this.followScale(),
    });
    const fractions = offersFractions(connection) ? connection.get("wp_fractional_scale_manager_v1") : undefined;
    this.#fraction = fractions?.send("get_fractional_scale", object);
    this.#fraction?.on({ preferred_scale: (steps) => this.#setScale(steps / SCALE_STEPS) });
    display.windows.add(this);
    this.management.setTitle(spec.title);
    this.management.setVisible(spec.visible);
    try {
      // Filling comes last, so that the compositor answers meanwhile.
      connection.wire.flush();
      this.surface.resize(this.#ownSize, scale, spec.background);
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

  /** A compositor takes the icon from the desktop entry that the app id names. */
  setIcon(): void {}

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
    this.#ownSize = this.#toLogical(width, height);
    this.#sizeRequest = { isCommitted: false };
    this.#named.isOutOfDate = true;
    this.changed();
  }

  resizeFront(width: number, height: number, background: number): void {
    // A size other than the one that was agreed on would end the connection.
    const size = this.#isBound ? this.surface.size : this.#toLogical(width, height);
    this.surface.resize(size, this.surface.scale, background);
  }

  present(picture: Raster): void {
    this.#awaitSuggestion();
    this.surface.present(picture);
  }

  readFront(picture: Raster): void {
    this.surface.read(picture);
  }

  requestFrame(onFrame: (time: number) => void): void {
    this.#pacer.request(onFrame, this.#display.outputs.of(this.#outputs)[0].refreshRate);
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
    if (!this.#suggestion || this.#suggestion.minimized || !this.surface.isShown) return null;
    if (!this.#isMapped) this.surface.commit();
    this.#popups ??= new (load.popups().PopupStack)(this.#display.seat, {
      window: this.input,
      shell: this.management,
      top: () => this.#frame?.top ?? 0,
      screen: () => this.#display.outputs.of(this.#outputs)[0],
    });
    return this.#popups.openGroup(grabs, onDismiss);
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.#display.windows.delete(this);
    this.#pacer.cancel();
    this.input.close();
    this.management.close();
    this.#fraction?.destroy();
    this.surface.destroy();
  }

  /** Where the compositor names no scale, the sharpest monitor that the window is on gives it. */
  followScale(): void {
    if (this.#fraction || this.#outputs.size === 0) return;
    this.#setScale(Math.max(...this.#display.outputs.of(this.#outputs).map(({ scale }) => scale)));
  }

  suggested(suggestion: Suggestion): void {
    const [{ width, height }, named] = [suggestion, this.#named];
    const isOld =
      this.#sizeRequest !== undefined || (named.isOutOfDate && width === named.width && height === named.height);
    const isOutOfDate = isOld && !suggestion.isResizing && !dictatesSize(suggestion);
    this.#named = { width, height, isOutOfDate };
    this.#suggestion = isOutOfDate ? { ...suggestion, width: 0, height: 0 } : suggestion;
    this.#isAnswered = false;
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
    this.#display.seat.leave(this.surface.object.id);
    this.input.setActive(false);
    this.#pacer.reset();
    this.#frame = this.#suggestion = undefined;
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

  get #isBound(): boolean {
    return this.#suggestion !== undefined && (this.#suggestion.maximized || this.#suggestion.fullscreen);
  }

  #toLogical(width: number, height: number): Size {
    const side = (length: number): number => Math.max(1, Math.round(length / this.surface.scale));
    return { width: side(width), height: side(height) };
  }

  #setScale(scale: number): void {
    if (!(scale > 0) || scale === this.#wantedScale) return;
    this.#wantedScale = scale;
    this.changed();
  }

  /** A program may draw straight after `open()`, and no picture may be attached before the compositor has spoken. */
  #awaitSuggestion(): void {
    if (this.surface.isShown || !this.management.role) return;
    const { connection } = this.#display.seat;
    if (this.#hasWaited) connection.collect();
    else connection.waitUntil(() => this.#suggestion !== undefined);
    this.#hasWaited = true;
    if (this.#suggestion) this.#settle(this.surface.scale);
  }

  /** Gives the surface the size that it should have now. The next commit shows it, together with the answer. */
  #settle(scale: number): void {
    const { surface, management: shell } = this;
    const suggestion = this.#suggestion;
    if (scale !== surface.scale) this.#popups?.dismiss();
    this.#followFrame();
    let size = shell.withinLimits(this.#ownSize);
    if (suggestion) {
      const width = suggestion.width || size.width;
      const height = suggestion.height ? Math.max(1, suggestion.height - (this.#frame?.top ?? 0)) : size.height;
      if (this.#isBound) size = { width, height };
      else if (suggestion.isTiled || !this.#isAnswered) size = shell.withinLimits({ width, height });
      if (!dictatesSize(suggestion)) this.#ownSize = size;
      if (!this.#isAnswered) shell.role?.base.send("ack_configure", suggestion.serial);
      this.#isAnswered = surface.isShown = true;
    }
    surface.resize(size, scale);
    surface.oweCommit();
  }

  #followFrame(): void {
    const suggestion = this.#suggestion;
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
    const before = this.#reported;
    const [scale, isVisible] = [this.#wantedScale, this.#suggestion !== undefined];
    const isNew = isVisible && (!before.isVisible || !this.#isMapped);
    // A window that is hidden, or whose compositor has yet to speak, keeps the size and the state that it had.
    if (isVisible || this.#sizeRequest) this.#settle(scale);
    this.#reported = { scale: this.surface.scale, isVisible };
    const { minimized, maximized, fullscreen } = this.#suggestion ?? { ...this.management.state, minimized: false };
    const [listener, growth] = [this.#listener, this.surface.scale / before.scale];
    // These come first, so that the program's frame is on its way and the window does not show without it.
    if (isVisible !== before.isVisible) listener.visibilityChanged(isVisible);
    if (isNew) listener.exposed();
    if (isVisible || this.#sizeRequest)
      listener.configured({ ...this.surface.pixelSize, scale, growth, state: { minimized, maximized, fullscreen } });
    if (growth !== 1) this.#display.seat.pointer?.showCursor();
  }

  #committing(): void {
    const { seat } = this.#display;
    const [suggestion, request] = [this.#suggestion, this.#sizeRequest];
    if (suggestion) this.#frame?.show(suggestion, this.#listener.theme);
    this.management.describe(this.#frame?.top ?? 0, suggestion?.fullscreen === true);
    this.#pacer.committing();
    if (request && !request.isCommitted && !this.#isReportDue) {
      request.isCommitted = true;
      const seen = (): void => {
        if (this.#sizeRequest === request) this.#sizeRequest = undefined;
      };
      seat.connection.post(() => seat.connection.afterRequests(seen));
    }
    if (this.#isMapped) return;
    this.#isMapped = true;
    seat.connection.post(() => {
      if (!this.surface.isShown) return;
      this.management.mapped();
      this.#display.mapped(this.surface);
    });
  }
}

function dictatesSize({ maximized, fullscreen, isTiled }: Suggestion): boolean {
  return maximized || fullscreen || isTiled;
}
