// Real input methods, each with a session bus and a home of its own.
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { collect, run, stop, temporaryFolder } from "./processes";
import { until } from "./wait";

export class Method {
  constructor(name, daemon, bus, env) {
    Object.assign(this, { name, daemon, bus, env });
  }

  /** Signals those of its processes whose command line matches. ibus disowns some, so they are known by their home. */
  signal(signal, which = /./) {
    for (const pid of readdirSync("/proc").filter((name) => /^\d+$/.test(name))) {
      try {
        const isOurs = readFileSync(`/proc/${pid}/environ`, "utf8").split("\0").includes(`HOME=${this.env.HOME}`);
        if (isOurs && which.test(readFileSync(`/proc/${pid}/cmdline`, "utf8"))) process.kill(Number(pid), signal);
      } catch {
        // It has ended, or belongs to another user.
      }
    }
  }

  async stop() {
    this.signal("SIGKILL");
    await this.daemon.exited;
    await stop(this.bus, "SIGKILL");
  }

  /** `prepare` fills the home, and gives the command and its further environment. On Wayland it may not be ready yet. */
  static async start(desktop, name, prepare) {
    const home = temporaryFolder();
    const own = {
      HOME: home,
      XDG_RUNTIME_DIR: home,
      XDG_CONFIG_HOME: `${home}/.config`,
      XDG_CACHE_HOME: `${home}/.cache`,
    };
    const address = `--address=unix:path=${home}/bus`;
    const bus = desktop.spawn(["dbus-daemon", "--session", "--nofork", "--print-address=1", address], {
      env: own,
      stdout: "pipe",
    });
    const printed = collect(bus.stdout);
    const [command, more] = prepare(home);
    const env = {
      ...desktop.env,
      ...own,
      DBUS_SESSION_BUS_ADDRESS: (await until(() => /.+(?=\n)/.exec(printed.text), "the bus"))[0],
      ...more,
    };
    if (desktop.backend === "wayland") return new Method(name, desktop.spawn(command, { env }), bus, env);
    await run(["xprop", "-root", "-remove", "XIM_SERVERS"], { env });
    const method = new Method(name, desktop.spawn(command, { env }), bus, env);
    await until(async () => (await desktop.run("xprop", "-root", "XIM_SERVERS")).includes(`@server=${name}`), name);
    return method;
  }
}

const SETTINGS = {
  hangul: "[org/freedesktop/ibus/engine/hangul]\ninitial-input-mode='hangul'\n",
  // ibus would otherwise set the engine's layout.
  general: "[desktop/ibus/general]\nuse-system-keyboard-layout=true\n",
  anthy: "[org/freedesktop/ibus/engine/anthy/common]\ninput-mode=0\n",
};

/** Hangul and Anthy start in their own scripts. */
export async function startIbus(desktop, engine = "xkb:us::eng", env = {}) {
  const method = await Method.start(desktop, "ibus", (home) => {
    mkdirSync(`${home}/.config/glib-2.0/settings`, { recursive: true });
    writeFileSync(`${home}/.config/glib-2.0/settings/keyfile`, Object.values(SETTINGS).join("\n"));
    const flags = ["--xim", "--panel=disable", "--emoji-extension=disable", "--config=/usr/libexec/ibus-memconf"];
    // Anthy needs the system's Python.
    return [
      ["ibus-daemon", ...flags],
      { GSETTINGS_BACKEND: "keyfile", NO_AT_BRIDGE: "1", PATH: "/usr/bin:/bin", ...env },
    ];
  });
  await until(async () => {
    await run(["ibus", "engine", engine], { env: method.env });
    return (await run(["ibus", "engine"], { env: method.env })).stdout.trim() === engine;
  }, engine);
  return method;
}

/** With `onTheSpot`, fcitx5 has the program show the composition. By default it shows it itself. */
export function startFcitx(desktop, { onTheSpot = false, engine = "pinyin" } = {}) {
  return Method.start(desktop, "fcitx", (home) => {
    const folder = `${home}/.config/fcitx5`;
    mkdirSync(`${folder}/conf`, { recursive: true });
    const items = ["keyboard-us", engine].map((name, index) => `[Groups/0/Items/${index}]\nName=${name}\n`).join("");
    writeFileSync(
      `${folder}/profile`,
      `[Groups/0]\nName=Default\nDefault Layout=us\nDefaultIM=${engine}\n${items}[GroupOrder]\n0=Default\n`,
    );
    writeFileSync(`${folder}/config`, "[Behavior]\nActiveByDefault=True\nShowInputMethodInformation=False\n");
    writeFileSync(`${folder}/conf/xim.conf`, `UseOnTheSpot=${onTheSpot ? "True" : "False"}\n`);
    writeFileSync(`${folder}/conf/xcb.conf`, "Allow Overriding System XKB Settings=False\n");
    const display = desktop.backend === "wayland" ? "wayland,waylandim" : "xcb,xim";
    const addons = `${display},keyboard,${engine},punctuation,pinyinhelper,classicui,dbus`;
    return [["fcitx5", "--disable=all", `--enable=${addons}`], { XMODIFIERS: "@im=fcitx" }];
  });
}

/** Shift+Space turns its Hangul on. */
export function startUim(desktop) {
  return Method.start(desktop, "uim", (home) => {
    // uim serves only clients whose locale it finds installed.
    for (const name of ["en_US.UTF-8", "ko_KR.UTF-8"]) symlinkSync("/usr/lib/locale/C.utf8", join(home, name));
    return [["uim-xim", "--engine=byeoru"], { LOCPATH: home, LC_ALL: "ko_KR.UTF-8" }];
  });
}
