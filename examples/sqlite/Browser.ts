import type { TableSort } from "notcha/ui";
import { DatabaseFile, explain } from "./DatabaseFile";
import { QueryRows } from "./QueryRows";
import { quote, type SchemaNode, type Source } from "./schema";
import { TableRows } from "./TableRows";
import { counted, type Value } from "./values";

export type Rows = TableRows | QueryRows;

/** What the window shows, and what can be done to it at once. A failure ends in `problem`. */
export class Browser {
  file: DatabaseFile | undefined;
  /** How many files have been opened. */
  opened = 0;
  /** In the tree. */
  chosen: readonly SchemaNode[] = [];
  rows: Rows | undefined;
  selected: readonly number[] = [];
  current = { index: -1, column: -1 };
  query = "";
  /** The selected part of the query, which is what runs if there is one. */
  range: [number, number] = [0, 0];
  message = "";
  problem = "";
  /** For the next pass to do. */
  wants = { top: false, editor: false };
  readonly #readOnly: boolean;

  constructor(readOnly: boolean) {
    this.#readOnly = readOnly;
  }

  /** The rows that are showing, if they can be changed. */
  get editable(): TableRows | undefined {
    return this.rows instanceof TableRows && !this.file?.readOnly ? this.rows : undefined;
  }

  get #source(): Source | undefined {
    return this.chosen[0]?.source;
  }

  /** It throws, and then leaves the old file open. */
  open(path: string): void {
    const file = new DatabaseFile(path, this.#readOnly);
    this.file?.database.close();
    this.file = file;
    this.opened++;
    this.chosen = file.schema[0]?.children?.().slice(0, 1) ?? [];
    this.#show(undefined);
    this.browse();
  }

  choose(nodes: readonly SchemaNode[]): void {
    const before = this.#source?.name;
    if (nodes[0]?.key === this.chosen[0]?.key) return;
    this.chosen = nodes;
    if (this.#source && this.#source.name !== before) this.browse();
  }

  /** Shows the table or view that is chosen. */
  browse(sort: TableSort | null = null): void {
    this.#attempt((file) => {
      // If it cannot be read, another table's rows must not pass for its own.
      if (!sort) this.#show(undefined);
      this.#show(this.#read(file, sort));
    });
  }

  run(): void {
    const sql = this.query.slice(...this.range) || this.query;
    if (sql.trim() === "") return;
    this.#attempt((file) => {
      try {
        const rows = new QueryRows(file, sql);
        this.chosen = [];
        this.#show(rows);
      } finally {
        file.reload();
      }
    });
  }

  /** Keeps the place in the table. A query is not run again, since it may have changed something. */
  reload(): void {
    this.#attempt((file) => {
      file.reload();
      this.rows = this.#read(file, this.rows instanceof TableRows ? this.rows.sort : null) ?? this.rows;
      this.selected = [];
    });
  }

  /** Gives an error if the value was not saved. */
  save(index: number, column: number, value: Value): Error | undefined {
    this.#attempt((file) => {
      this.editable?.update(index, column, value);
      this.message = file.database.inTransaction ? "Changed." : "Saved.";
    });
    return this.problem ? new Error(this.problem) : undefined;
  }

  /** It throws, and then deletes nothing. */
  delete(table: TableRows, indices: readonly number[]): void {
    const count = table.delete(indices);
    this.reload();
    this.message = `Deleted ${counted(count, "row")}.`;
  }

  #read(file: DatabaseFile, sort: TableSort | null): Rows | undefined {
    const source = this.#source;
    return (
      source && (TableRows.open(file, source, sort) ?? new QueryRows(file, `SELECT * FROM main.${quote(source.name)}`))
    );
  }

  #show(rows: Rows | undefined): void {
    this.rows = rows;
    this.selected = [];
    this.message = rows?.note ?? "";
    this.wants.top = true;
  }

  #attempt(work: (file: DatabaseFile) => void): void {
    this.message = this.problem = "";
    try {
      if (this.file) work(this.file);
    } catch (error) {
      this.problem = explain(error);
    }
  }
}
