// The children of lists, tables and trees, which are made when they are asked for.
import type { Accessible, Action, Facts, Relations } from "../../desktop/accessibility/model";
import { intersection, type Rect } from "../../support/geometry";
import type { Node } from "../Node";
import { command, type Holder, takeFocus } from "./commands";
import { hasFocus, isInView, plainStates } from "./facts";
import { attempt, type RowSource } from "./RowSource";

/** What a cell needs of the widget that has made it. */
export interface CellScope {
  readonly owner: Accessible & Holder;
  readonly source: RowSource;
  cellAt(position: number, column: number): Accessible | undefined;
  isKept(cell: Cell): boolean;
  /** Gives the objects for widgets, in place of those that were there. */
  objectsFor(nodes: readonly Node[], before: readonly Accessible[]): readonly Accessible[];
}

/** A cell of a table, or a row of a list or tree. */
export class Cell implements Accessible {
  readonly id: string | number;
  readonly column: number;
  /** Where its row was when it was last looked up. */
  position = 0;
  readonly #scope: CellScope;
  #widgets: readonly Accessible[] = [];

  constructor(scope: CellScope, id: string | number, column: number) {
    this.#scope = scope;
    this.id = id;
    this.column = column;
  }

  get maker(): Accessible | undefined {
    const { source, owner } = this.#scope;
    const isThere = this.position < source.rows.count && this.column < source.columns;
    return isThere && source.idAt(this.position) === this.id && this.#scope.isKept(this) ? owner : undefined;
  }

  facts(): Facts {
    const { position, column } = this;
    const { source } = this.#scope;
    const { node, rows, tree } = source;
    const branch = source.branchAt(position);
    const expandable = branch && attempt(() => tree?.outline.canOpen(branch));
    const box = this.bounds();
    const name = source.textAt(position, column);
    return {
      role: "table cell",
      name,
      description: "",
      states: {
        ...plainStates(node, intersection(box, rows.view.viewport) !== null && isInView(node, box)),
        transient: true,
        focusable: true,
        focused: hasFocus(node) && position === rows.cursorPosition && column === source.currentColumn,
        selectable: true,
        selected: rows.selection.has(rows.order.indexAt(position)),
        checked: this.#checkbox?.state?.checked,
        expandable,
        expanded: expandable && branch.isOpen,
        busy: branch?.isOpen && branch.arrival === "pending",
      },
      text: { content: name, anchor: 0, caret: 0 },
    };
  }

  bounds(): Rect {
    return this.#scope.source.boxAt(this.position, this.column);
  }

  children(): readonly Accessible[] {
    const nodes = this.#scope.source.nodeAt(this.position, this.column)?.children ?? [];
    if (nodes.length > 0 || this.#widgets.length > 0) this.#widgets = this.#scope.objectsFor(nodes, this.#widgets);
    return this.#widgets;
  }

  relations(): Relations {
    const branch = this.#scope.source.branchAt(this.position);
    return { "node-child-of": branch && [this.#scope.cellAt(branch.parent?.position ?? -1, 0) ?? this.#scope.owner] };
  }

  attributes(): Record<string, string> {
    const { source } = this.#scope;
    const branch = source.branchAt(this.position);
    if (source.table) return {};
    if (!branch) return { posinset: `${this.position + 1}`, setsize: `${source.rows.count}` };
    return { level: `${branch.level}`, posinset: `${branch.place + 1}`, setsize: `${branch.parent?.branches.length}` };
  }

  actions(): Action[] {
    const { source } = this.#scope;
    const branch = source.branchAt(this.position);
    const activate = (): void => {
      this.focus();
      this.#command((index, { rows }) => rows.settings.onActivate?.(index, false));
    };
    const actions = [{ name: "activate", run: activate }];
    const flip = (): void => this.#command(() => this.#checkbox?.enabled && this.#checkbox.activate?.());
    if (this.#checkbox) actions.unshift({ name: "toggle", run: flip });
    if (!branch || !source.tree?.outline.canOpen(branch)) return actions;
    const toggle = (): void => this.#command((_, { tree, node }) => tree?.toggle(node, branch));
    return [{ name: "expand or contract", run: toggle }, ...actions];
  }

  focus(): void {
    this.#command((index, { node, rows, table }) => {
      if (node.focusable) takeFocus(node);
      rows.choose(node, index);
      table?.current.step(table.grid, 0, this.column - table.current.column);
    });
  }

  reveal(): void {
    this.#command((_, { node }) => {
      node.context.scrollTo(node);
      node.reveal?.(this.bounds());
    });
  }

  /** As in GTK, a cell that holds only a checkbox stands for it, since the focus is on the cell. */
  get #checkbox(): Node | undefined {
    const [only, other] = this.#scope.source.nodeAt(this.position, this.column)?.children ?? [];
    return !other && (only?.role === "checkbox" || only?.role === "switch") ? only : undefined;
  }

  #command(action: (index: number, source: RowSource) => void): void {
    command(this.#scope.owner, () => {
      const { source } = this.#scope;
      if (this.maker) action(source.rows.order.indexAt(this.position), source);
    });
  }
}

/** The title of a column, which is there also while the column is out of view. */
export class Header implements Accessible {
  readonly column: number;
  readonly #scope: CellScope;

  constructor(scope: CellScope, column: number) {
    this.#scope = scope;
    this.column = column;
  }

  get maker(): Accessible | undefined {
    return this.column < this.#scope.source.columns ? this.#scope.owner : undefined;
  }

  facts(): Facts {
    const { node, table } = this.#scope.source;
    const title = this.#title;
    const sort = this.#sort;
    return {
      role: "table column header",
      name: table?.grid.columns[this.column]?.label ?? "",
      description: sort ? `Sorted ${sort}` : "",
      states: {
        ...plainStates(node, title !== undefined && isInView(title, title.bounds)),
        focusable: true,
        focused: title && hasFocus(title),
      },
    };
  }

  bounds(): Rect {
    const { source } = this.#scope;
    const { y, height } = (source.header ?? source.node).bounds;
    return { ...source.boxAt(0, this.column), y, height };
  }

  children(): readonly Accessible[] {
    return [];
  }

  actions(): Action[] {
    const { owner, source } = this.#scope;
    const lane = source.table?.grid.columns[this.column];
    if (!lane || !source.table?.sorting.allows(lane)) return [];
    return [{ name: "click", run: () => command(owner, () => source.table?.sorting.toggle(this.column)) }];
  }

  focus(): void {
    const { owner } = this.#scope;
    command(owner, (node) => node.reveal?.(this.bounds()));
    command(owner, () => this.#title && takeFocus(this.#title));
  }

  get #sort(): string | undefined {
    const sort = this.#scope.source.table?.sorting.sort;
    return sort?.column === this.column ? sort.direction : undefined;
  }

  get #title(): Node | undefined {
    return this.#scope.source.header?.children.find(({ state }) => state?.index === this.column);
  }
}
