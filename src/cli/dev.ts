import { readProject } from "./project";
import { becomeBun } from "./support";

export function dev(givenEntry: string | undefined, forwarded: string[]): never {
  const { entry, id } = readProject(givenEntry);
  // With no node_modules, Bun would fetch some other notcha from the registry.
  return becomeBun(["--hot", "--no-install", entry, ...forwarded], { ...process.env, NOTCHA_APP_ID: id });
}
