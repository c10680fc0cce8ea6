import { listExamples, wordsToRun } from "./examples";
import { becomeBun, UsageError } from "./support";

export async function demo(name: string | undefined, onlyList: boolean, forwarded: string[]): Promise<number> {
  const examples = listExamples();
  // As a new app would. The examples inherit it.
  process.env.NOTCHA_BACKEND ||= "wayland";
  if (onlyList) {
    for (const example of examples) console.log(`${example.name.padEnd(12)}${example.summary}`.trimEnd());
  } else if (name === undefined) {
    const [{ App }, { openLauncher }] = await Promise.all([import("../index"), import("./launcher")]);
    openLauncher(new App({ id: "notcha-demo" }), examples);
  } else {
    const example = examples.find((each) => each.name === name);
    const names = examples.map((each) => each.name).join(", ");
    if (!example) throw new UsageError(`There is no example ${JSON.stringify(name)}. There are: ${names}.`);
    becomeBun([...wordsToRun(example), ...forwarded], process.env);
  }
  return 0;
}
