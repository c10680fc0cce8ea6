import { writeFileSync } from "node:fs";
import { collect, output, start, stop, temporaryFolder } from "./processes";
import { until } from "./wait";

/** An address that no library takes for a bus. With none at all, they would look for the user's own. */
export const NO_BUS = "disabled:";

/** A session bus of our own, with its own home. It starts no services: a test starts those that it wants. */
export class PrivateBus {
  address: string;
  home: string;
  daemon: Bun.Subprocess;
  #services: Bun.Subprocess[] = [];

  async start(listen?: string) {
    this.home = temporaryFolder();
    writeFileSync(
      `${this.home}/bus.conf`,
      `<busconfig><type>session</type><listen>${listen ?? `unix:path=${this.home}/bus`}</listen><auth>EXTERNAL</auth>
        <policy context="default"><allow send_destination="*" eavesdrop="true"/><allow eavesdrop="true"/>
        <allow own="*"/></policy><limit name="max_replies_per_connection">50000</limit></busconfig>`,
    );
    const command = ["dbus-daemon", `--config-file=${this.home}/bus.conf`, "--nofork", "--print-address=1"];
    this.daemon = start(command, { stdout: "pipe" });
    const printed = collect(this.daemon.stdout);
    [this.address] = await until(() => /.+(?=\n)/.exec(printed.text), "the bus");
    return this;
  }

  /** For a process that is to use this bus, and none of the user's settings. */
  get env() {
    const folders = ["RUNTIME_DIR", "CONFIG_HOME", "CACHE_HOME", "DATA_HOME", "STATE_HOME"];
    return {
      ...Object.fromEntries(folders.map((name) => [`XDG_${name}`, this.home])),
      HOME: this.home,
      DBUS_SESSION_BUS_ADDRESS: this.address,
    };
  }

  /** Makes it the session bus of this process, until the end of the test. */
  enter() {
    process.env.DBUS_SESSION_BUS_ADDRESS = this.address;
  }

  /** Starts a program, and waits until it owns a name. */
  async startService(name, command, { env = {}, ...options } = {}) {
    const child = start(command, { env: { ...this.env, ...env }, ...options });
    this.#services.push(child);
    await until(() => this.hasOwner(name), name);
    return child;
  }

  async hasOwner(name) {
    const daemon = "org.freedesktop.DBus";
    return (await this.send(daemon, "/", `${daemon}.NameHasOwner`, `string:${name}`)).endsWith("true");
  }

  /** Calls a method with dbus-send, and gives the reply as that prints it. */
  send(destination, path, method, ...args) {
    const options = [`--bus=${this.address}`, "--print-reply=literal", `--dest=${destination}`];
    return output(["dbus-send", ...options, path, method, ...args]);
  }

  async stop() {
    for (const child of [...this.#services.splice(0), this.daemon]) await stop(child, "SIGKILL");
  }
}
