import type { Accessible, Facts, Relations } from "../../desktop/accessibility/model";
import type { Rect } from "../../support/geometry";
import type { Holder } from "./commands";
import { isInView, plainStates } from "./facts";

/** The caption or the error of a field. Layout draws them, and GTK would have a label for each. */
export class Note implements Accessible {
  readonly #field: Accessible & Holder;
  readonly #isError: boolean;

  constructor(field: Accessible & Holder, kind: "caption" | "error") {
    this.#field = field;
    this.#isError = kind === "error";
  }

  facts(): Facts {
    const { node } = this.#field;
    const name = this.#isError ? node.error : node.label;
    const states = plainStates(node, isInView(node, this.bounds()));
    return { role: "label", name, description: "", states, text: { content: name, anchor: 0, caret: 0 } };
  }

  bounds(): Rect {
    const { bounds, captionBounds, errorHeight } = this.#field.node;
    return this.#isError ? { ...bounds, y: bounds.y + bounds.height, height: errorHeight } : (captionBounds ?? bounds);
  }

  children(): readonly Accessible[] {
    return [];
  }

  relations(): Relations {
    return { [this.#isError ? "error-for" : "label-for"]: [this.#field] };
  }
}
