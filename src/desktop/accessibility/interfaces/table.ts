import type { Interface } from "../../bus";
import type { Accessible, Table } from "../model";
import type { Subject } from "../Subject";
import { declining, giving, givingAll, reading } from "./members";

/** The row and column of a child, or -1 for both if it is no cell. */
export function placeOf({ rows, columns, hasHeaders }: Table, index: number): [number, number] {
  const row = Math.floor(index / columns) - Number(hasHeaders);
  return row >= 0 && row < rows ? [row, index % columns] : [-1, -1];
}

function headerOf(owner: Accessible, { columns, hasHeaders }: Table, column: number): Accessible | undefined {
  return hasHeaders && column < columns ? owner.onDemand?.at(column) : undefined;
}

export function table(subject: Subject, grid: Table): Interface {
  const { object } = subject;
  const { selecting } = object;
  const { rows, columns, hasHeaders } = grid;
  const indexAt = (row: number, column: number): number =>
    row >= 0 && row < rows && column >= 0 && column < columns ? (row + Number(hasHeaders)) * columns + column : -1;
  const isSelected = (row: number, column = 0): boolean => selecting?.has(indexAt(row, column)) ?? false;
  const select = (row: number, selected: boolean): boolean =>
    subject.perform(selecting?.toSet(indexAt(row, 0), selected));
  const nothing = (): unknown => subject.refer(undefined);
  return {
    properties: {
      NRows: reading("i", () => rows),
      NColumns: reading("i", () => columns),
      Caption: reading("(so)", nothing),
      Summary: reading("(so)", nothing),
      NSelectedRows: reading("i", () => grid.selectedRows().length),
      NSelectedColumns: reading("i", () => 0),
    },
    methods: {
      GetAccessibleAt: giving("ii", "(so)", (row: number, column: number) =>
        subject.refer(subject.childAt(indexAt(row, column))),
      ),
      GetIndexAt: giving("ii", "i", indexAt),
      GetRowAtIndex: giving("i", "i", (index: number) => placeOf(grid, index)[0]),
      GetColumnAtIndex: giving("i", "i", (index: number) => placeOf(grid, index)[1]),
      GetRowColumnExtentsAtIndex: givingAll("i", "biiiib", (index: number) => {
        const [row, column] = placeOf(grid, index);
        return [row >= 0, row, column, 1, 1, isSelected(row)];
      }),
      GetRowExtentAt: giving("ii", "i", () => 1),
      GetColumnExtentAt: giving("ii", "i", () => 1),
      GetRowHeader: giving("i", "(so)", nothing),
      GetRowDescription: giving("i", "s", () => ""),
      GetColumnHeader: giving("i", "(so)", (column: number) => subject.refer(headerOf(object, grid, column))),
      GetColumnDescription: giving("i", "s", (column: number) => headerOf(object, grid, column)?.facts().name ?? ""),
      GetSelectedRows: giving("", "ai", () => grid.selectedRows()),
      GetSelectedColumns: giving("", "ai", () => []),
      IsRowSelected: giving("i", "b", isSelected),
      IsSelected: giving("ii", "b", isSelected),
      IsColumnSelected: declining("i"),
      AddRowSelection: giving("i", "b", (row: number) => select(row, true)),
      RemoveRowSelection: giving("i", "b", (row: number) => select(row, false)),
      AddColumnSelection: declining("i"),
      RemoveColumnSelection: declining("i"),
    },
  };
}

export function tableCell(subject: Subject, owner: Accessible, grid: Table): Interface {
  const place = placeOf(grid, subject.index);
  const header = (): Accessible[] => [headerOf(owner, grid, place[1])].filter((each) => each !== undefined);
  return {
    properties: {
      RowSpan: reading("i", () => 1),
      ColumnSpan: reading("i", () => 1),
      Position: reading("(ii)", () => place),
      Table: reading("(so)", () => subject.refer(owner)),
    },
    methods: {
      GetRowColumnSpan: givingAll("", "iiii", () => [...place, 1, 1]),
      GetColumnHeaderCells: giving("", "a(so)", () => header().map((each) => subject.refer(each))),
      GetRowHeaderCells: giving("", "a(so)", () => []),
    },
  };
}
