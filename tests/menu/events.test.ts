import { expect, test } from "bun:test";
import { drive } from "notcha/testing";
import { createApp, openWindow } from "../support/apps";

const NONE = { ctrlKey: false, shiftKey: false, altKey: false, metaKey: false, triggeredByAccelerator: false };

async function withItems(...items) {
  const window = await openWindow(createApp(null));
  const events = [];
  const click = ({ label }, _, event) => events.push([label, event]);
  window.setMenu([{ label: "&File", submenu: items.map((item) => ({ ...item, click })) }]);
  return { user: drive(window), events };
}

test("a handler learns how its item was chosen", async () => {
  const { user, events } = await withItems({ label: "Save", accelerator: "Ctrl+S" });
  await user.press("Ctrl+S");
  await user.click("File");
  await user.click("Save", { shift: true });
  await user.press("Alt+F");
  await user.press("Enter");
  expect(events).toEqual([
    ["Save", { ...NONE, ctrlKey: true, triggeredByAccelerator: true }],
    ["Save", { ...NONE, shiftKey: true }],
    ["Save", NONE],
  ]);
});

test("a hidden item's accelerator works unless the item says otherwise", async () => {
  const { user, events } = await withItems(
    { label: "On", accelerator: "F2", visible: false },
    { label: "Off", accelerator: "F3", visible: false, acceleratorWorksWhenHidden: false },
    { label: "Shown", accelerator: "F4", acceleratorWorksWhenHidden: false },
  );
  for (const key of ["F2", "F3", "F4"]) await user.press(key);
  expect(events.map(([label]) => label)).toEqual(["On", "Shown"]);
});

test("a header is found as a heading, and cannot be chosen", async () => {
  const { user, events } = await withItems({ label: "Recent", type: "header" }, { label: "a.txt" });
  await user.press("Alt+F");
  expect((await user.find("Recent")).role).toBe("heading");
  await user.press("Enter");
  expect(events).toEqual([["a.txt", NONE]]);
});
