// The role, states and value that GTK gives the control which a node stands for.
import type { Facts, Role, States } from "../../desktop/accessibility/model";
import { ScrollView } from "../../scroll/ScrollView";
import type { Rect } from "../../support/geometry";
import type { Node } from "../Node";
import { Scale, type SliderOptions } from "../widgets/slider";

/** By ARIA's roles, and notcha's own few. */
// biome-ignore format: a table
const ROLES = new Map(Object.entries<Role>({
  alert: "notification", alertdialog: "alert", button: "push button", canvas: "drawing area", cell: "table cell",
  checkbox: "check box", columnheader: "table column header", combobox: "combo box", figure: "chart", grid: "table",
  gridcell: "table cell", heading: "heading", image: "image", img: "image", link: "link", list: "list",
  listbox: "list box", listitem: "list item", log: "log", menu: "menu", menubar: "menu bar", menuitem: "menu item",
  menuitemcheckbox: "check menu item", menuitemradio: "radio menu item", meter: "level bar", option: "list item",
  progressbar: "progress bar", radio: "radio button", row: "table row", rowheader: "table row header",
  scrollarea: "scroll pane", scrollbar: "scroll bar", searchbox: "text", separator: "separator", slider: "slider",
  spinbutton: "spin button", status: "label", switch: "toggle button", tab: "page tab", table: "table",
  tablist: "page tab list", text: "label", textbox: "text", timer: "timer", toolbar: "tool bar", tooltip: "tool tip",
  tree: "tree table", treegrid: "tree table", treeitem: "tree item",
}));
const RANGES = new Set(["slider", "spinbutton", "progressbar", "meter", "scrollbar", "separator"]);
const ORIENTED = new Set(["slider", "progressbar", "separator"]);

/** A radio group and a bar of tabs have the focus themselves, where GTK gives it to the chosen child. */
export function passesFocusOn({ role, children }: Node): boolean {
  return (role === "radiogroup" || role === "tablist") && children.length > 0;
}

export function chosenChild({ children }: Node): Node | undefined {
  return children.find(({ state }) => state?.checked || state?.selected);
}

/** A page follows its bar, where GTK has it inside its tab. */
export function isPage({ role, parent }: Node): boolean {
  return role === "tabpanel" && parent?.children[0]?.role === "tablist";
}

export function pageOf({ role, state, parent }: Node): Node | undefined {
  return role === "tab" && state?.selected ? parent?.parent?.children.find(isPage) : undefined;
}

/** An open menu has the keyboard, and so the focus. */
export function hasFocus(node: Node): boolean {
  const { host } = node.context;
  return node.focused && host.focused && !host.layers.grabsKeys;
}

function overlap(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** Whether the containers of a node leave any of a box in view. */
export function isInView(node: Node, box: Rect): boolean {
  for (let inner = node; inner.parent && !inner.floating; inner = inner.parent)
    if (inner.parent.clip && !overlap(inner.parent.clip, box)) return false;
  return true;
}

export function plainStates({ enabled }: Node, showing: boolean): States {
  return { enabled, sensitive: enabled, visible: true, showing };
}

function roleOf({ role, state, focusable, slot }: Node, name: string): Role {
  // A screen reader reads out a dialog's text, but not what lies in a scroll pane.
  if (slot.data instanceof ScrollView && role === "scrollarea" && slot.data.y.range === 0) return "filler";
  if (role === "button" && (state?.expanded ?? state?.selected ?? state?.checked) !== undefined) return "toggle button";
  if (role === "separator" && focusable) return "split pane";
  return ROLES.get(role) ?? (name || (role !== "group" && role !== "tabpanel") ? "panel" : "filler");
}

function nameOf(node: Node): string {
  const { role, label, children } = node;
  // A collapsible's header has the label too, and so has a page's tab.
  return (role === "group" && children[0]?.label === label) || isPage(node) ? "" : label;
}

function rangeOf({ role, value, state, options }: Node): Facts["value"] {
  if (typeof value !== "number" || !RANGES.has(role)) return undefined;
  const isField = role === "spinbutton";
  const { min = isField ? -Number.MAX_VALUE : 0, max = isField ? Number.MAX_VALUE : Math.max(1, value) } = state ?? {};
  const { step = isField ? 1 : role === "slider" ? Scale.stepFor(max - min) : 0 } = options as SliderOptions;
  return { now: value, min, max, step };
}

/** A colour's square is a slider with two values, which no number stands for. */
function sharesOf({ role, value }: Node): string {
  if (role !== "slider" || typeof value !== "object" || value === null) return "";
  const shares = Object.entries(value).filter(([, share]) => typeof share === "number");
  return shares.map(([name, share]) => `${name} ${Math.round(share * 100)}%`).join(", ");
}

/** A scroll area takes the focus when it has only text, which the user has then come to read. */
function textIn(node: Node): string {
  if (node.role !== "scrollarea" || !node.focusable || !node.focused) return "";
  return node
    .walk()
    .flatMap((each) => (each.label && isInView(each, each.bounds) ? each.label : []))
    .join("\n");
}

export function factsOf(node: Node): Facts {
  const { state, parent, enabled, bounds } = node;
  const name = nameOf(node);
  const role = roleOf(node, name);
  const group = parent && passesFocusOn(parent) ? parent : undefined;
  const isToggle = role === "toggle button";
  const isOriented = ORIENTED.has(node.role);
  return {
    role,
    name,
    description: node.error || group?.error || sharesOf(node) || textIn(node) || (node.options.tooltip ?? ""),
    states: {
      enabled,
      sensitive: enabled,
      visible: true,
      showing: isInView(node, bounds),
      focusable: group !== undefined || (node.focusable && !passesFocusOn(node)),
      focused: group
        ? hasFocus(group) && node === (chosenChild(group) ?? group.children[0])
        : hasFocus(node) && !passesFocusOn(node),
      checked: state?.checked ?? (isToggle && state?.selected),
      selectable: !isToggle && state?.selected !== undefined,
      selected: !isToggle && state?.selected,
      expandable: state?.expanded !== undefined && role !== "combo box",
      expanded: state?.expanded,
      horizontal: isOriented && bounds.width >= bounds.height,
      vertical: isOriented && bounds.width < bounds.height,
      modal: node.floating !== undefined,
      busy: state?.busy,
      "invalid-entry": state?.invalid,
      "read-only": state?.readOnly,
    },
    value: rangeOf(node),
    text: undefined,
    selection: undefined,
  };
}
