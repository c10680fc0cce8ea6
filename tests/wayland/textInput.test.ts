// Orders of events that GNOME Shell and KWin send with an input method, which sway does not.
import { expect, test } from "bun:test";
import { TextInput } from "../../src/platform/wayland/TextInput";

/** A window with the focus, whose events wait until `deliver()`. */
function focusedField(scale = 1, offset = { x: 0, y: 0 }) {
  const field = { texts: [], composition: undefined, sent: [], repeats: true };
  const posted = [];
  let handlers = null;
  const window = {
    purpose: "text",
    caret: { x: 200, y: 100, width: 2, height: 36 },
    surface: { scale },
    inOrder: (step) => posted.push(step),
    routing: {
      text: (text) => field.texts.push(text),
      composition: (composition) => Object.assign(field, { composition }),
    },
  };
  const seat = {
    places: new Map([[1, { window, offset }]]),
    keyboard: { stopRepeating: () => Object.assign(field, { repeats: false }) },
    connection: {
      wire: { batched: (make) => make() },
      get lastPosted() {
        return posted.at(-1);
      },
    },
  };
  const object = {
    send: (...words) => field.sent.push(words.join(" ")),
    on(given) {
      handlers = given;
      return object;
    },
  };
  const input = new TextInput(seat, object);
  handlers.enter(1);
  const say = (shown, committed = "", caret = -1) => {
    handlers.commit_string(committed);
    handlers.preedit_string(shown, caret, caret);
    handlers.done(field.sent.filter((request) => request === "commit").length);
  };
  const deliver = () => {
    for (const step of posted.splice(0)) step();
  };
  return { field, input, window, say, deliver };
}

test.each([
  ["just before a press is kept", false, ["かな"]],
  ["by Escape, with a press later, is not", true, []],
])("a composition that is cleared %s", (_, isEscape, texts) => {
  const { field, input, window, say, deliver } = focusedField();
  say("かな");
  deliver();
  say("");
  if (isEscape) window.inOrder(() => {});
  input.buttonPressed();
  deliver();
  expect([field.texts, field.composition.text]).toEqual([texts, ""]);
});

test("what a method commits when it is reset does not come twice, but may be typed again", () => {
  const { field, input, say, deliver } = focusedField();
  say("ni hao");
  deliver();
  input.commitShown();
  say("", "nihao");
  say("ni hao");
  say("", "nihao");
  deliver();
  expect(field.texts).toEqual(["ni hao", "nihao"]);
});

test("the caret is told in the logical pixels of the focused surface, and again when a composition starts", () => {
  const { field, say, deliver } = focusedField(2, { x: 30, y: 20 });
  say("k");
  say("か");
  deliver();
  const told = field.sent.filter((request) => request.startsWith("set_cursor_rectangle"));
  expect(told).toEqual(Array(2).fill("set_cursor_rectangle 70 30 1 18"));
});

test("the cursor counts UTF-16 units, and a key stops repeating once the method has the keyboard", () => {
  const { field, say, deliver } = focusedField();
  say("");
  expect(field.repeats).toBe(true);
  say("😀かな", "", 7);
  deliver();
  expect([field.composition, field.repeats]).toEqual([{ text: "😀かな", cursor: 3 }, false]);
});
