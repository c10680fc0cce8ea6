// Other programs that copy and paste: xclip on X11, and wl-clipboard on Wayland.
import { createApp, openWindow } from "../support/apps";
import { collect, run } from "../support/processes";
import { until } from "../support/wait";
import { usePeers } from "./gtkPeer";

export const codeOf = (promise) =>
  promise.then(
    () => "resolved",
    (error) => error.code,
  );

/** An app that may use the clipboard. On Wayland that takes a window with the focus. */
export async function clipboardApp(desktop) {
  const app = createApp(desktop);
  if (desktop?.backend === "wayland") await openWindow(app);
  return app;
}

const selecting = (selection) => (selection === "primary" ? ["--primary"] : []);

export function useClipboardPeers(desktop) {
  const startPeer = usePeers(desktop);
  const pasteCommand = (target = "UTF8_STRING", selection = "clipboard") =>
    desktop.backend === "wayland"
      ? ["wl-paste", "--no-newline", "--type", target, ...selecting(selection)]
      : ["xclip", "-o", "-selection", selection, "-t", target];
  const paste = (target, selection) => run(pasteCommand(target, selection), { env: desktop.env });

  async function xclip(data, target, selection, env) {
    const command = ["xclip", "-quiet", "-selection", selection, "-t", target];
    const { child } = startPeer(command, { stdin: Buffer.from(data), stderr: "pipe", env });
    const said = collect(child.stderr);
    await until(() => said.text.includes("Waiting"), "xclip");
    const targets = ["xclip", "-o", "-selection", selection, "-t", "TARGETS"];
    await until(async () => (await run(targets, { env })).stdout === `TARGETS\n${target}\n`);
    return child;
  }

  async function wlCopy(data, target, selection, env) {
    const command = ["wl-copy", "--foreground", "--type", target, ...selecting(selection)];
    // Its trace is all that tells when it has the selection. It keeps the data in a file, which a kill leaves behind.
    const more = { WAYLAND_DEBUG: "1", TMPDIR: env.XDG_RUNTIME_DIR };
    const { child } = startPeer(command, { stdin: Buffer.from(data), stderr: "pipe", env: { ...env, ...more } });
    const said = collect(child.stderr);
    await until(() => /set_(primary_)?selection.*selection\(/s.test(said.text), "wl-copy");
    return child;
  }

  /** Gives the process that holds the selection. */
  const copy = (data, target = "UTF8_STRING", selection = "clipboard", on = desktop) =>
    (on.backend === "wayland" ? wlCopy : xclip)(data, target, selection, on.env);
  return { startPeer, copy, paste, pasteCommand };
}
