// Made from src/ by `bun run types`. Do not edit.
export { type Element, type ClickOptions, type Driver, drive } from "./api.js";
