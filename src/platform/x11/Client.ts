import { native, replyBytes } from "../../ffi/native";
import { type Connection, EventMask, tolerate } from "./Connection";
import { toLatin1 } from "./hints";

/** Two estimates of the process's start that are this close were made against the same clock. */
const SAME_START_MS = 1000;
let knownStart = 0;

/** The apps of one process must agree on its start, or the manager keeps the focus from the one that seems older. */
function processStart(now: number): number {
  const estimate = Math.max(1, now - Math.round(process.uptime() * 1000));
  if (knownStart === 0 || Math.abs(estimate - knownStart) > SAME_START_MS) knownStart = estimate;
  return knownStart;
}

/** Tells the window manager which program a window belongs to, and whether the user is waiting for it. */
export class Client {
  readonly #connection: Connection;
  readonly #appId: string;
  /** The hidden window that stands for the whole program. */
  #leader = 0;
  /** The launcher's name for this start of the program, until the first window has shown. */
  #startupId: string | undefined;
  /** When the user last did something to the program, by the server's clock. */
  #userTime = 0;

  constructor(connection: Connection, appId: string) {
    this.#connection = connection;
    this.#appId = appId;
    this.#startupId = process.env.DESKTOP_STARTUP_ID || undefined;
    // It must not reach the programs that this one starts.
    delete process.env.DESKTOP_STARTUP_ID;
  }

  get leader(): number {
    return this.#leader || this.#createLeader();
  }

  claim(window: number): void {
    const connection = this.#connection;
    connection.setWords(window, "WM_CLIENT_LEADER", "WINDOW", [this.leader]);
    connection.setBytes(window, "WM_CLASS", "STRING", toLatin1(`${this.#appId}\0${this.#appId}\0`));
    // A process id means something only together with its machine's name.
    connection.setBytes(window, "WM_CLIENT_MACHINE", "STRING", replyBytes(native.core_hostName()));
    connection.setWords(window, "_NET_WM_PID", "CARDINAL", [process.pid]);
  }

  /** For a key, a click or a close request. */
  userActed(time: number): void {
    if (time !== 0) this.#userTime = time;
  }

  /** Lets the window that the user is working in keep the focus against windows that open late. */
  markInUse(window: number): void {
    // openbox ignores a time that is not before the change itself, and we often answer within the millisecond.
    this.#connection.setWords(window, "_NET_WM_USER_TIME", "CARDINAL", [Math.max(1, this.#userTime - 1)]);
  }

  /**
   * Maps a toplevel. A manager that prevents focus stealing gives it the keyboard unless the user has turned to
   * another program since asking for it. A program that has the focus may always pass it to a window of its own.
   */
  show(window: number, hasFocus: boolean): void {
    const connection = this.#connection;
    const time = hasFocus ? this.now() : this.#userTime || this.#launchTime();
    connection.setWords(window, "_NET_WM_USER_TIME", "CARDINAL", [time]);
    const id = this.#startupId;
    this.#startupId = undefined;
    if (id) connection.setBytes(window, "_NET_STARTUP_ID", "UTF8_STRING", new TextEncoder().encode(id));
    tolerate(native.x11_mapWindow(connection.handle, window));
    if (id) this.#endStartup(id);
  }

  #createLeader(): number {
    this.#leader = this.#connection.createHiddenWindow();
    if (this.#leader) this.claim(this.#leader);
    return this.#leader;
  }

  /** The server tells its time only in events, so this causes one. */
  now(): number {
    const connection = this.#connection;
    const out = new Uint32Array(1);
    connection.setWords(this.#leader, "_NET_WM_PID", "CARDINAL", [process.pid]);
    tolerate(native.x11_propertyTime(connection.handle, out, out));
    return out[0] ?? 0;
  }

  /** It is never 0, which would mean that the window does not want the focus at all. */
  #launchTime(): number {
    const stated = Number(/_TIME(\d+)$/.exec(this.#startupId ?? "")?.[1]) >>> 0;
    this.#userTime = stated || processStart(this.now());
    return this.#userTime;
  }

  /** Ends the launcher's busy cursor, by the startup notification protocol. */
  #endStartup(id: string): void {
    const connection = this.#connection;
    const message = new TextEncoder().encode(`remove: ID=${id.replace(/[ "\\]/g, "\\$&")}\0`);
    const typeOf = ({ isFirst }: { isFirst: boolean }): string =>
      isFirst ? "_NET_STARTUP_INFO_BEGIN" : "_NET_STARTUP_INFO";
    connection.sendBytes(connection.root, this.#leader, message, typeOf, EventMask.property);
  }
}
