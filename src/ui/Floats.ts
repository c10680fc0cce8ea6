import type { PopupGroup } from "../platform/Backend";
import { contains, type Point } from "../support/geometry";
import { paintPanel, panelLook } from "../theme/parts";
import { grabPopups } from "../window/grab";
import type { Overlay } from "../window/Layer";
import { Popup, type PopupRequest } from "../window/Popup";
import type { WindowHost } from "../window/WindowHost";
import { place, sizeOf } from "./layout";
import type { Node } from "./Node";
import { Painting } from "./Painting";

/** Between a pop-up and the widget that it hangs from. */
const DISTANCE = 4;
/** Text in a pop-up wraps at this width, unless the pop-up is given one. */
const WIDEST = 420;

interface Float {
  node: Node;
  readonly popup: Popup;
  readonly painting: Painting;
  revision: number;
}

/** Gives each floating node of a pass a pop-up, which may reach past the window. They share one grab of the pointer. */
export class Floats {
  readonly #host: WindowHost;
  readonly #open: Float[] = [];
  #group: PopupGroup | undefined;

  constructor(host: WindowHost) {
    this.#host = host;
  }

  /** The one that was opened last. */
  get top(): Node | undefined {
    return this.#open.at(-1)?.node;
  }

  /** The topmost one at a point. */
  at(point: Point): Node | undefined {
    return this.#open.findLast(({ node }) => contains(node.bounds, point))?.node;
  }

  /** Opens, moves and closes pop-ups until they match these nodes, and lays the nodes out. Their parents have been. */
  follow(nodes: readonly Node[]): void {
    const { native, scale } = this.#host;
    if (nodes.length > 0 && native) this.#group ??= grabPopups(native, () => this.dismiss());
    for (const [index, node] of nodes.entries()) {
      if (!this.#group) {
        node.floating?.dismiss();
        continue;
      }
      const request = requestFor(node);
      if (!Bun.deepEquals(this.#open[index]?.popup.request, request)) this.#closeFrom(index);
      const float = this.#open[index] ?? {
        node,
        popup: new Popup(this.#group, request, scale),
        painting: new Painting(),
        revision: 0,
      };
      this.#open[index] = Object.assign(float, { node });
      place(node, float.popup.box);
    }
    if (nodes.length === 0) this.close();
    else this.#closeFrom(nodes.length);
  }

  /** Dismisses those above one, or all. */
  dismiss(kept?: Node): void {
    const first = this.#open.findIndex(({ node }) => node === kept) + 1;
    for (const { node } of this.#open.slice(first).reverse()) node.floating?.dismiss();
  }

  close(): void {
    this.#closeFrom(0);
    this.#group?.close();
    this.#group = undefined;
  }

  show(): Overlay[] {
    const { theme } = this.#host;
    return this.#open.map((float) => {
      const { node, popup, painting } = float;
      if (painting.update(node, popup.box).length > 0) float.revision++;
      return popup.show([float.revision, theme], (surface, isRaised) => {
        paintPanel(surface, popup.box, panelLook(theme), isRaised);
        painting.paint(surface, popup.box);
      });
    });
  }

  #closeFrom(index: number): void {
    while (this.#open.length > index) this.#open.pop()?.popup.close();
  }
}

function requestFor(node: Node): PopupRequest {
  const { x, y, width, height } = (node.parent as Node).bounds;
  const anchor = { x, y: y - DISTANCE, width, height: height + 2 * DISTANCE };
  const size = sizeOf(node, Math.max(WIDEST, width));
  return { role: "list", side: "below", anchor, width: Math.max(size.width, width), height: size.height };
}
