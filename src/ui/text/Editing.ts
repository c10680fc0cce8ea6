import type { Node } from "../Node";
import type { Editor } from "./Editor";
import type { TextView } from "./TextView";

/** A field or area, as its commands, pointer and painting see it. */
export interface Editing {
  readonly node: Node;
  readonly editor: Editor;
  readonly view: TextView;
  /** Runs what the user asked for, and has the program, the view and other programs follow. */
  act(action: () => void): void;
}
