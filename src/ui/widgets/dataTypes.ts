export type { ListOptions } from "./list";
export type { PlotOptions, PlotSeries } from "./plot";
export type { TableColumn, TableOptions } from "./table";
