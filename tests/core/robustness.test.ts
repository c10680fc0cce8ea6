import { expect, test } from "bun:test";
import fc from "fast-check";
import { App, Surface } from "notcha";
import { drive } from "notcha/testing";
import { anyArgument, attempt, methodsOf } from "../support/anyCalls";
import { createApp, record, useDesktop } from "../support/apps";

const desktop = useDesktop();
const args = fc.array(anyArgument, { maxLength: 7, size: "max" });

test("no arguments break a surface", () => {
  const call = fc.tuple(fc.constantFrom(...methodsOf(new Surface(1, 1)).filter((name) => name !== "toPNG")), args);
  const property = fc.property(
    fc.constantFrom(0.25, 1, 1.5, 8),
    fc.array(call, { minLength: 40, maxLength: 60 }),
    (scale, calls) => {
      const surface = new Surface(67, 35, { scale });
      for (const [method, given] of calls) attempt(surface, method, given);
      expect(surface.setBackground(0x123456).pixels.every((pixel) => pixel === 0xff123456)).toBe(true);
    },
  );
  fc.assert(property, { seed: 11, numRuns: 400 });
});

test.each([
  ["headless", null],
  ["X11", desktop],
])("no order of calls breaks an app, inside or outside handlers: %s", async (_, place) => {
  const sample = new App({ headless: true });
  const step = fc.record({
    call: fc.oneof(
      {
        arbitrary: fc.tuple(fc.constantFrom(0, 1), fc.constantFrom(...methodsOf(sample.createWindow())), args),
        weight: 6,
      },
      {
        arbitrary: fc.tuple(fc.constantFrom(0, 1), fc.constantFrom("open", "open", "flush", "close"), fc.constant([])),
        weight: 4,
      },
      fc.tuple(fc.constant(2), fc.constantFrom(...methodsOf(sample)), args),
    ),
    when: fc.constantFrom("now", "now", "now", "after events", "after collecting", "onClose", "onNewFrame", "focus"),
  });
  const property = fc.asyncProperty(fc.array(step, { minLength: 30, maxLength: 50 }), async (steps) => {
    const app = createApp(place);
    const errors = record((handler) => app.on("error", handler));
    const targets = [app.createWindow("a", 90, 70), app.createWindow("b", 40, 200), app];
    for (const [
      index,
      {
        call: [target, method, given],
        when,
      },
    ] of steps.entries()) {
      let done = false;
      const once = () => {
        if (done) return;
        done = true;
        return attempt(targets[target], method, given);
      };
      if (when === "after events") await Bun.sleep(1);
      if (when === "after collecting" && index % 8 === 0) Bun.gc(true);
      if (when === "focus") targets[index % 2].on("focus", once);
      else if (when.startsWith("on")) targets[index % 2][when](once);
      else once();
    }
    for (const window of targets.slice(0, 2)) window.onClose(() => {});
    app.stop();
    const fresh = app.createWindow("after", 20, 20).open().setBackground(0x123456).flush();
    expect((await drive(fresh).screenshot()).getPixel(19, 19)).toBe(0x123456);
    app.stop();
    expect(errors).toEqual([]);
  });
  await fc.assert(property, { seed: 12, numRuns: 40 });
});
