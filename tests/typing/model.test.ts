// Random keys, clicks, pastes, changes of focus and stalls, in a form of two windows, against a plain model.
import { describe, expect, test } from "bun:test";
import fc from "fast-check";
import { createApp, stopApps } from "../support/apps";
import { startIbus } from "../support/methods";
import { run, stop } from "../support/processes";
import { eventually, until } from "../support/wait";
import { openUi, useMethod, useTypingDesktop } from "./support";

// Without a manager, nothing but the program itself can change the order of what is sent.
const place = useTypingDesktop({ manager: null });
const { desktop } = place;
const SEED = Number(process.env.SEED ?? 11);
const RUNS = Number(process.env.RUNS ?? 12);
const FIELDS = ["One", "Two", "Secret", "Amount"];
const PASTED = "42";
const MOST = 500;

const action = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom("rk", "gks", "rmf", "1", "7").map((keys) => ({ kind: "type", keys })) },
  { weight: 3, arbitrary: fc.record({ kind: fc.constant("click"), window: fc.nat(1), field: fc.nat(3) }) },
  { weight: 4, arbitrary: fc.constantFrom("tab", "paste", "save", "switch", "erase").map((kind) => ({ kind })) },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant("stall"), ms: fc.constantFrom(5, 40, 120) }) },
  // It lets the program run for a moment, so that the next input finds it in the middle of the last.
  { weight: 1, arbitrary: fc.record({ kind: fc.constant("pause"), ms: fc.nat(6) }) },
);

class Model {
  windows = [0, 1].map(() => ({ texts: ["", "", "", "0"], amount: 0, focus: 0, selected: true }));
  active = 0;
  saved = [];

  /** `written` gives what keys type in a text field. */
  constructor(written) {
    this.written = written;
  }

  get values() {
    return this.windows.map(({ texts, amount }) => [...texts.slice(0, 3), amount]);
  }

  get window() {
    return this.windows[this.active];
  }

  insert(text) {
    const { window } = this;
    window.texts[window.focus] = (window.selected ? "" : window.texts[window.focus]) + text;
    window.selected = false;
  }

  finishNumber() {
    const { window } = this;
    const shown = `${Math.min(MOST, Number(window.texts[3]))}`;
    window.amount = Number(shown);
    window.texts[3] = shown;
  }

  /** Returns the keys to strike, if the action is one of keys. */
  act({ kind, keys, window, field }) {
    const inNumber = this.window.focus === 3;
    if (kind === "type") {
      const struck = inNumber && /\D/.test(keys) ? "3" : keys;
      this.insert(this.window.focus < 2 ? this.written(struck) : struck);
      return [...struck].join(" ");
    }
    if (kind === "paste") this.insert(PASTED);
    else if (kind === "erase") {
      // A digit first, since a method takes a syllable apart by its letters.
      this.insert("");
      return inNumber && this.window.texts[3] === "" ? this.act({ kind: "type", keys: "1" }) : "1 Backspace";
    } else if (kind === "click" && window === this.active && field === this.window.focus) this.window.selected = false;
    else if (kind !== "pause") this.finishNumber();
    if (kind === "save") this.saved.push(this.values);
    if (kind === "tab") Object.assign(this.window, { focus: (this.window.focus + 1) % FIELDS.length, selected: true });
    if (kind === "switch") this.active = 1 - this.active;
    if (kind === "click") {
      this.active = window;
      Object.assign(this.window, { focus: field, selected: false });
    }
    return { paste: "Ctrl+v", save: "Ctrl+s", tab: "Tab" }[kind];
  }
}

async function play(actions, written) {
  const app = createApp(desktop);
  const values = [0, 1].map(() => ["", "", "", 0]);
  const saved = [];
  const forms = [];
  for (const [index, own] of values.entries()) {
    const describeForm = (ui) => {
      for (const [at, label] of FIELDS.slice(0, 3).entries())
        own[at] = ui.textField(label, own[at], { autofocus: at === 0, password: label === "Secret" });
      own[3] = ui.numberField("Amount", own[3], { max: MOST, width: 400 });
    };
    const form = await openUi(desktop, describeForm, { app, x: 640 * index, y: 0, width: 630, height: 260 });
    const save = { label: "Save", accelerator: "Ctrl+S", click: () => saved.push(structuredClone(values)) };
    form.window.setMenu([{ label: "File", submenu: [save] }]);
    // To the right of any text, where a click puts the caret at its end.
    forms.push({ ...form, places: FIELDS.map((label) => form.at(label, 0.9)) });
  }
  const stalls = [];
  app.keyboard.onKeyPress(({ key }) => key === "F5" && Bun.sleepSync(stalls.shift()));
  const { hands } = place;
  hands.focus(forms[0].window);

  const model = new Model(written);
  let clicks = 0;
  for (const step of [...actions, { kind: "save" }]) {
    const keys = model.act(step);
    if (keys) hands.press(keys);
    else if (step.kind === "pause") await Bun.sleep(step.ms);
    else if (step.kind === "stall") {
      stalls.push(step.ms);
      hands.press("F5");
    } else hands.focus(forms[model.active].window);
    // Two clicks in one place would be a double click.
    const { x, y } = forms[model.active].places[step.field ?? 0];
    if (step.kind === "click") hands.click({ x: x - 6 * (clicks++ % 2), y });
  }
  await eventually(() => saved, model.saved);
  expect(values).toEqual(model.values);
  stopApps();
}

function checkAgainstModel(written) {
  test("the form ends with the model's values, and each save sees those of its moment", async () => {
    const owner = desktop.spawn(["xclip", "-quiet", "-selection", "clipboard"], { stdin: Buffer.from(PASTED) });
    await until(async () => (await run(["xclip", "-o", "-selection", "clipboard"], { env: desktop.env })).stdout);
    const sequences = fc.array(action, { minLength: 20, maxLength: 40 });
    await fc.assert(
      fc.asyncProperty(sequences, (actions) => play(actions, written)),
      { seed: SEED, numRuns: RUNS, endOnFailure: true },
    );
    await stop(owner);
  }, 600_000);
}

describe("without an input method", () => checkAgainstModel((keys) => keys));

describe("with ibus and plain Latin", () => {
  useMethod(place, (at) => startIbus(at));
  checkAgainstModel((keys) => keys);
});

describe("with ibus and hangul", () => {
  useMethod(place, (at) => startIbus(at, "hangul"));
  checkAgainstModel((keys) => ({ rk: "가", gks: "한", rmf: "글" })[keys] ?? keys);
});
