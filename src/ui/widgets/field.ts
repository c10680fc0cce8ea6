import { checkString } from "../../support/errors";
import type { FieldOptions, Node } from "../Node";

/** Gives a field the program's `error`. Call it once the node has its `state`. */
export function showError(node: Node, { error }: FieldOptions): void {
  node.error = checkString("error", error || "");
  if (error) node.state = { ...node.state, invalid: true };
}
