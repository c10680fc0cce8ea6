import { expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { runProgram, temporaryFolder } from "./support/processes";

async function without(soname, expression) {
  const folder = temporaryFolder();
  writeFileSync(`${folder}/${soname}`, "");
  const source = `const surface = new Surface(60, 20); try { console.log(await (${expression})); } catch (error) { console.log(error.code, error.message); }`;
  return (await runProgram(source, { LD_LIBRARY_PATH: folder })).stdout;
}

test("without HarfBuzz, drawText names the package and write() still works", async () => {
  expect(await without("libharfbuzz.so.0", `surface.drawText(0, 0, "a")`)).toMatch(
    /^MISSING_LIBRARY .*apt install libharfbuzz0b/,
  );
  expect(await without("libharfbuzz.so.0", `surface.write(0, 15, "Été Ж").pixels.some(Boolean)`)).toBe("true\n");
});

test("without FriBidi, right-to-left text is still drawn", async () => {
  expect(await without("libfribidi.so.0", `surface.drawText(0, 0, "שלום a").pixels.some(Boolean)`)).toBe("true\n");
});

test("without libpng, loadImage names the package", async () => {
  expect(await without("libpng16.so.16", "notcha.loadImage(await surface.toPNG())")).toMatch(
    /^MISSING_LIBRARY .*apt install libpng16-16/,
  );
});
