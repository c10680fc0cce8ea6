import type { Size } from "../../support/geometry";
import type { Shell, Suggestion } from "./Shell";

/** sway names the size that goes with a change of frame only after other answers of ours. */
const REFRAMING_MS = 1000;

function dictatesSize({ maximized, fullscreen, isTiled }: Suggestion): boolean {
  return maximized || fullscreen || isTiled;
}

/** Settles a window's size between the program and the compositor. Lengths are in logical pixels. */
export class Sizing {
  /** The compositor's last word. A hidden window has none. */
  suggestion: Suggestion | undefined;
  /** Whether the size has yet to be settled for that word. */
  isFresh = false;
  /** Its size while the compositor does not dictate one. */
  #own: Size;
  /** From a request for a size until the compositor has seen it, the sizes that it names are out of date. */
  #request: { isCommitted: boolean } | undefined;
  /** The size that the compositor named last. sway goes on naming it after a window has taken another. */
  #named = { width: 0, height: 0, isOutOfDate: false };
  #keptUntil = 0;

  constructor(size: Size) {
    this.#own = size;
  }

  /** Whether any other size than the compositor's would end the connection. */
  get isBound(): boolean {
    return this.suggestion !== undefined && (this.suggestion.maximized || this.suggestion.fullscreen);
  }

  get hasRequest(): boolean {
    return this.#request !== undefined;
  }

  request(size: Size): void {
    this.#own = size;
    this.#request = { isCommitted: false };
    this.#named.isOutOfDate = true;
  }

  /** For a change of frame, at which a compositor may keep the outer size. */
  keep(): void {
    this.request(this.#own);
    this.#keptUntil = performance.now() + REFRAMING_MS;
  }

  /** For a commit that has the settled size. If that is news, the result is to be called once the compositor has it. */
  committing(): (() => void) | undefined {
    const request = this.#request;
    if (!request || request.isCommitted) return undefined;
    request.isCommitted = true;
    return () => {
      if (this.#request === request) this.#request = undefined;
    };
  }

  hear(suggestion: Suggestion): void {
    const [{ width, height }, named] = [suggestion, this.#named];
    const isRepeat = named.isOutOfDate && width === named.width && height === named.height;
    // After full screen we know the size best. Compositors may name one that is short by their frame or by ours.
    const isOld =
      this.hasRequest || isRepeat || performance.now() < this.#keptUntil || this.suggestion?.fullscreen === true;
    const isOutOfDate = isOld && !suggestion.isResizing && !dictatesSize(suggestion);
    this.#named = { width, height, isOutOfDate };
    // weston ends a drag by leaving the size to us, maybe before we have taken the last one that it named.
    const unsettled = this.isFresh && this.suggestion?.isResizing ? this.suggestion : undefined;
    if (unsettled && !width && !height)
      this.suggestion = { ...suggestion, width: unsettled.width, height: unsettled.height };
    else this.suggestion = isOutOfDate ? { ...suggestion, width: 0, height: 0 } : suggestion;
    this.isFresh = true;
  }

  /** `top` is the height of our own title bar, which the compositor counts in. */
  settle(top: number, limits: Pick<Shell, "withinLimits" | "leastSize">): Size {
    const { suggestion, isFresh } = this;
    const own = limits.withinLimits(this.#own);
    this.isFresh = false;
    if (!suggestion || !(isFresh || dictatesSize(suggestion))) return own;
    // weston names sizes below the least that it was told of.
    const least = (this.isBound ? null : limits.leastSize(top)) ?? { width: 1, height: 1 };
    const size = {
      width: suggestion.width ? Math.max(least.width, suggestion.width) : own.width,
      height: suggestion.height ? Math.max(least.height, suggestion.height - top) : own.height,
    };
    if (this.isBound) return size;
    if (!suggestion.isTiled) this.#own = limits.withinLimits(size);
    return limits.withinLimits(size);
  }
}
