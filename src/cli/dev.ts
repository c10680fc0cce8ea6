import { relative } from "node:path";
import { announceChoice } from "./entry";
import { readProject } from "./project";
import { becomeBun } from "./support";

export function dev(givenEntry: string | undefined, forwarded: string[]): never {
  const { entry, id } = readProject(givenEntry);
  announceChoice(entry);
  console.error(`Running ${relative(".", entry.path)}`);
  // With no node_modules, Bun would fetch some other notcha from the registry.
  return becomeBun(["--hot", "--no-install", entry.path, ...forwarded], { ...process.env, NOTCHA_APP_ID: id });
}
