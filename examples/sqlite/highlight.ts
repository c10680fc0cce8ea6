import type { TextSpan, Theme } from "notcha";
import { type Token, tokenize } from "./sql";

const KEYWORDS = new Set(
  `ADD ALL ALTER AND AS ASC BEGIN BETWEEN BY CASE CAST CHECK COLLATE COLUMN COMMIT CONFLICT CREATE CROSS DEFAULT DELETE DESC
   DISTINCT DO DROP ELSE END EXCEPT EXISTS EXPLAIN FOREIGN FROM FULL GLOB GROUP HAVING IF IN INDEX INNER INSERT INTERSECT INTO IS
   JOIN KEY LEFT LIKE LIMIT MATCH NOT NULL OFFSET ON OR ORDER OUTER OVER PARTITION PRAGMA PRIMARY RECURSIVE REFERENCES RENAME
   REPLACE RETURNING RIGHT ROLLBACK SELECT SET TABLE TEMP THEN TRIGGER UNION UNIQUE UPDATE USING VACUUM VALUES VIEW WHEN WHERE
   WINDOW WITH WITHOUT`.split(/\s+/),
);

let last = { sql: "", lines: [[]] as Token[][] };

/** The whole text is read, since a string or a comment may go on over several lines. */
function tokensByLine(sql: string): Token[][] {
  if (sql === last.sql) return last.lines;
  const lines: Token[][] = [[]];
  for (const { kind, text } of tokenize(sql.replaceAll("\r\n", "\n"))) {
    for (const [index, part] of text.split("\n").entries()) {
      if (index > 0) lines.push([]);
      if (part) lines.at(-1)?.push({ kind, text: part });
    }
  }
  last = { sql, lines };
  return lines;
}

/** The spans of one line of a query. */
export function highlight(sql: string, index: number, theme: Theme): TextSpan[] {
  return (tokensByLine(sql)[index] ?? []).map(({ kind, text }) => {
    if (kind === "comment") return { text, color: theme.mutedText, italic: true };
    if (kind === "string" || kind === "number") return { text, color: theme.danger };
    return kind === "word" && KEYWORDS.has(text.toUpperCase()) ? { text, color: theme.link, weight: "bold" } : text;
  });
}
