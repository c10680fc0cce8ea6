// A browser for SQLite files: a tree of tables, a query editor, and cells that can be edited.
import { App } from "notcha";
import { openSqlite } from "./sqlite";

const words = process.argv.slice(2);
const path = words.find((word) => word !== "--read-only");
const { commands } = openSqlite(new App({ id: "notcha-sqlite" }), { readOnly: words.includes("--read-only") });
if (path) commands.open(path);
