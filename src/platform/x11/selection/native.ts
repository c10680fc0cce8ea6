import { bind } from "../../../ffi/native";
import { signatures } from "../../../ffi/signatures/selection";
import { type Connection, tolerate } from "../Connection";

export const selections = bind(signatures);

/** Asks for events of another program's window, until the result is called. */
export function borrowEvents({ handle }: Connection, window: number, eventMask: number): () => void {
  const added = tolerate(selections.selection_selectEvents(handle, window, eventMask, true));
  return () => {
    if (added) tolerate(selections.selection_selectEvents(handle, window, added, false));
  };
}
