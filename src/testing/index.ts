export type { Element } from "../window/Layer";
export {
  type DesktopDriver,
  driveDesktop,
  type SentNotification,
  type ShownTray,
  type ShownTrayItem,
} from "./DesktopDriver";
export { type ClickOptions, type Driver, drive } from "./Driver";
