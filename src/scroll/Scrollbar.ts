const SHORTEST_THUMB = 30;

/** Scrolling along one axis, for windows and widgets alike: the offset, and the thumb that stands for it. */
export class Scrollbar {
  /** Whether a view that is at the end stays there when the content grows. An empty one is at its end. */
  sticksToEnd = false;
  #content = 0;
  #view = 0;
  /** It keeps fractions, so that a touchpad's small steps add up. */
  #position = 0;
  /** Where along the thumb it is held. */
  #grip: number | null = null;

  /** A whole number from 0 to `range`. */
  get offset(): number {
    return Math.round(this.#position);
  }

  /** How far the content can be scrolled. There is no bar while it is 0. */
  get range(): number {
    return Math.max(0, Math.ceil(this.#content - this.#view));
  }

  /** True between `grab` and `release`. */
  get dragging(): boolean {
    return this.#grip !== null;
  }

  /** Along a track that is as long as the view. */
  get thumb(): { start: number; length: number } {
    const view = this.#view;
    const length = Math.min(view, Math.max(SHORTEST_THUMB, Math.round((view * view) / Math.max(1, this.#content))));
    return { start: this.range === 0 ? 0 : Math.round(((view - length) * this.#position) / this.range), length };
  }

  /** Sets the lengths of the content and of what can be seen of it. */
  fit(content: number, view: number): void {
    const follows = this.sticksToEnd && this.offset >= this.range;
    this.#content = content;
    this.#view = Math.max(0, view);
    this.scrollTo(follows ? this.range : this.#position);
  }

  /** The offset is kept within the range. */
  scrollTo(offset: number): void {
    this.#position = Math.min(this.range, Math.max(0, offset)) || 0;
  }

  /** Fractions add up. */
  scrollBy(distance: number): void {
    this.scrollTo(this.#position + distance);
  }

  /** A press at a place along the track. Beside the thumb, it first brings the thumb's middle there. */
  grab(place: number): void {
    const { start, length } = this.thumb;
    const onThumb = place >= start && place < start + length;
    this.#grip = onThumb ? place - ((this.#view - length) * this.#position) / Math.max(1, this.range) : length / 2;
    if (!onThumb) this.dragTo(place);
  }

  /** Moves the held point of the thumb to a place along the track. */
  dragTo(place: number): void {
    const travel = this.#view - this.thumb.length;
    if (this.#grip !== null && travel > 0) this.scrollTo(((place - this.#grip) / travel) * this.range);
  }

  /** Ends a drag. */
  release(): void {
    this.#grip = null;
  }
}

/**
 * How far to scroll so that a stretch shows in a view of length `room`. `start` is measured from the view's start.
 * It is the least distance that will do, and of a stretch that is too long it shows the start.
 */
export function distanceToShow(start: number, length: number, room: number): number {
  return Math.min(start, Math.max(0, start + length - room));
}
