import type { Bus } from "./bus";
import { ask } from "./portal";

/** Without a desktop's help xdg-open runs for as long as the program that it starts, but it fails sooner than this. */
const LAUNCH_MS = 2000;

/** Takes a URL or an absolute path, neither of which can pass for an option. */
export async function openExternal(bus: Bus, target: string): Promise<boolean> {
  // The portal takes a local file only as a descriptor. In a sandbox, xdg-open hands it one.
  if (/^(\/|file:)/i.test(target)) return launch(target);
  const answer = await ask(bus, {
    portal: "OpenURI",
    leastVersion: 1,
    member: "OpenURI",
    args: ["", target],
    options: {},
  });
  return answer === null ? launch(target) : answer !== "cancelled";
}

export function findOpener(): string | null {
  return Bun.which("xdg-open", { PATH: process.env.PATH ?? "" });
}

async function launch(target: string): Promise<boolean> {
  const opener = findOpener();
  if (!opener) return false;
  let child: Bun.Subprocess;
  try {
    // Detached, so that Ctrl+C in our terminal does not end the user's browser.
    child = Bun.spawn([opener, target], { stdio: ["ignore", "ignore", "ignore"], env: process.env, detached: true });
  } catch {
    return false;
  }
  const { promise, resolve } = Promise.withResolvers<boolean>();
  const timer = setTimeout(resolve, LAUNCH_MS, true);
  void child.exited.then((code) => resolve(code === 0));
  return promise.finally(() => {
    clearTimeout(timer);
    child.unref();
  });
}
