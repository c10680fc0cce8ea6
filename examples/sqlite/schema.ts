import type { Value } from "./values";

type Ask = (sql: string, ...parameters: Value[]) => Value[][];

/** A node of the tree: a heading, a table or view, or one of its columns. */
export interface SchemaNode {
  kind: "group" | "table" | "view" | "column";
  key: string;
  text: string;
  /** The table or view that it stands for or is part of. */
  source?: Source;
  children?: () => SchemaNode[];
}

export interface Source {
  name: string;
  /** Views and virtual tables have no rows of their own to edit. */
  isPlain: boolean;
  hasRowid: boolean;
}

export interface Column {
  name: string;
  type: string;
  /** Its place in the primary key, from 1, or 0. */
  keyPlace: number;
  isGenerated: boolean;
}

/** A name as SQL, whatever is in it. */
export function quote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function readColumns(ask: Ask, table: string): Column[] {
  return ask("SELECT name, type, pk, hidden FROM pragma_table_xinfo(?, 'main') WHERE hidden <> 1", table).map(
    ([name, type, keyPlace, hidden]) => ({
      name: String(name),
      type: String(type),
      keyPlace: Number(keyPlace),
      isGenerated: Number(hidden) > 1,
    }),
  );
}

function sourceNode(ask: Ask, kind: "table" | "view", source: Source): SchemaNode {
  const toNode = ({ name, type }: Column): SchemaNode => ({
    kind: "column",
    key: JSON.stringify([source.name, name]),
    text: type ? `${name}: ${type.toLowerCase()}` : name,
    source,
  });
  let columns: SchemaNode[] | undefined;
  const children = (): SchemaNode[] => {
    columns ??= readColumns(ask, source.name).map(toNode);
    return columns;
  };
  return { kind, key: JSON.stringify([source.name]), text: source.name, source, children };
}

export function readSchema(ask: Ask): SchemaNode[] {
  const nodes = ask(
    `SELECT name, type, wr FROM pragma_table_list
     WHERE schema = 'main' AND name NOT GLOB 'sqlite_*' ORDER BY name COLLATE NOCASE`,
  ).map(([name, type, withoutRowid]) =>
    sourceNode(ask, type === "view" ? "view" : "table", {
      name: String(name),
      isPlain: type === "table",
      hasRowid: !withoutRowid,
    }),
  );
  const group = (text: string, kind: SchemaNode["kind"]): SchemaNode[] => {
    const members = nodes.filter((node) => node.kind === kind);
    return members.length > 0 ? [{ kind: "group", key: text, text, children: () => members }] : [];
  };
  return [...group("Tables", "table"), ...group("Views", "view")];
}
