import { EventKind } from "../../ffi/layouts";
import type { DesktopSettings } from "../Backend";
import { type Connection, EventMask, type XEvent } from "./Connection";

type Values = ReadonlyMap<string, string | number>;

const STANDARD_DPI = 96;
/** XSETTINGS gives a resolution in these parts of a dot per inch. */
const DPI_UNIT = 1024;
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

function within(value: unknown, least: number, most: number): number | undefined {
  return typeof value === "number" && value >= least && value <= most ? value : undefined;
}

/** As in GTK, the settings daemon comes before the resource database. */
function scaleOf(values: Values, resources: string): number {
  const believable = (dpi: unknown, unit: number): number | undefined =>
    within(Number(dpi) / unit / STANDARD_DPI, 0.5, 8);
  const factor = within(values.get("Gdk/WindowScalingFactor"), 1, 8) ?? 1;
  const unscaled = believable(values.get("Gdk/UnscaledDPI"), DPI_UNIT);
  const ofText =
    believable(values.get("Xft/DPI"), DPI_UNIT) ?? believable(/^Xft\.dpi:[ \t]*(.*)$/m.exec(resources)?.[1], 1) ?? 1;
  // Most daemons multiply the resolution by the factor, and some leave that to the program.
  const includesFactor = factor === 1 || ofText >= 0.75 * factor;
  return Math.min(8, unscaled ? unscaled * factor : includesFactor ? ofText : ofText * factor);
}

export function interpret(values: Values, resources: string): DesktopSettings {
  const blinkCycle = within(values.get("Net/CursorBlinkTime"), 100, 10_000);
  return {
    scale: scaleOf(values, resources),
    prefersDark: /dark/i.test(`${values.get("Net/ThemeName")}`) || values.get("Gtk/ApplicationPreferDarkTheme") === 1,
    doubleClickMs: within(values.get("Net/DoubleClickTime"), 1, 5000),
    doubleClickDistance: within(values.get("Net/DoubleClickDistance"), 0, 100),
    blinkMs: values.get("Net/CursorBlink") === 0 ? 0 : blinkCycle && blinkCycle / 2,
  };
}

/** Follows the resource database, and the desktop's settings daemon across its restarts. The root must be watched. */
export class XSettings {
  current: DesktopSettings;
  readonly #connection: Connection;
  readonly #selection: string;
  #owner = 0;
  #values: Values = new Map();
  #resources: string;

  constructor(connection: Connection, onChange: (before: DesktopSettings) => void) {
    this.#connection = connection;
    this.#selection = `_XSETTINGS_S${connection.screenNumber}`;
    this.#resources = connection.resources();
    this.#askDaemon();
    this.current = interpret(this.#values, this.#resources);
    connection.listeners.add((event) => {
      if (!this.#reread(event)) return;
      const before = this.current;
      this.current = interpret(this.#values, this.#resources);
      if (!Bun.deepEquals(before, this.current)) onChange(before);
    });
  }

  /** Returns whether the event was about the settings. */
  #reread({ kind, window, detail, data }: XEvent): boolean {
    const connection = this.#connection;
    if (kind === EventKind.property && window === connection.root && detail === connection.atom("RESOURCE_MANAGER")) {
      this.#resources = new TextDecoder().decode(connection.getProperty(window, detail).bytes);
      return true;
    }
    const announced =
      kind === EventKind.client_message &&
      window === connection.root &&
      detail === connection.atom("MANAGER") &&
      data[1] === connection.atom(this.#selection);
    if (!announced && !(kind === EventKind.property && window === this.#owner)) return false;
    this.#askDaemon();
    return true;
  }

  #askDaemon(): void {
    this.#owner = this.#connection.selectionOwner(this.#selection);
    if (this.#owner === 0) return;
    this.#connection.watch(this.#owner, EventMask.property);
    this.#values = parseSettings(this.#connection.getProperty(this.#owner, "_XSETTINGS_SETTINGS").bytes);
  }
}
