import { NOWHERE, type Node } from "../Node";

/** For hooks that outlive a pass: the latest node, unless its pass threw before layout and so left the one before on show. */
export function laidOut(latest: Node): Node {
  return latest.bounds !== NOWHERE || latest.context.isDescribing ? latest : (latest.slot.node ?? latest);
}
