export { type ClickOptions, type Driver, drive, type Point } from "./Driver";
