// Under `bun --hot` every module runs again on a save, this one too, while the old run's windows live on.
import type { Point } from "../support/geometry";

/** Ends an app for good, and gives the places that its windows had. */
type Retire = () => Point[];

const KEY = Symbol.for("notcha.hot");
const shared = globalThis as { [KEY]?: Retire[] };

const places = (shared[KEY] ?? []).flatMap((retire) => retire());
const thisRun: Retire[] = [];
shared[KEY] = thisRun;

export function retireOnReload(retire: Retire): void {
  thisRun.push(retire);
}

/** Where the last run had its next window, so that a save does not make windows jump. */
export function inheritedPlace(): Point | undefined {
  return places.shift();
}
