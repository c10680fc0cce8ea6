import { afterEach } from "bun:test";
import { collect, stop } from "../support/processes";

export function gtkCommand(role, options = null) {
  return ["env", "NO_AT_BRIDGE=1", "/usr/bin/python3", `${import.meta.dir}/gtkPeer.py`, role, JSON.stringify(options)];
}

/** Gives a function that starts a program on the desktop, for the length of one test. */
export function usePeers(desktop) {
  const peers = [];
  afterEach(() => Promise.all(peers.splice(0).map((peer) => stop(peer, "SIGKILL"))));
  return (command, options = {}) => {
    const child = desktop.spawn(command, { stdout: "pipe", ...options });
    peers.push(child);
    return { child, printed: collect(child.stdout) };
  };
}
