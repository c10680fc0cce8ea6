// Made from src/ by `bun run types`. Do not edit.
export {
  type Element,
  type DesktopDriver,
  driveDesktop,
  type SentNotification,
  type ShownTray,
  type ShownTrayItem,
  type ClickOptions,
  type Driver,
  drive,
} from "./api.js";
