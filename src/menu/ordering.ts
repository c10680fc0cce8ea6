// Puts a menu's items where `before`, `after` and the …GroupContaining pair want them.
import { describe } from "../support/errors";

export interface Placement {
  readonly before: readonly string[];
  readonly after: readonly string[];
  readonly beforeGroupContaining: readonly string[];
  readonly afterGroupContaining: readonly string[];
}

export interface Orderable {
  readonly id: string | undefined;
  readonly type: string;
  readonly label: string;
  readonly placement: Placement | null;
}

/** Also drops leading, trailing and doubled separators. Throws if the wishes contradict one another. */
export function arrange<Item extends Orderable>(items: readonly Item[]): Item[] {
  if (!items.some(({ placement }) => placement)) return tidy(items);
  const byId = new Map(items.toReversed().map((item) => [item.id, item]));
  const targets = (item: Item, wish: keyof Placement): Item[] =>
    (item.placement?.[wish] ?? []).flatMap((id) => byId.get(id) ?? []);
  const placed = tidy(
    place(
      items,
      (item) => ({ before: targets(item, "before"), after: targets(item, "after") }),
      (item) => item,
    ),
  );

  const separators = placed.filter(({ type }) => type === "separator");
  const groups: Item[][] = [[]];
  for (const item of placed) {
    if (item.type === "separator") groups.push([]);
    else groups.at(-1)?.push(item);
  }
  const groupOf = new Map(groups.flatMap((group) => group.map((item) => [item, group] as const)));
  // As in Electron, a group follows only the first of its items' wishes that names another group.
  const wishes = (group: Item[]): Wishes<Item[]> => {
    for (const item of group) {
      const [before, after] = (["beforeGroupContaining", "afterGroupContaining"] as const).map((wish) =>
        targets(item, wish)
          .map((target) => groupOf.get(target) ?? group)
          .find((other) => other !== group),
      );
      if (before) return { before: [before], after: [] };
      if (after) return { before: [], after: [after] };
    }
    return { before: [], after: [] };
  };
  return place(groups, wishes, (group) => group.find(({ placement }) => placement)).flatMap((group, index) => [
    ...group,
    ...separators.slice(index, index + 1),
  ]);
}

export function tidy<Item extends Pick<Orderable, "type">>(items: readonly Item[]): Item[] {
  const kept: Item[] = [];
  for (const item of items)
    if (item.type !== "separator" || (kept.at(-1) ?? item).type !== "separator") kept.push(item);
  if (kept.at(-1)?.type === "separator") kept.pop();
  return kept;
}

interface Wishes<Node> {
  before: Node[];
  after: Node[];
}

/** Each node first moves next to one of its targets; a stable topological sort then meets the remaining wishes. */
function place<Node>(
  nodes: readonly Node[],
  wishesOf: (node: Node) => Wishes<Node>,
  blame: (node: Node) => Orderable | undefined,
): Node[] {
  const links = new Map(
    nodes.map((node, index) => [
      node,
      {
        index,
        earlier: [] as Node[],
        ahead: [] as Node[],
        behind: [] as Node[],
        anchor: undefined as Node | undefined,
      },
    ]),
  );
  const linksOf = (node: Node): NonNullable<ReturnType<typeof links.get>> =>
    links.get(node) as NonNullable<ReturnType<typeof links.get>>;
  const byIndex = (a: Node, b: Node): number => linksOf(a).index - linksOf(b).index;

  for (const node of nodes) {
    const { before, after } = wishesOf(node);
    linksOf(node).earlier.push(...after);
    for (const later of before) linksOf(later).earlier.push(node);
    const anchor = after.toSorted(byIndex).at(-1) ?? before.toSorted(byIndex)[0];
    let root: Node | undefined = anchor;
    while (root !== undefined && root !== node) root = linksOf(root).anchor;
    // Of two nodes that name each other, one has to stay where it is.
    if (anchor === undefined || root === node) continue;
    linksOf(node).anchor = anchor;
    linksOf(anchor)[after.length > 0 ? "behind" : "ahead"].push(node);
  }

  const moved: Node[] = [];
  const unfold = (node: Node): void => {
    linksOf(node).ahead.forEach(unfold);
    moved.push(node);
    linksOf(node).behind.forEach(unfold);
  };
  nodes.filter((node) => linksOf(node).anchor === undefined).forEach(unfold);

  const sorted = new Set<Node>();
  const visiting = new Set<Node>();
  const visit = (node: Node): void => {
    if (sorted.has(node)) return;
    if (visiting.has(node)) {
      const item = blame(node);
      throw new TypeError(
        `Menu item ${describe(item?.label || item?.id)} has a contradictory order: it must come both before and after another`,
      );
    }
    visiting.add(node);
    linksOf(node).earlier.forEach(visit);
    sorted.add(node);
  };
  moved.forEach(visit);
  return [...sorted];
}
