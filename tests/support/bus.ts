import { afterAll, afterEach, beforeAll } from "bun:test";
import { Bus } from "../../src/desktop/bus";
import { PrivateBus } from "./PrivateBus";

/** One bus for the tests of the surrounding file or `describe`. Apps reach it once a test has called `enter()`. */
export function useBus(): PrivateBus {
  const daemon = new PrivateBus();
  beforeAll(() => daemon.start());
  afterAll(() => daemon.stop());
  return daemon;
}

/** Gives a function that makes connections, which are closed after each test. What their handlers throw fails it. */
export function useConnections() {
  const [connections, errors] = [[], []];
  afterEach(() => {
    for (const connection of connections.splice(0)) connection.close();
    if (errors.length > 0) throw errors.splice(0)[0];
  });
  return ({ address }, report = (error) => errors.push(error)): Bus => {
    connections.push(new Bus(address, report));
    return connections.at(-1);
  };
}
