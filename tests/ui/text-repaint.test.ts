import { expect, test } from "bun:test";
import { Surface } from "notcha";
import { numbered, pixels } from "../support/editing";
import { expectPartialToEqualWhole } from "../support/repaint";
import { mounted } from "../support/ui";

function everyText() {
  const v = { count: 0, name: "Ada שלום Lovelace", secret: "pw", price: 2, code: numbered(30), log: numbered(9) };
  const image = new Surface(30, 26).setBackground("teal");
  const paragraphs = ["First of two that share a selection, and wrap.", "Second שלום עולם."];
  const follow = () => v.count++;
  const fields = (ui) => {
    const odd = v.count % 2 === 1;
    v.name = ui.textField("Name", v.name, { placeholder: `Name ${v.count}`, error: v.count === 3 ? "Taken" : "" });
    v.secret = ui.textField("Secret", v.secret, { password: odd });
    const format = (price) => `${price} of ${v.count}`;
    v.price = ui.numberField("Price", v.price, { format, max: v.count, optional: true, readOnly: v.count === 5 });
    v.code = ui.textArea("Code", v.code, {
      lineNumbers: v.count !== 2,
      wrap: v.count < 4,
      font: v.count === 6 ? "serif" : "monospace",
      highlight: (text, index) => [{ text, color: (index + v.count) % 2 ? "red" : "blue" }],
    });
    ui.textArea("Log", v.log, { readOnly: true, stickToEnd: true, height: 70 });
  };
  const labels = (ui) => {
    const spans = [
      { text: "Some", background: v.count % 2 ? "gold" : "pink" },
      " words, ",
      { text: "a link that is long enough to wrap", onClick: follow },
      { text: " another", onClick: () => v.count--, italic: v.count > 3 },
    ];
    ui.label(spans, { selectable: true });
    ui.heading(spans, { disabled: v.count === 4 });
    ui.label(["A ", { text: "picture", image }]);
    ui.label("Plain", { muted: v.count > 2, align: v.count % 2 ? "right" : "left" });
    for (const [index, text] of paragraphs.entries()) ui.label(text, { selectable: { paragraphs, index } });
  };
  const describe = (ui) =>
    ui.split(
      () => fields(ui),
      () => labels(ui),
      { grow: true },
    );
  const change = (number) => {
    v.count = number % 7;
    v.log += `\nentry ${number}`;
    image.fillRect(number % 30, 0, 2, 26, "gold");
  };
  return { describe, change };
}

test.each([
  [1, 1],
  [1.5, 2],
])("at scale %p, partial repaints of text widgets leave what a whole one gives", async (scale, seed) => {
  const { describe, change } = everyText();
  await expectPartialToEqualWhole(describe, { scale, seed, change, steps: 500, width: 520, height: 440 });
});

test("labels and fields stay on show after a pass that throws", async () => {
  let fails = false;
  const { app, window, user, handle } = await mounted((ui) => {
    ui.label("Label");
    ui.textField("Field", "text");
    if (fails) throw new Error("meant");
  });
  app.on("error", () => {});
  const before = await pixels(user);
  fails = true;
  window.setBackground("red");
  handle.refresh();
  expect(await pixels(user)).toBe(before);
});
