import { expect, test } from "bun:test";
import { internal } from "../../src/support/internal";
import { mounted } from "../support/ui";
import { until } from "../support/wait";

test("Ctrl and Shift clicks add to a list's selection", async () => {
  let selected = [];
  const { user } = await mounted((ui) => {
    selected = ui.list("Rows", 9, (index) => `Row ${index}`, { multiple: true, grow: true });
  });
  await user.click("Row 1");
  await user.click("Row 3", { shift: true });
  await user.click("Row 5", { ctrl: true });
  expect(selected).toEqual([1, 2, 3, 5]);
});

test("a caret stops blinking, and the interface then paints nothing", async () => {
  const { window } = await mounted((ui) => ui.textField("Name", "", { autofocus: true }));
  const host = window[internal];
  const flush = host.flush.bind(host);
  const flushes = [performance.now()];
  host.flush = () => flushes.push(performance.now()) && flush();
  await until(() => flushes.length > 3);
  const deadline = performance.now() + 20_000;
  while (performance.now() - flushes.at(-1) < 1500 && performance.now() < deadline) await Bun.sleep(100);
  expect(performance.now()).toBeLessThan(deadline);
}, 40_000);

test.each([
  [false, 16 - 48],
  [true, 16],
])("a canvas with takesWheel %p ends up at %d after a notch", async (takesWheel, top) => {
  const { user } = await mounted((ui) => ui.canvas("Pad", { width: 100, height: 900 }, () => {}, { takesWheel }));
  await user.move(50, 50);
  await user.scroll(1);
  expect((await user.find("Pad")).bounds.y).toBe(top);
});
