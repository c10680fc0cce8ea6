export type { ListOptions } from "./list";
export type { PlotOptions, PlotSeries } from "./plot";
export type { TableColumn, TableOptions, TableSort } from "./table";
export type { TreeOptions } from "./tree";
