import { drive } from "notcha/testing";
import { mount } from "notcha/ui";
import { createApp, openWindow } from "./apps";

/** A window with an interface on it: headless, or on a desktop. */
export async function mounted(describe, { place = null, theme = "light", ...options } = {}) {
  const app = createApp(place);
  const window = await openWindow(app, { width: 480, height: 360, ...options });
  const handle = mount(window, describe, { theme });
  const user = drive(window);
  await user.screenshot();
  const flatten = (element) => [element, ...element.children.flatMap(flatten)];
  const elements = () => flatten(handle.tree());
  return { app, window, user, handle, elements, focused: () => elements().find(({ state }) => state.focused)?.label };
}
