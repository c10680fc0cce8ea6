// The properties that every window has, and its state as the manager reports it.
import { native, replyBytes } from "../../ffi/native";
import type { WindowState } from "../Backend";
import type { Connection } from "./Connection";

const XDND_VERSION = 5;
const Hint = { input: 1, state: 2, urgency: 256 } as const;
/** More than any title bar shows, and far below the largest request. */
const MOST_TITLE_UNITS = 4096;

export function introduce(connection: Connection, window: number, appId: string): void {
  connection.setWords(window, "WM_PROTOCOLS", "ATOM", [
    connection.atom("WM_DELETE_WINDOW"),
    connection.atom("_NET_WM_PING"),
  ]);
  connection.setBytes(window, "WM_CLASS", "STRING", toLatin1(`${appId}\0${appId}\0`));
  // A process id means something only together with its machine's name.
  connection.setBytes(window, "WM_CLIENT_MACHINE", "STRING", replyBytes(native.core_hostName()));
  connection.setWords(window, "_NET_WM_PID", "CARDINAL", [process.pid]);
  connection.setWords(window, "_NET_WM_WINDOW_TYPE", "ATOM", [connection.atom("_NET_WM_WINDOW_TYPE_NORMAL")]);
  connection.setWords(window, "XdndAware", "ATOM", [XDND_VERSION]);
  setBasicHints(connection, window, false);
}

/** The window takes keyboard input, and starts in the normal state. */
export function setBasicHints(connection: Connection, window: number, urgent: boolean): void {
  connection.setWords(window, "WM_HINTS", "WM_HINTS", [
    Hint.input | Hint.state | (urgent ? Hint.urgency : 0),
    1,
    1,
    0,
    0,
    0,
    0,
    0,
    0,
  ]);
}

export function setTitle(connection: Connection, window: number, title: string): void {
  const shown = title.slice(0, MOST_TITLE_UNITS).replaceAll("\0", " ");
  connection.setBytes(window, "_NET_WM_NAME", "UTF8_STRING", new TextEncoder().encode(shown));
  connection.setBytes(window, "WM_NAME", "STRING", toLatin1(shown));
}

export function readState(connection: Connection, window: number): WindowState {
  const atoms = connection.getWords(window, "_NET_WM_STATE");
  const has = (name: string): boolean => atoms.length > 0 && atoms.includes(connection.atom(`_NET_WM_STATE_${name}`));
  return {
    minimized: has("HIDDEN"),
    maximized: has("MAXIMIZED_VERT") && has("MAXIMIZED_HORZ"),
    fullscreen: has("FULLSCREEN"),
  };
}

function toLatin1(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => (character > "\xff" ? 63 : character.charCodeAt(0)));
}
