import { expect, test } from "bun:test";
import { lightTheme, MouseButton } from "notcha";
import { drive } from "notcha/testing";
import { Sheet } from "../../examples/7guis/Sheet";
import { openTasks } from "../../examples/7guis/tasks";
import { createApp } from "../support/apps";
import { eventually, until } from "../support/wait";

async function task(name) {
  const app = createApp();
  const { window, mounted } = openTasks(app, { theme: "light" });
  const user = drive(window);
  await user.click(name);
  const flatten = (element) => [element, ...element.children.flatMap(flatten)];
  const all = () => flatten(mounted.tree());
  const get = (label) => all().findLast((element) => element.label === label);
  const fill = async (label, text) => {
    await user.click(label);
    for (const key of ["Ctrl+A", "Backspace"]) await user.press(key);
    await user.type(text);
  };
  const dialog = () => until(() => app.windows.find((other) => other !== window && other.isOpen()));
  return { window, user, all, get, fill, dialog };
}

test("the counter counts", async () => {
  const { user, get } = await task("Counter");
  await user.click("Count", { clicks: 3 });
  expect(get("Clicks").value).toBe(3);
});

test("each temperature follows the other as it is typed", async () => {
  const { fill, get } = await task("Temperature");
  const seen = [];
  for (const [label, text] of [
    ["Celsius", "100"],
    ["Fahrenheit", "-40.9"],
    ["Celsius", ""],
  ]) {
    await fill(label, text);
    seen.push([get("Celsius").value, get("Fahrenheit").value]);
  }
  expect(seen).toEqual([
    [100, 212],
    [-40.5, -40.9],
    [NaN, NaN],
  ]);
});

test("a flight is booked only with real dates in order", async () => {
  const { user, fill, get, dialog } = await task("Flight");
  const state = () => [get("Leave").description, get("Return").description, get("Book").enabled];
  await fill("Leave", "2031-02-30");
  expect([...state(), get("Return").enabled]).toEqual([expect.stringMatching(/^Write a date/), "", false, false]);
  await fill("Leave", "2031-02-28");
  for (const label of ["Kind", "return"]) await user.click(label);
  await fill("Return", "2031-02-27");
  expect(state()).toEqual(["", "That is before you leave.", false]);
  await fill("Return", "2031-03-01");
  await user.click("Book");
  expect(
    await drive(await dialog()).find("You have booked a return flight on 2031-02-28 and 2031-03-01."),
  ).not.toBeNull();
});

test("the timer runs to its duration, goes on when that grows, and resets", async () => {
  const { user, get } = await task("Timer");
  await user.click("Duration");
  await user.press("Home");
  await user.click("Reset");
  await user.press("Shift+Tab");
  for (const end of ["0.1 s", "0.2 s"]) {
    await user.press("Right");
    await eventually(() => [get("Elapsed").value, get(end)?.role], [1, "text"]);
  }
});

test("people are filtered, created, updated and deleted", async () => {
  const { user, fill, all, get } = await task("CRUD");
  const people = () => all().flatMap(({ role, label }) => (role === "option" ? label : []));
  await fill("Filter prefix", "l");
  expect([people(), get("Update").enabled]).toEqual([["Lovelace, Ada", "Liskov, Barbara"], false]);
  await user.click("Liskov, Barbara");
  await fill("Name", "B.");
  await user.click("Update");
  await fill("Surname", "Lamarr");
  for (const label of ["Create", "Lovelace, Ada", "Delete"]) await user.click(label);
  await fill("Filter prefix", "");
  expect(people()).toEqual(["Hopper, Grace", "Liskov, B.", "Lamarr, B."]);
});

test("circles are drawn and resized, and a whole resize is one step of undo", async () => {
  const { user, dialog } = await task("Circles");
  /** Whether a point so far from the middle is in the circle. */
  const reaches = async (distance) => {
    await user.move(200, 250);
    return (await user.screenshot()).getPixel(200 + distance, 250) === lightTheme.selection;
  };
  await user.click(200, 250);
  const seen = [await reaches(15), await reaches(90)];
  await user.click(200, 250, { button: MouseButton.Right });
  await user.click("Adjust diameter…");
  const window = await dialog();
  for (const key of ["PageUp", "End"]) await drive(window).press(key);
  window.close();
  seen.push(await reaches(90));
  for (const label of ["Undo", "Undo", "Redo"])
    seen.push(await user.click(label).then(() => reaches(15)), await reaches(90));
  expect(seen).toEqual([true, false, true, true, false, false, false, true, false]);
});

test("the spreadsheet follows a change through its formulas", async () => {
  const { user, all } = await task("Cells");
  await user.click("0");
  await user.press("Right");
  await user.type("2\n3\n=sum(a0:a1)*10\n");
  await user.click("3");
  await user.click("0");
  await user.press("Right");
  await user.type("7\n");
  const column = all().filter(({ role, state }) => role === "cell" && state.index === 1);
  expect(column.slice(0, 4).map(({ value }) => value)).toEqual([7, 3, 100, ""]);
});

test.each([
  ["=1+2*3-4/8", 6.5],
  ["=-(A0+1)*2", -6],
  ["=AVERAGE(A0:A2, 4)", 3],
  ["=0.1+0.2", 0.3],
  ["=A1", "#VALUE"],
  ["=B0+1", "#CYCLE"],
  ["=1/A2", "#NUM"],
  ["=SUM(A0:A99999999)", "#REF"],
  ["=1 2", "#SYNTAX"],
  ["=process.exit()", "#SYNTAX"],
])("%s is %p", (formula, value) => {
  const sheet = new Sheet();
  for (const [cell, text] of Object.entries({ A0: "2", A1: "text", B0: formula })) sheet.set(cell, text);
  expect(sheet.value("B0")).toBe(value);
});
