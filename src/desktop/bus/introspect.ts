import type { Interface, Interfaces } from "./served";
import { completeTypes } from "./wire";

function args(signature = "", direction = "out"): string {
  return completeTypes(signature)
    .map((type) => `<arg type="${type}" direction="${direction}"/>`)
    .join("");
}

function members({ methods = {}, properties = {}, signals = {} }: Interface): string[] {
  return [
    ...Object.entries(methods).map(
      ([name, { takes, gives }]) => `<method name="${name}">${args(takes, "in")}${args(gives)}</method>`,
    ),
    ...Object.entries(properties).map(
      ([name, { type, set }]) => `<property name="${name}" type="${type}" access="${set ? "readwrite" : "read"}"/>`,
    ),
    ...Object.entries(signals).map(([name, signature]) => `<signal name="${name}">${args(signature)}</signal>`),
  ];
}

/** The specification's XML for an object. Names and signatures have no characters that need escaping. */
export function introspect(interfaces: Interfaces, children: Iterable<string>): string {
  return [
    "<node>",
    ...Object.entries(interfaces).flatMap(([name, each]) => [
      `<interface name="${name}">`,
      ...members(each),
      "</interface>",
    ]),
    ...Array.from(children, (name) => `<node name="${name}"/>`),
    "</node>",
  ].join("\n");
}
