// The process that is measured. It takes a plan as JSON, and prints its result as JSON.
import { App } from "notcha";
import { sample } from "./gauges";
import { WaylandClient } from "./WaylandClient";
import { WORKLOADS } from "./workloads";
import { XClient } from "./XClient";

const { workload, warmUp, steps, seed, readings, files, nesting } = JSON.parse(process.argv[2]);

let state = seed;
/** A whole number below `limit`. */
function random(limit) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}

let counts = {};
function count(name) {
  counts[name] = (counts[name] ?? 0) + 1;
}

const client = nesting ? new WaylandClient(nesting) : new XClient();
const app = new App();
// It keeps the connection open, so that the server cannot tidy up after a leak.
const anchor = app.createWindow({ title: "Anchor", x: 1000, y: 700, width: 50, height: 50 }).open().flush();
await client.showCursor?.(anchor);
const { step, rest } = await WORKLOADS[workload]({ app, client, random, count, files });

async function sampleAfter(times) {
  counts = {};
  for (let done = 0; done < times; done++) await step();
  await rest?.();
  return sample(client, anchor, readings);
}

const before = await sampleAfter(warmUp);
const started = performance.now();
const after = await sampleAfter(steps);
console.log(JSON.stringify({ before, after, counts, seconds: (performance.now() - started) / 1000 }));
app.stop();
