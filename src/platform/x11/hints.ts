// The properties that every window has, and its state as the manager reports it.
import { native } from "../../ffi/native";
import { type Connection, tolerate } from "./Connection";

const XDND_VERSION = 5;
const Hint = { input: 1, state: 2, group: 64, urgency: 256 } as const;
/** More than any title bar shows, and far below the largest request. */
const MOST_TITLE_UNITS = 4096;

/** What _NET_WM_STATE can say of a window. */
export const FLAG_ATOMS = {
  minimized: ["_NET_WM_STATE_HIDDEN"],
  maximized: ["_NET_WM_STATE_MAXIMIZED_VERT", "_NET_WM_STATE_MAXIMIZED_HORZ"],
  fullscreen: ["_NET_WM_STATE_FULLSCREEN"],
  above: ["_NET_WM_STATE_ABOVE"],
  modal: ["_NET_WM_STATE_MODAL"],
  attention: ["_NET_WM_STATE_DEMANDS_ATTENTION"],
} as const;
export type Flag = keyof typeof FLAG_ATOMS;
export type Flags = ReadonlySet<Flag>;

/** Marks a request to the manager as a program's, and not a pager's. */
export const FROM_APPLICATION = 1;

/** The first word of WM_STATE. */
export const WmState = { withdrawn: 0, normal: 1, iconic: 3 } as const;

export function introduce(connection: Connection, window: number, leader: number): void {
  const counter = tolerate(native.x11_createCounter(connection.handle, window));
  const protocols = ["WM_DELETE_WINDOW", "_NET_WM_PING", ...(counter ? ["_NET_WM_SYNC_REQUEST"] : [])];
  connection.setWords(
    window,
    "WM_PROTOCOLS",
    "ATOM",
    protocols.map((name) => connection.atom(name)),
  );
  if (counter) connection.setWords(window, "_NET_WM_SYNC_REQUEST_COUNTER", "CARDINAL", [counter]);
  setType(connection, window, "NORMAL");
  connection.setWords(window, "XdndAware", "ATOM", [XDND_VERSION]);
  setBasicHints(connection, window, leader, false);
}

/** `type` is the end of the name of a window type, such as `DIALOG`. */
export function setType(connection: Connection, window: number, type: string): void {
  connection.setWords(window, "_NET_WM_WINDOW_TYPE", "ATOM", [connection.atom(`_NET_WM_WINDOW_TYPE_${type}`)]);
}

/** The window takes keyboard input, and starts in the normal state. Without its group, openbox lets it steal focus. */
export function setBasicHints(connection: Connection, window: number, leader: number, urgent: boolean): void {
  const hints = new Uint32Array(9);
  hints.set([Hint.input | Hint.state | Hint.group | (urgent ? Hint.urgency : 0), 1, WmState.normal]);
  hints[8] = leader;
  connection.setWords(window, "WM_HINTS", "WM_HINTS", hints);
}

export function setTitle(connection: Connection, window: number, title: string): void {
  const shown = title.slice(0, MOST_TITLE_UNITS).replaceAll("\0", " ");
  connection.setBytes(window, "_NET_WM_NAME", "UTF8_STRING", new TextEncoder().encode(shown));
  connection.setBytes(window, "WM_NAME", "STRING", toLatin1(shown));
}

export function readFlags(connection: Connection, window: number): Flags {
  const atoms = connection.getWords(window, "_NET_WM_STATE");
  if (atoms.length > 0) connection.intern(Object.values(FLAG_ATOMS).flat());
  const has = (flag: Flag): boolean =>
    atoms.length > 0 && FLAG_ATOMS[flag].every((name) => atoms.includes(connection.atom(name)));
  return new Set((Object.keys(FLAG_ATOMS) as Flag[]).filter(has));
}

export function toLatin1(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => (character > "\xff" ? 63 : character.charCodeAt(0)));
}
