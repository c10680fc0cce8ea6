export type { Element } from "../window/Layer";
export { type ClickOptions, type Driver, drive } from "./Driver";
