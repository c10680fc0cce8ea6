// AT-SPI's names for roles, states and relations, with the numbers that stand for them on the bus.

// biome-ignore format: a table
export const ROLES = {
  alert: 2, "check box": 7, "check menu item": 8, "combo box": 11, dialog: 16, "drawing area": 18, filler: 20,
  frame: 23, image: 27, label: 29, list: 31, "list item": 32, menu: 33, "menu bar": 34, "menu item": 35,
  "page tab": 37, "page tab list": 38, panel: 39, "password text": 40, "progress bar": 42, "push button": 43,
  "radio button": 44, "radio menu item": 45, "scroll bar": 48, "scroll pane": 49, separator: 50, slider: 51,
  "spin button": 52, "split pane": 53, "status bar": 54, table: 55, "table cell": 56, "table column header": 57,
  "table row header": 58, text: 61, "toggle button": 62, "tool bar": 63, "tool tip": 64, "tree table": 66,
  application: 75, chart: 80, heading: 83, link: 88, "table row": 90, "tree item": 91, "list box": 98,
  notification: 101, "level bar": 103, log: 111, timer: 115,
} as const;

// biome-ignore format: a table
export const STATES = {
  active: 1, busy: 3, checked: 4, defunct: 6, editable: 7, enabled: 8, expandable: 9, expanded: 10, focusable: 11,
  focused: 12, horizontal: 14, iconified: 15, modal: 16, "multi-line": 17, multiselectable: 18, selectable: 22,
  selected: 23, sensitive: 24, showing: 25, "single-line": 26, transient: 28, vertical: 29, visible: 30,
  "manages-descendants": 31, "invalid-entry": 36, "read-only": 43,
} as const;

// biome-ignore format: a table
export const RELATIONS = {
  "label-for": 1, "labelled-by": 2, "member-of": 5, "node-child-of": 7, "popup-for": 15, "error-message": 21,
  "error-for": 22,
} as const;
