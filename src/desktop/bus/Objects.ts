import type { Unsubscribe } from "../../support/handlers";
import { BusError, ErrorName } from "./BusError";
import { introspect } from "./introspect";
import type { Interface, Interfaces, Method, Property, Values } from "./served";
import { Flag, type Message, MessageType, type Origin, variant } from "./wire";

interface Tree {
  root: string;
  find(path: string): Interfaces | undefined;
}

const PEER: Interfaces = { "org.freedesktop.DBus.Peer": { methods: { Ping: { run: () => [] } } } };

/** A name comes from another program, and may be one such as "constructor". */
function own<Value>(table: Readonly<Record<string, Value>> | undefined, name: string): Value | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

const withSlash = (path: string): string => (path === "/" ? path : `${path}/`);

/** The objects that a connection serves. */
export class Objects {
  readonly #send: (message: Omit<Message, "serial">) => void;
  readonly #report: (error: unknown) => void;
  readonly #trees = new Set<Tree>();

  constructor(send: (message: Omit<Message, "serial">) => void, report: (error: unknown) => void) {
    this.#send = send;
    this.#report = report;
  }

  add(root: string, find: Tree["find"]): Unsubscribe {
    const tree = { root, find };
    this.#trees.add(tree);
    return () => void this.#trees.delete(tree);
  }

  answer(call: Message): void {
    const reply = (fields: Pick<Message, "type" | "signature" | "body" | "errorName">): void => {
      if (call.flags & Flag.noReply) return;
      this.#send({ ...fields, flags: Flag.noReply, destination: call.sender, replySerial: call.serial });
    };
    const fail = (error: unknown): void => {
      const { errorName, message } = error instanceof BusError ? error : new BusError(ErrorName.failed, "It failed");
      reply({ type: MessageType.error, errorName, signature: "s", body: [message] });
      if (!(error instanceof BusError)) this.#report(error);
    };
    try {
      const method = this.#methodFor(call);
      const { takes = "", gives = "" } = method;
      if (call.signature !== takes)
        throw new BusError(ErrorName.invalidArgs, `${call.member} takes "${takes}", not "${call.signature}"`);
      const succeed = (body: Values): void =>
        reply({ type: MessageType.reply, signature: gives, body: gives && body ? body : [] });
      const result = method.run(call.body as never, call as Origin);
      if (result instanceof Promise) result.then(succeed).catch(fail);
      else succeed(result);
    } catch (error) {
      fail(error);
    }
  }

  #methodFor({ path = "/", interface: name, member = "" }: Message): Method {
    const object = this.#objectAt(path);
    const served = name === undefined ? undefined : own(object, name);
    const interfaces = served ? { [`${name}`]: served } : this.#withStandard(path, object);
    const candidates = name === undefined ? Object.values(interfaces) : [own(interfaces, name)];
    for (const candidate of candidates) {
      const method = own(candidate?.methods, member);
      if (method) return method;
    }
    if (!object) throw new BusError(ErrorName.unknownObject, `There is no object at ${path}`);
    if (!candidates[0]) throw new BusError(ErrorName.unknownInterface, `${path} has no interface ${name}`);
    throw new BusError(ErrorName.unknownMethod, `${path} has no method ${member}`);
  }

  #objectAt(path: string): Interfaces | undefined {
    for (const { root, find } of this.#trees) {
      const object = path === root || path.startsWith(withSlash(root)) ? find(path) : undefined;
      if (object) return object;
    }
    return undefined;
  }

  #withStandard(path: string, object: Interfaces | undefined): Interfaces {
    const prefix = withSlash(path);
    const children = [...this.#trees].flatMap(
      ({ root }) => (root.startsWith(prefix) && root.slice(prefix.length).split("/")[0]) || [],
    );
    if (!object && children.length === 0) return PEER;
    const all: Interfaces = {
      ...object,
      ...(object && { "org.freedesktop.DBus.Properties": propertiesOf(object) }),
      "org.freedesktop.DBus.Introspectable": {
        methods: { Introspect: { gives: "s", run: () => [introspect(all, new Set(children))] } },
      },
      ...PEER,
    };
    return all;
  }
}

function propertiesOf(object: Interfaces): Interface {
  const tableOf = (name: string): Readonly<Record<string, Property>> => {
    // The specification lets a caller leave the interface unsaid.
    if (name === "") return Object.assign({}, ...Object.values(object).map(({ properties }) => properties));
    const found = own(object, name);
    if (!found) throw new BusError(ErrorName.unknownInterface, `There is no interface ${name}`);
    return found.properties ?? {};
  };
  const find = (name: string, member: string): Property => {
    const property = own(tableOf(name), member);
    if (!property) throw new BusError(ErrorName.unknownProperty, `There is no property ${member}`);
    return property;
  };
  const read = (property: Property): unknown => variant(property.type, property.get());
  const write = ([name, member, value]: [string, string, unknown]): undefined => {
    const property = find(name, member);
    if (!property.set) throw new BusError(ErrorName.propertyReadOnly, `${member} cannot be set`);
    // A variant has lost its signature by now, so its value is held against the present one.
    if (typeof value !== typeof property.get())
      throw new BusError(ErrorName.invalidArgs, `${member} has the type "${property.type}"`);
    property.set(value as never);
  };
  return {
    methods: {
      Get: { takes: "ss", gives: "v", run: ([name, member]: [string, string]) => [read(find(name, member))] },
      GetAll: {
        takes: "s",
        gives: "a{sv}",
        run: ([name]: [string]) => [
          Object.fromEntries(Object.entries(tableOf(name)).map(([member, property]) => [member, read(property)])),
        ],
      },
      Set: { takes: "ssv", run: write },
    },
  };
}
