import type { KeyPress } from "../input/KeyPress";
import { TypeAhead } from "../input/TypeAhead";
import { Scrollbar } from "../scroll/Scrollbar";
import type { Item } from "./Item";

/** One open menu. For a menu bar, the first level is the bar itself. */
export interface Level {
  readonly menu: Item;
  highlighted: Item | null;
  /** How far a menu that is too tall has been scrolled. */
  readonly scroll: Scrollbar;
}

/** What a key or a click comes to: an item chosen, the menus dismissed, or neither. */
export type Verdict = Item | "dismiss" | undefined;

const PAGE = 10;

/** Which menus are open and what is highlighted in them. It knows nothing of pixels. */
export class Navigation {
  readonly levels: Level[] = [];
  /** The depth of the first level that is a panel: 1 under a bar, 0 for a popup. */
  readonly firstPanel: number;
  readonly #typeAhead = new TypeAhead();

  constructor(root: Item, kind: "bar" | "popup") {
    this.firstPanel = kind === "bar" ? 1 : 0;
    this.#push(root);
  }

  /** Highlights an item, or none, and closes what was open below its level. */
  highlight(depth: number, item: Item | null): void {
    const level = this.levels[depth];
    if (!level) return;
    level.highlighted = item?.isSelectable ? item : null;
    this.levels.length = depth + 1;
  }

  /** Highlights an item and opens its submenu, which stays as it is if it is open already. */
  enter(depth: number, item: Item | null): void {
    if (item && this.levels[depth + 1]?.menu === item) {
      this.highlight(depth + 1, null);
      return;
    }
    this.highlight(depth, item);
    if (item?.isSelectable && item.type === "submenu") this.#push(item);
  }

  /** As the keyboard does it: a submenu opens with its first item highlighted, and any other item is chosen. */
  activate(depth: number, item: Item | null): Verdict {
    if (!item?.isSelectable) return undefined;
    if (item.type !== "submenu") return item;
    this.enter(depth, item);
    this.#move(depth + 1, 1, null);
    return undefined;
  }

  press({ key, text, time, shift }: KeyPress): Verdict {
    if (key === "Space" && this.#typeAhead.isUnderWay(time) && this.#search(" ", time)) return undefined;
    if (text === "" || key === "Space") return this.key(key === "Tab" && shift ? "Up" : key);
    // On a layout of another script, a letter that no item has stands for the Latin one on its key.
    const has = ({ caption }: Item): boolean => caption.text.toLowerCase().includes(text.toLowerCase());
    const isForeign = /^[a-z]$/.test(key) && !/[a-z]/i.test(text) && !this.levels.at(-1)?.menu.shown.some(has);
    return this.letter(isForeign ? key : text, time);
  }

  key(name: string): Verdict {
    const depth = this.levels.length - 1;
    const { highlighted = null } = this.levels[depth] ?? {};
    const onPanel = depth >= this.firstPanel;
    switch (name) {
      case "Escape":
      case "F10":
        return "dismiss";
      case "Enter":
      case "Space":
        return this.activate(depth, highlighted);
      case "Right":
        if (onPanel && highlighted?.type === "submenu") return this.activate(depth, highlighted);
        this.moveAlongBar(1);
        break;
      case "Left":
        if (depth > this.firstPanel) this.levels.pop();
        else this.moveAlongBar(-1);
        break;
      default:
        if (onPanel) this.#moveByKey(depth, name, highlighted);
    }
    return undefined;
  }

  /** A mnemonic that only one item has activates it. Otherwise the letters lead to an item that starts with them. */
  letter(typed: string, time: number): Verdict {
    const depth = this.levels.length - 1;
    const { items, from } = this.#choices();
    const marked = items.filter(({ caption }) => caption.mnemonic === typed.toLowerCase());
    if ((marked.length === 0 || this.#typeAhead.isUnderWay(time)) && this.#search(typed, time)) return undefined;
    if (marked.length === 1) return this.activate(depth, marked[0] ?? null);
    const next = marked.find((item) => items.indexOf(item) > from) ?? marked[0];
    if (next) this.highlight(depth, next);
    return undefined;
  }

  moveAlongBar(step: number): void {
    const [bar] = this.levels;
    if (this.firstPanel === 0 || !bar) return;
    this.#move(0, step, bar.highlighted);
    if (bar.highlighted?.type === "submenu") this.activate(0, bar.highlighted);
  }

  /** Lets go of items that the program has hidden, disabled or removed. Returns whether anything is left open. */
  prune(): boolean {
    const depth = this.levels.findIndex(
      ({ menu, highlighted }) => highlighted && !(highlighted.isSelectable && menu.shown.includes(highlighted)),
    );
    this.highlight(depth, null);
    return depth !== 0 || this.firstPanel === 0;
  }

  /** What can be chosen in the innermost menu, and the place of its highlight among that. */
  #choices(): { items: Item[]; from: number } {
    const level = this.levels.at(-1);
    const items = level?.menu.shown.filter(({ isSelectable }) => isSelectable) ?? [];
    return { items, from: level?.highlighted ? items.indexOf(level.highlighted) : -1 };
  }

  /** Returns whether an item starts with what has been typed. */
  #search(typed: string, time: number): boolean {
    const { items, from } = this.#choices();
    const found = items[this.#typeAhead.type(typed, time, from, items.length, (at) => items[at]?.caption.text ?? "")];
    if (found) this.highlight(this.levels.length - 1, found);
    return found !== undefined;
  }

  #push(menu: Item): void {
    menu.rereadChildren();
    this.#typeAhead.reset();
    this.levels.push({ menu, highlighted: null, scroll: new Scrollbar() });
  }

  #moveByKey(depth: number, name: string, from: Item | null): void {
    if (/^(Tab|(Page)?(Up|Down)|Home|End)$/.test(name)) this.#typeAhead.reset();
    if (name === "Down" || name === "Tab") this.#move(depth, 1, from);
    else if (name === "Up") this.#move(depth, -1, from);
    else if (name === "Home") this.#move(depth, 1, null);
    else if (name === "End") this.#move(depth, -1, null);
    else if (name === "PageDown" || name === "PageUp") {
      const choices = this.#choices();
      const wanted = Math.max(0, choices.from) + (name === "PageDown" ? PAGE : -PAGE);
      this.highlight(depth, choices.items[Math.max(0, wanted)] ?? choices.items.at(-1) ?? null);
    }
  }

  /** To the next item that can be chosen, going round at the ends. */
  #move(depth: number, step: number, from: Item | null): void {
    const items = this.levels[depth]?.menu.shown ?? [];
    const start = from ? items.indexOf(from) : step > 0 ? -1 : 0;
    for (let count = 1; count <= items.length; count++) {
      const item = items.at((start + count * step) % items.length);
      if (!item?.isSelectable) continue;
      this.highlight(depth, item);
      return;
    }
  }
}
