import { Path, type Point, type Window } from "notcha";
import type { Mark } from "./flow";
import { Layout } from "./layout";
import { Page, type Place } from "./Page";
import { Pictures } from "./Pictures";
import type { Block } from "./parse";

const MARGIN = 28;
const WIDEST_COLUMN = 800;
const TICK = new Path("M3.5 8 L6.5 11 L11.5 4.5");

/** Paints the part of a document that is in view, and holds it still while guessed heights become real ones. */
export class View {
  /** What the last frame painted, in the window's coordinates. */
  marks: Mark[] = [];
  /** Shown in the bottom left corner. */
  status = "";
  pictures = new Pictures(".", () => {});
  readonly #window: Window;
  #page: Page;
  #offset = 0;
  #wanted: Place | undefined;
  #stale = false;

  constructor(window: Window) {
    this.#window = window;
    this.#page = new Page([], this.#newLayout());
    window.enableScrolling({ step: 60 }).onNewFrame(() => this.paint());
  }

  get place(): Place {
    return this.#wanted ?? this.#page.placeAt(this.#window.getScrollOffset());
  }

  show(blocks: Block[], folder: string, place: Place): void {
    this.pictures = new Pictures(folder, () => this.layOutAgain());
    this.#page = new Page(blocks, this.#newLayout());
    this.#window.setContentWidth(0);
    this.goTo(place);
  }

  goTo(place: Place): void {
    this.#wanted = place;
    this.#window.requestRedraw();
  }

  layOutAgain(): void {
    this.#stale = true;
    this.#window.requestRedraw();
  }

  linkAt({ x, y }: Point): string | undefined {
    const isUnder = (mark: Mark) => x >= mark.x && x < mark.x + mark.width && y >= mark.y && y < mark.y + mark.height;
    return this.marks.find((mark) => mark.href !== undefined && isUnder(mark))?.href;
  }

  paint(): void {
    const window = this.#window;
    const { layout } = this.#page;
    if (this.#stale || layout.width !== this.#columnWidth() || layout.studio.theme !== window.theme)
      this.#page.layout = this.#newLayout();
    this.#stale = false;
    this.#scroll();

    const shown = this.#page.inView(this.#offset, window.getVisibleHeight());
    const margin = Math.max(MARGIN / 2, Math.round((window.getWidth() - this.#columnWidth()) / 2) - 4);
    window.setContentWidth(shown.reduce((most, { laid }) => Math.max(most, margin + laid.width + 2), 0));
    const [left, top] = [margin - window.getScrollOffsetX(), window.getMenuBarHeight()];
    this.marks = shown
      .flatMap(({ y, laid }) => laid.marks.map((mark) => ({ ...mark, x: mark.x + left, y: mark.y + y + top })))
      .filter((mark) => mark.y + mark.height > top && mark.y < window.getHeight());

    window.setBackground(window.theme.field);
    for (const mark of this.marks) this.#paintMark(mark);
    if (this.status) this.#paintStatus();
    window.flush();
  }

  /** It does not depend on the scrollbar, whose coming would otherwise wrap the text anew. */
  #columnWidth(): number {
    return Math.max(100, Math.min(WIDEST_COLUMN, this.#window.getWidth() - 2 * MARGIN));
  }

  #newLayout(): Layout {
    return new Layout(this.#columnWidth(), {
      theme: this.#window.theme,
      measure: (text, style) => this.#window.measureText(text, style),
      picture: (src) => this.pictures.get(src),
    });
  }

  #scroll(): void {
    const [window, page] = [this.#window, this.#page];
    const [offset, height] = [window.getScrollOffset(), window.getVisibleHeight()];
    const distance = offset - this.#offset;
    // A short move counts from what was showing, whose heights are real.
    const isShort = offset > 0 && Math.abs(distance) <= 2 * height;
    let place = page.placeAt(isShort ? this.#offset : offset);
    if (isShort) place.below += distance;
    // A jump to the guessed end means the real one.
    if (distance > 0 && offset >= Math.floor(page.height - height)) place = page.end;
    let next = page.settle(this.#wanted ?? place, height);
    if (next > page.height - height) next = page.settle({ ...page.end, below: page.end.below - height }, height);
    window.setContentHeight(page.height).scrollTo(next);
    this.#offset = window.getScrollOffset();
    this.#wanted = undefined;
  }

  #paintMark(mark: Mark): void {
    const window = this.#window;
    const { x, y, width, height } = mark;
    const { accent, onAccent, mutedText } = window.theme;
    if (mark.kind === "text") window.drawText(x, y, mark.text, mark.style);
    else if (mark.kind === "box") window.fillRect(x, y, width, height, mark.color, mark.radius);
    else if (mark.kind === "picture") window.drawImage(x, y, mark.picture, { width, height });
    else if (!mark.done) window.strokeRect(x + 0.5, y + 0.5, width - 1, height - 1, mutedText, { radius: 3 });
    else {
      window.fillRect(x, y, width, height, accent, 3);
      window.translated(x, y, () => window.strokePath(TICK, onAccent, { width: 2, cap: "round", join: "round" }));
    }
  }

  #paintStatus(): void {
    const window = this.#window;
    const { font, tooltip, onTooltip } = window.theme;
    const style = { font, size: 12, color: onTooltip, maxLines: 1, maxWidth: Math.max(20, window.getWidth() - 40) };
    const text = this.status.slice(0, 1000);
    const y = window.getMenuBarHeight() + window.getVisibleHeight() - 28;
    window.fillRect(4, y, window.measureText(text, style).width + 16, 24, tooltip, 5);
    window.drawText(12, y, text, { ...style, lineHeight: 24 });
  }
}
