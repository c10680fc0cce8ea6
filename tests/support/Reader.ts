import type { Desktop } from "./Desktop";
import type { PrivateBus } from "./PrivateBus";
import { start, stop } from "./processes";
import { until } from "./wait";

/** The accessibility bus of a private session. */
export class Launcher {
  #process: Bun.Subprocess;
  #session: PrivateBus;

  async start(session: PrivateBus, isOn = true) {
    this.#session = session;
    const command = ["/usr/libexec/at-spi-bus-launcher", "--launch-immediately", `--a11y=${Number(isOn)}`];
    this.#process = await session.startService("org.a11y.Bus", command, {
      env: { GSETTINGS_BACKEND: "memory", DISPLAY: undefined },
    });
    return this;
  }

  async address() {
    return (await this.#session.send("org.a11y.Bus", "/org/a11y/bus", "org.a11y.Bus.GetAddress")).trim();
  }

  turn(isOn: boolean) {
    const property = ["string:org.a11y.Status", "string:IsEnabled", `variant:boolean:${isOn}`];
    return this.#session.send("org.a11y.Bus", "/org/a11y/bus", "org.freedesktop.DBus.Properties.Set", ...property);
  }

  /** It takes its bus and the registry with it. */
  stop() {
    return stop(this.#process);
  }
}

/** pyatspi in a process of its own. See reader.py for what an expression can use. */
export class Reader {
  readonly process: Bun.Subprocess;
  readonly #answers: AsyncIterator<string>;

  constructor(session: PrivateBus, desktop: Desktop) {
    const env = { ...session.env, ...desktop.env };
    this.process = start(["/usr/bin/python3", `${import.meta.dir}/reader.py`], { env, stdin: "pipe", stdout: "pipe" });
    this.#answers = linesOf(this.process.stdout);
  }

  async ask(expression: string) {
    this.process.stdin.write(`${JSON.stringify(expression)}\n`);
    this.process.stdin.flush();
    const { value, error } = JSON.parse((await this.#answers.next()).value);
    if (error) throw new Error(`${expression}: ${error}`);
    return value;
  }

  /** Waits until an expression is true. It may fail until then. */
  until(expression: string) {
    return until(() => this.ask(`bool(${expression})`).catch(() => false), expression);
  }

  stop() {
    return stop(this.process, "SIGKILL");
  }
}

async function* linesOf(stream) {
  let rest = "";
  for await (const chunk of stream.pipeThrough(new TextDecoderStream())) {
    const lines = (rest + chunk).split("\n");
    rest = lines.pop();
    yield* lines;
  }
}
