// The border of this folder, which is loaded when a program first has a menu.
export { ContextMenuLayer } from "./ContextMenuLayer";
export { Item } from "./Item";
export { MenuLayer } from "./MenuLayer";
