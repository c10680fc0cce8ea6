export { type OpenDialogOptions, type SaveDialogOptions, showOpenDialog, showSaveDialog } from "./fileDialogs";
export type { FileFilter } from "./folders";
export { type MessageBoxOptions, showMessageBox } from "./messageBox";
