// D-Bus. This folder is loaded on first use, and an app's own connection is `Session.bus`.
//
//   const bus = Bus.session(report); // or `new Bus(address, report)`; either can be used at once
//   const [id] = await bus.call<[number]>({ destination, path, interface: name, member }, "sa{sv}", [
//     "text",
//     { urgency: variant("y", 2) },
//   ]);
//   bus.onSignal<[number]>({ sender, interface: name, member }, ([id]) => {});
//   bus.serve("/sum", {
//     "org.example.Sum": {
//       methods: { Add: { takes: "ii", gives: "i", run: ([a, b]: [number, number]) => [a + b] } },
//       properties: { Name: { type: "s", get: () => "sum" } },
//     },
//   });
//
// Arrays and structs are arrays, dictionaries are objects, `ay` is a Uint8Array, and 64-bit integers arrive as bigints.
// A variant is sent as `variant(signature, value)`, and arrives as its bare value. File descriptors are not passed.
export { Bus, type CallOptions, type SignalFilter } from "./Bus";
export { BusError, ErrorName, nullIfRefused } from "./BusError";
export type { Interface, Interfaces, Method, Property } from "./served";
export { type Member, type Origin, type Variant, variant } from "./wire";
