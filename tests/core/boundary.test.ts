import { expect, test } from "bun:test";
import { readdirSync } from "node:fs";
import * as layouts from "../../src/ffi/layouts";
import { check, native, replyText } from "../../src/ffi/native";
import { output, ROOT } from "../support/processes";

const {
  functions,
  layouts: { ErrorCode, ...nativeLayouts },
} = JSON.parse(replyText(native.core_describe()));

test("both sides declare the same functions", () => {
  const folder = `${ROOT}/src/ffi/signatures`;
  expect(Object.assign({}, ...readdirSync(folder).map((name) => require(`${folder}/${name}`).signatures))).toEqual(
    functions,
  );
});

test("both sides agree on records and enums", () => {
  expect({ ...layouts }).toEqual(nativeLayouts);
});

test("every native error code is a public one", async () => {
  const source = await Bun.file(`${ROOT}/src/support/errors.ts`).text();
  for (const code of Object.keys(ErrorCode)) expect(source).toContain(`| "${code}"`);
});

test("the library was built from these sources", async () => {
  const hash = await output(["bash", "-c", ". scripts/lib/setup.sh; native_source_hash"], { cwd: ROOT });
  expect(replyText(native.core_sourceHash())).toBe(`notcha-sources:${hash}`);
});

test("a Zig panic becomes an error, and the library goes on working", () => {
  const pixels = new Uint32Array(4);
  const header = new Int32Array(layouts.CanvasHeader.words + 1);
  header.set([2, 2, 0, 0, 2, 2]);
  const [none, place] = [new Uint8Array(0), Float64Array.of(0, 0, 7)];
  const [twoUnits, oneWidth] = [Uint16Array.of(65, 66), Uint8Array.of(1)];
  expect(() =>
    check(
      native.text_write(
        pixels,
        pixels,
        header,
        none,
        none,
        twoUnits,
        twoUnits,
        oneWidth,
        oneWidth,
        place,
        none,
        none,
        -1,
      ),
    ),
  ).toThrow(expect.objectContaining({ code: "INTERNAL" }));
  check(native.raster_clear(pixels, pixels, header, 7));
  expect([...pixels]).toEqual([7, 7, 7, 7]);
});
