import { type DatabaseFile, explain } from "./DatabaseFile";
import { splitStatements } from "./sql";
import { counted, type Value } from "./values";

/** A result is held in memory, and a recursive query may never end. */
export const MOST_ROWS = 1_000_000;

/** Gives the statement with a limit on its rows, if it is one that can have that. */
function prepare({ database }: DatabaseFile, sql: string) {
  const plain = database.prepare(sql);
  // SQLite sorts many times more slowly under a limit, so a sort is done whole first, unless it may be recursive.
  const manner = /\bORDER\b/i.test(sql) && !/\bWITH\b/i.test(sql) ? "MATERIALIZED" : "";
  try {
    // As a subquery it also has a name of its own for each column.
    const limited = database.prepare(
      `WITH notcha_result AS ${manner} (${sql}\n) SELECT * FROM notcha_result LIMIT ${MOST_ROWS + 1}`,
    );
    plain.finalize();
    return limited;
  } catch {
    return plain;
  }
}

/** The answer to some SQL: the rows of its last statement that has any columns. */
export class QueryRows {
  names: string[] = [];
  /** What it did, beyond giving rows. */
  note = "";
  #rows: Value[][] = [];

  constructor(file: DatabaseFile, sql: string) {
    const statements = splitStatements(sql);
    const changes = (): number => Number(file.rows("SELECT total_changes()")[0]?.[0]);
    const before = changes();
    for (const [index, text] of statements.entries()) {
      try {
        using statement = prepare(file, text);
        const rows = (statement.values() ?? []) as Value[][];
        if (statement.columnNames.length > 0) [this.names, this.#rows] = [statement.columnNames, rows];
      } catch (error) {
        throw index === 0
          ? error
          : new Error(`Statement ${index + 1} failed, after those before it ran: ${explain(error)}`);
      }
    }
    if (this.#rows.length > MOST_ROWS) this.note = `Only the first ${counted(MOST_ROWS, "row")} are shown.`;
    else if (changes() > before) this.note = `Changed ${counted(changes() - before, "row")}.`;
    else if (this.names.length === 0) this.note = "Done.";
  }

  get count(): number {
    return Math.min(this.#rows.length, MOST_ROWS);
  }

  row(index: number): Value[] | undefined {
    return this.#rows[index];
  }

  value(index: number, column: number): Value {
    return this.#rows[index]?.[column] ?? null;
  }
}
