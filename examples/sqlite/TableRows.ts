import type { TableSort } from "notcha/ui";
import { type DatabaseFile, explain } from "./DatabaseFile";
import { type Column, quote, readColumns, type Source } from "./schema";
import { counted, isBlob, type Shown, type Value } from "./values";

/** As many as `ui.table` takes. */
const MOST_ROWS = 10_000_000;
const [PAGE, MOST_CACHED] = [50, 2000];

/** SQL for a column in which a BLOB is replaced by four bytes that hold its length, so that it is never read. */
function withoutBytes(name: string): string {
  return `CASE typeof(${name}) WHEN 'blob' THEN unhex(printf('%08x', length(${name}))) ELSE ${name} END`;
}

function toShown(value: Value): Shown {
  return value instanceof Uint8Array ? { length: Buffer.from(value).readUInt32BE() } : value;
}

/** The SQL for what tells a table's rows apart. A column may have taken any of the rowid's names. */
function keyOf({ hasRowid }: Source, columns: Column[]): string[] {
  const rowid = ["rowid", "_rowid_", "oid"].find((alias) => columns.every(({ name }) => name.toLowerCase() !== alias));
  if (hasRowid) return rowid ? [rowid] : [];
  return columns
    .filter(({ keyPlace }) => keyPlace > 0)
    .sort((a, b) => a.keyPlace - b.keyPlace)
    .map(({ name }) => quote(name));
}

/**
 * The rows of a table. Only their keys are held, in order, and a row is read when it comes into view. So an index means
 * the same row until the next reload, whatever other programs do to the file.
 */
export class TableRows {
  readonly source: Source;
  readonly columns: Column[];
  readonly sort: TableSort | null;
  note = "";
  /** Why rows cannot be read. They are not asked for again until a reload, since each try may wait for a lock. */
  failure = "";
  readonly #file: DatabaseFile;
  readonly #table: string;
  readonly #key: string[];
  readonly #where: string;
  readonly #select: string;
  #keys: Value[][];
  readonly #cache = new Map<number, Shown[] | undefined>();

  /** Gives nothing for a source whose rows have no key. */
  static open(file: DatabaseFile, source: Source, sort: TableSort | null): TableRows | undefined {
    const columns = source.isPlain ? readColumns(file.rows, source.name) : [];
    return source.isPlain && keyOf(source, columns).length > 0 ? new TableRows(file, source, columns, sort) : undefined;
  }

  private constructor(file: DatabaseFile, source: Source, columns: Column[], sort: TableSort | null) {
    const sorted = sort && columns[sort.column];
    this.source = source;
    this.columns = columns;
    this.sort = sorted ? sort : null;
    this.#file = file;
    this.#table = `main.${quote(source.name)}`;
    this.#key = keyOf(source, columns);
    this.#where = this.#key.map((part) => `${part} = ?`).join(" AND ");
    const cells = columns.map(({ name }) => withoutBytes(`${this.#table}.${quote(name)}`));
    this.#select = `SELECT ${cells.join()} FROM ${this.#table} WHERE ${this.#where}`;
    const order = sorted
      ? [`${quote(sorted.name)} ${sort.direction === "ascending" ? "ASC" : "DESC"}`, ...this.#key]
      : this.#key;
    // SQLite sorts many times more slowly under a limit, so there is one only where it is needed.
    const isTooLong = Number(file.rows(`SELECT count(*) FROM ${this.#table}`)[0]?.[0]) > MOST_ROWS;
    const limit = isTooLong ? `LIMIT ${MOST_ROWS}` : "";
    this.#keys = file.rows(`SELECT ${this.#key.join()} FROM ${this.#table} ORDER BY ${order.join()} ${limit}`);
    if (isTooLong) this.note = `Only the first ${counted(MOST_ROWS, "row")} are shown.`;
  }

  get names(): string[] {
    return this.columns.map(({ name }) => name);
  }

  get count(): number {
    return this.#keys.length;
  }

  keyAt(index: number): string {
    return JSON.stringify([this.source.name, ...(this.#keys[index] ?? []).map(String)]);
  }

  /** Nothing for a row that another program has deleted, or that cannot be read. */
  row(index: number): Shown[] | undefined {
    if (this.failure || this.#cache.has(index)) return this.#cache.get(index);
    if (this.#cache.size >= MOST_CACHED) this.#cache.clear();
    const first = index - (index % PAGE);
    try {
      const statement = this.#file.database.query(this.#select);
      // One transaction locks the file once for all of them.
      this.#inTransaction(() => {
        for (const [step, each] of this.#keys.slice(first, first + PAGE).entries())
          this.#cache.set(first + step, (statement.values(...each) as Value[][])[0]?.map(toShown));
      });
    } catch (error) {
      this.failure = `${explain(error)} Press F5 to reload.`;
    }
    return this.#cache.get(index);
  }

  /** Reads a cell afresh, with all the bytes of a BLOB. */
  value(index: number, column: number): Value {
    const sql = `SELECT ${quote(this.columns[column]?.name ?? "")} FROM ${this.#table} WHERE ${this.#where}`;
    return this.#file.rows(sql, ...(this.#keys[index] ?? []))[0]?.[0] ?? null;
  }

  /** It writes only over the value that the user saw. */
  update(index: number, column: number, value: Value): void {
    const name = quote(this.columns[column]?.name ?? "");
    const [key, row] = [this.#keys[index], this.row(index)];
    if (!key || !row) throw new Error(this.failure || "This row is no longer in the table.");
    const seen = row[column] ?? null;
    // OR ABORT keeps a table's own ON CONFLICT from dropping this edit, or another row.
    const sql = `UPDATE OR ABORT ${this.#table} SET ${name} = ? WHERE ${this.#where} AND ${name} IS ? RETURNING ${this.#key.join()}`;
    const [newKey] = this.#inTransaction(() =>
      this.#file.rows(sql, value, ...key, isBlob(seen) ? this.value(index, column) : seen),
    );
    // Triggers may have changed other rows too.
    this.#cache.clear();
    if (!newKey) throw new Error("Not saved: the cell has changed since it was read, or a trigger ignored the edit.");
    this.#keys[index] = newKey;
  }

  /** All of them or none. Gives how many there were. */
  delete(indices: readonly number[]): number {
    using statement = this.#file.database.prepare(`DELETE FROM ${this.#table} WHERE ${this.#where} RETURNING 1`);
    return this.#inTransaction(
      () => indices.filter((index) => statement.values(...(this.#keys[index] ?? [])).length > 0).length,
    );
  }

  /** A commit that fails, as for a lock, then throws. */
  #inTransaction<Result>(work: () => Result): Result {
    return this.#file.database.transaction(work)();
  }
}
