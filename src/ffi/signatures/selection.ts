/** A connection and a window. */
const window = ["u32", "u32"] as const;
/** A selection, a target, a property and a time. */
const request = ["u32", "u32", "u32", "u32"] as const;

export const signatures = {
  selection_destroyWindow: window,
  selection_selectEvents: [...window, "u32", "bool"],
  selection_setOwner: [...window, "u32", "u32"],
  selection_convert: [...window, ...request],
  selection_notify: [...window, ...request],
  selection_propertySize: [...window, "u32"],
  selection_deleteProperty: [...window, "u32"],
} as const;
