import { EventKind } from "../../ffi/layouts";
import { type Connection, EventMask } from "./Connection";

const Kind = { integer: 0, text: 1 } as const;

/** Reads the settings that come before any damage. */
export function parseSettings(bytes: Uint8Array): Map<string, string | number> {
  const settings = new Map<string, string | number>();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const littleEndian = bytes[0] === 0;
  let at = 12;
  const text = (length: number): string => {
    const value = new TextDecoder().decode(bytes.subarray(at, at + length));
    at += Math.ceil(length / 4) * 4;
    return value;
  };
  while (at + 4 <= bytes.length) {
    const kind = bytes[at];
    at += 4;
    const name = text(view.getUint16(at - 2, littleEndian));
    // A serial number, and the first word of the value.
    at += 8;
    if (at > bytes.length) break;
    const word = view.getUint32(at - 4, littleEndian);
    if (kind === Kind.integer) settings.set(name, word);
    else if (kind === Kind.text) settings.set(name, text(word));
    else at += 4;
  }
  return settings;
}

/** Follows the desktop's settings daemon, across its restarts, for whether it prefers dark. */
export class XSettings {
  prefersDark = false;
  readonly #connection: Connection;
  readonly #selection = `_XSETTINGS_S${/:\d+\.(\d+)$/.exec(process.env.DISPLAY ?? "")?.[1] ?? 0}`;
  #owner = 0;

  constructor(connection: Connection, onChange: () => void) {
    this.#connection = connection;
    connection.watch(connection.root, EventMask.structure);
    this.#read();
    connection.listeners.add(({ kind, window, detail, data }) => {
      const announced =
        kind === EventKind.client_message &&
        detail === connection.atom("MANAGER") &&
        data[1] === connection.atom(this.#selection);
      if (!announced && !(kind === EventKind.property && window === this.#owner)) return;
      const before = this.prefersDark;
      this.#read();
      if (this.prefersDark !== before) onChange();
    });
  }

  #read(): void {
    this.#owner = this.#connection.selectionOwner(this.#selection);
    if (this.#owner === 0) return;
    this.#connection.watch(this.#owner, EventMask.property);
    const settings = parseSettings(this.#connection.getProperty(this.#owner, "_XSETTINGS_SETTINGS").bytes);
    this.prefersDark =
      /dark/i.test(`${settings.get("Net/ThemeName")}`) || settings.get("Gtk/ApplicationPreferDarkTheme") === 1;
  }
}
