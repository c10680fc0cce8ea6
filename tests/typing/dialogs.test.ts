import { describe, expect, test } from "bun:test";
import { showMessageBox, showSaveDialog } from "notcha/ui";
import { startIbus } from "../support/methods";
import { temporaryFolder } from "../support/processes";
import { eventually } from "../support/wait";
import { onTypingDesktops, openForm, useMethod, useTypingDesktop } from "./support";

/** A form on which F5 opens a dialog. All keys of one call to `hands` reach the form's window. */
async function asking(desktop, show) {
  const form = await openForm(desktop);
  const answers = [];
  form.window.keyboard.onKeyPress(async ({ key }) => key === "F5" && answers.push(await show(form.window)));
  return { ...form, answers };
}

async function saveAs(place, chords) {
  const folder = temporaryFolder();
  const { answers, data } = await asking(place.desktop, (window) => showSaveDialog(window, { defaultPath: folder }));
  place.hands.press(`F5 ${chords} Enter`);
  await eventually(() => answers.length, 1);
  expect(data.first).toBe("");
  return answers[0].slice(folder.length + 1);
}

onTypingDesktops(["X11", "sway", "weston"], (place) => {
  test("a name that is typed before the save dialog shows goes into it, with its dead keys", async () => {
    await place.layout("de");
    expect(await saveAs(place, "c a f = e . t x t")).toBe("café.txt");
  });

  test.each([
    ["Enter", 0],
    ["Tab Enter", 1],
    ["Right Right Right Left Enter", 1],
    ["Left Enter", 0],
    ["Escape", 2],
  ])("a message box takes %s ahead of showing, and later keys go to its parent", async (chords, answer) => {
    const buttons = ["Save", "Discard", "Cancel"];
    const { answers, data } = await asking(place.desktop, (window) =>
      showMessageBox(window, { message: "Save?", buttons }),
    );
    place.hands.press(`a F5 ${chords} b`);
    await eventually(() => [answers, data.first], [[answer], "ab"]);
  });
});

describe("with ibus", () => {
  const place = useTypingDesktop();
  useMethod(place, (at) => startIbus(at, "hangul"));

  test("a name that is typed ahead goes through the method", async () => {
    expect(await saveAs(place, "g k s r m f")).toBe("한글");
  });
});
