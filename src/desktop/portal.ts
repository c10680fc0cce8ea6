// The desktop portal's way of asking the user: a call makes a request, and a signal answers it.
import { type Bus, nullIfRefused, type Variant, variant } from "./bus";

export const PORTAL = { destination: "org.freedesktop.portal.Desktop", path: "/org/freedesktop/portal/desktop" };
const REQUEST = "org.freedesktop.portal.Request";
const Response = { success: 0, cancelled: 1 } as const;
/** Long enough for the bus to start the portal. */
const PATIENCE_MS = 3000;
/** A back end that fails gives the same code as a dialog that is closed, but sooner than a user could. */
const LEAST_USER_MS = 400;

export interface Question {
  /** Such as "FileChooser". */
  portal: string;
  leastVersion: number;
  member: string;
  /** What comes before the options. */
  args: readonly string[];
  options: Readonly<Record<string, Variant>>;
  /** Takes the question back. */
  signal?: AbortSignal;
}

/** The results; "cancelled" by the user or the signal; or null if the portal cannot ask. */
export type Answer = Record<string, unknown> | "cancelled" | null;

let lastToken = 0;

/** It is 0 where that portal is missing. */
export async function versionOf(bus: Bus, portal: string): Promise<number> {
  const property = { ...PORTAL, interface: `org.freedesktop.portal.${portal}`, member: "version" };
  return Number(await bus.get(property, { timeoutMs: PATIENCE_MS }).catch(nullIfRefused));
}

/** The process stays alive until the answer. */
export function ask(bus: Bus, question: Question): Promise<Answer> {
  const { portal, leastVersion, member, args, options, signal } = question;
  const { promise, resolve, reject } = Promise.withResolvers<Answer>();
  const undo = [bus.hold(), bus.onClose(() => resolve(null))];
  let path: string | undefined;
  let isOver = false;
  const withdraw = (): void => {
    if (path) bus.tell({ destination: PORTAL.destination, path, interface: REQUEST, member: "Close" });
  };
  signal?.addEventListener("abort", () => {
    withdraw();
    resolve("cancelled");
  });

  const send = async (): Promise<void> => {
    // Asking for the version first is harmless if it times out, where a late request would show a second dialog.
    if ((await versionOf(bus, portal)) < leastVersion || isOver) return resolve(null);
    const token = `notcha${++lastToken}`;
    const start = performance.now();
    // The answer may come before the call's reply, so the request's path is worked out ahead.
    path = `${PORTAL.path}/request/${bus.uniqueName?.slice(1).replaceAll(".", "_")}/${token}`;
    const filter = { sender: PORTAL.destination, interface: REQUEST, member: "Response", signature: "ua{sv}" };
    undo.push(
      bus.watchOwner(PORTAL.destination, (owner) => owner || resolve(null)),
      bus.onSignal<[number, Record<string, unknown>]>(filter, ([code, results], origin) => {
        if (origin.path !== path) return;
        if (code === Response.success) resolve(results);
        else resolve(code === Response.cancelled || performance.now() - start > LEAST_USER_MS ? "cancelled" : null);
      }),
    );
    const method = { ...PORTAL, interface: `org.freedesktop.portal.${portal}`, member };
    const body = [...args, { ...options, handle_token: variant("s", token) }];
    const reply = await bus
      .call<[string]>(method, `${"s".repeat(args.length)}a{sv}`, body, { gives: "o", timeoutMs: 25_000 })
      .catch(nullIfRefused);
    if (reply) [path] = reply;
    else {
      withdraw();
      resolve(null);
    }
  };
  send().catch(reject);
  return promise.finally(() => {
    isOver = true;
    for (const step of undo.reverse()) step();
  });
}
