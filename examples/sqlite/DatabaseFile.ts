import { Database } from "bun:sqlite";
import { accessSync, constants, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { readSchema, type SchemaNode } from "./schema";
import type { Value } from "./values";

/** The window stands still while SQLite waits for another program's lock. */
const PATIENCE_MS = 200;

const REASONS: Readonly<Record<string, string>> = {
  NOTADB: "This file is not a SQLite database, or it is encrypted.",
  BUSY: "Another program has locked the database. Try again when it is done.",
  READONLY: "The database is read-only.",
  READONLY_DIRECTORY: "The database needs a journal beside it, and its folder is read-only. Copy it elsewhere.",
  CORRUPT: "The database is damaged.",
  CANTOPEN: "The file cannot be opened. Check that you may read it.",
  MISMATCH: "This column takes only whole numbers.",
};

/** Says in plain words what went wrong. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const [, exact = "", kind = ""] = /^SQLITE_(([A-Z]+).*)/.exec("code" in error ? String(error.code) : "") ?? [];
  return REASONS[exact] ?? REASONS[kind] ?? error.message;
}

function mayWrite(path: string): boolean {
  try {
    // The journal goes into the same folder.
    for (const needed of [path, dirname(path)]) accessSync(needed, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** An open database. Integers come as bigints, since a number cannot hold all 64 bits. */
export class DatabaseFile {
  readonly name: string;
  readonly readOnly: boolean;
  readonly database: Database;
  schema: SchemaNode[] = [];

  constructor(given: string, readOnly: boolean) {
    const path = resolve(given);
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new Error(`There is no file at ${path}.`);
    this.name = basename(path);
    this.readOnly = readOnly || !mayWrite(path);
    this.database = new Database(path, {
      safeIntegers: true,
      ...(this.readOnly ? { readonly: true } : { readwrite: true }),
    });
    try {
      this.database.run(`PRAGMA busy_timeout = ${PATIENCE_MS}; PRAGMA foreign_keys = ON; PRAGMA trusted_schema = OFF`);
      this.reload();
    } catch (error) {
      this.database.close();
      throw error;
    }
  }

  /** Runs one statement. */
  rows = (sql: string, ...parameters: Value[]): Value[][] => {
    using statement = this.database.prepare(sql);
    return (statement.values(...parameters) ?? []) as Value[][];
  };

  reload(): void {
    this.schema = readSchema(this.rows);
  }
}
