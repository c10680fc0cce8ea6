import type { Window } from "notcha";
import { type Mounted, mount, type Ui } from "notcha/ui";
import { Article } from "./Article";
import type { Place } from "./Page";
import { Pictures } from "./Pictures";
import type { Block } from "./parse";
import { END, Scroller, TOP } from "./Scroller";
import type { Links } from "./spans";

const LINE_STEP = 40;
/** What stays in view of the last page. */
const OVERLAP = 60;

/** The widgets of the window: a document, and a message below it. */
export class View {
  readonly mounted: Mounted;
  readonly #window: Window;
  readonly #links: Links;
  #shown: { id: string; article: Article; scroller: Scroller } | undefined;
  #count = 0;
  #status = "";

  constructor(window: Window, links: Links) {
    this.#window = window;
    this.#links = links;
    this.mounted = mount(window, (ui) => this.#describe(ui), { padding: 0 });
    window.keyboard.onKeyPress((event) => {
      const place = event.ctrl || event.alt ? undefined : this.#placeAfter(event.key, event.shift);
      if (!place) return;
      event.preventDefault();
      this.goTo(place);
    });
  }

  get place(): Place {
    return this.#shown?.scroller.place ?? TOP;
  }

  show(blocks: Block[], folder: string, place: Place): void {
    const pictures = new Pictures(folder, () => this.mounted.refresh());
    const article = new Article(this.#window, blocks, pictures, this.#links);
    this.#shown = { id: `document ${++this.#count}`, article, scroller: new Scroller(article.guessHeights(), place) };
    this.mounted.refresh();
  }

  goTo(place: Place): void {
    this.#shown?.scroller.goTo(place);
    this.mounted.refresh();
  }

  say(status: string): void {
    this.#status = status;
    this.mounted.refresh();
  }

  loadRemotePictures(): void {
    this.#shown?.article.pictures.allowRemote();
  }

  #placeAfter(key: string, shift: boolean): Place | undefined {
    const page = (this.#shown?.scroller.viewHeight ?? 0) - OVERLAP;
    const distance = { Up: -LINE_STEP, Down: LINE_STEP, PageUp: -page, PageDown: page, Space: shift ? -page : page }[
      key
    ];
    const { block, below } = this.place;
    return distance === undefined ? { Home: TOP, End: END }[key] : { block, below: below + distance };
  }

  #describe(ui: Ui): void {
    const message = (): void => {
      ui.label(this.#status, { grow: true, maxLines: 2 });
      if (ui.button("Dismiss")) this.#status = "";
    };
    const parts = (): void => {
      this.#describeDocument(ui);
      if (this.#status) ui.row(message, { padding: 8 });
    };
    ui.column(parts, { grow: true, gap: 0 });
  }

  #describeDocument(ui: Ui): void {
    if (!this.#shown) return;
    const { id, article, scroller } = this.#shown;
    scroller.describe(ui, id, this.#window.getHeight(), (index) => article.describe(ui, index));
    article.takesFocus = false;
    // A frame has only so many passes, which a run of very wrong guesses can use up.
    queueMicrotask(() => scroller.isSettled || this.mounted.refresh());
  }
}
