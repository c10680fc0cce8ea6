// Code is compiled when it first runs, which would make a program's first menu three times as slow as the next.
import type { PopupGroup } from "../platform/Backend";
import type { Theme } from "../theme/themes";
import { Item } from "./Item";
import { Navigation } from "./Navigation";
import { Panels } from "./Panels";
import type { Scene } from "./Scene";

const OFF_SCREEN: PopupGroup = {
  translucent: true,
  open: ({ width, height }) => ({ box: { x: 0, y: 0, width, height }, present(): void {}, destroy(): void {} }),
  close(): void {},
};

let isDone = false;

/** Lays out and paints a small menu that nobody sees, once. */
export function rehearse(scene: Scene, theme: Theme, scale: number): void {
  if (isDone) return;
  isDone = true;
  const navigation = new Navigation(Item.root([{ label: "Menu", submenu: [{ label: "Item" }] }]), "bar");
  navigation.enter(0, navigation.levels[0]?.menu.shown[0] ?? null);
  const panels = new Panels(OFF_SCREEN);
  panels.follow(navigation, { role: "dropdown", anchor: { x: 0, y: 0, width: 0, height: 0 } }, scene, scale);
  panels.show(theme);
}
