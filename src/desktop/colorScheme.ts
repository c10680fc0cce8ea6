import type { Bus } from "./bus";
import { PORTAL } from "./portal";

const SETTINGS = "org.freedesktop.portal.Settings";
const [NAMESPACE, KEY] = ["org.freedesktop.appearance", "color-scheme"];

/** Null is no preference, which is also what the specification makes of a number that it does not list. */
export type ColorScheme = "light" | "dark" | null;

function schemeOf(value: unknown): ColorScheme {
  return value === 1 ? "dark" : value === 2 ? "light" : null;
}

/** Rejects with a BusError where no portal has that setting. */
export async function readColorScheme(bus: Bus, timeoutMs: number): Promise<ColorScheme> {
  const method = { ...PORTAL, interface: SETTINGS, member: "Read" };
  return schemeOf((await bus.call(method, "ss", [NAMESPACE, KEY], { timeoutMs }))[0]);
}

/** A file that is there while the portal's last answer, to any notcha program, was "dark". */
function darkMark(): Bun.BunFile | undefined {
  const { XDG_STATE_HOME = "", HOME } = process.env;
  const folder = XDG_STATE_HOME.startsWith("/") ? XDG_STATE_HOME : HOME && `${HOME}/.local/state`;
  return folder ? Bun.file(`${folder}/notcha/prefers-dark`) : undefined;
}

/**
 * Calls back with the portal's answer and with each change. A portal that goes away leaves its last answer standing.
 * It returns what the answer is likely to be, for a first frame that comes sooner.
 */
export function followColorScheme(bus: Bus, onScheme: (scheme: ColorScheme) => void): ColorScheme {
  let isMarked = Boolean(darkMark()?.size);
  let saved: Promise<unknown> = Promise.resolve();
  const learn = (scheme: ColorScheme): void => {
    const isDark = scheme === "dark";
    const save = (): unknown => (isDark ? darkMark()?.write("\n") : darkMark()?.delete());
    // Failing to save is not an error.
    if (isDark !== isMarked) saved = saved.then(save).catch(() => {});
    isMarked = isDark;
    onScheme(scheme);
  };
  const read = (): void =>
    void readColorScheme(bus, 25_000).then(learn, () => {
      if (!bus.isClosed) learn(null);
    });
  bus.onSignal<[string, string, unknown]>(
    { sender: PORTAL.destination, interface: SETTINGS, member: "SettingChanged", arg0: NAMESPACE, signature: "ssv" },
    ([, key, value]) => {
      if (key === KEY) learn(schemeOf(value));
    },
  );
  let isFirst = true;
  bus.watchOwner(PORTAL.destination, (owner) => {
    if (owner && !isFirst) read();
    isFirst = false;
  });
  read();
  return isMarked ? "dark" : null;
}
