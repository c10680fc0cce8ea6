import { expect, test } from "bun:test";
import { sessionOf } from "../../src/app/Window";
import { Bus, BusError, ErrorName, variant } from "../../src/desktop/bus";
import { createApp, useDesktop } from "../support/apps";
import { useBus, useConnections } from "../support/bus";
import { PrivateBus } from "../support/PrivateBus";
import { output, ROOT, run, temporaryFolder } from "../support/processes";
import { eventually, until } from "../support/wait";

const daemon = useBus();
const desktop = useDesktop({ manager: null });
const connect = useConnections();
const NAME = "org.example.Test";
const at = (member, path = "/test") => ({ destination: NAME, path, interface: NAME, member });
const failure = (promise) => promise.then(null, (error) => error.errorName ?? error.name);

async function serving(methods, properties = {}, report = undefined) {
  const server = connect(daemon, report);
  server.serve("/test", { [NAME]: { methods, properties } });
  await until(() => server.requestName(NAME));
  return server;
}

const echo = (signature) => ({ takes: signature, gives: signature, run: (args) => args });
const python = (source) =>
  output(["/usr/bin/python3", "-c", `from gi.repository import Gio, GLib\n${source}`], { env: daemon.env });

test("every type makes the round trip, also in a message larger than the socket's buffer", async () => {
  const signature = "ybnqiuxtdsogayas(i(s))a{sv}a{us}";
  await serving({ Echo: { ...echo(signature), run: (args) => args.with(15, { n: variant("ai", args[15].n) }) } });
  const bytes = Buffer.alloc(3e6, "abc");
  const body = [255, true, -3, 65535, -7, 2 ** 32 - 1, -(2n ** 63n), 2n ** 64n - 1n, 0.5, "é😀", "/a/b", "a{sv}"];
  body.push(bytes, ["a", ""], [1, ["x"]], { n: variant("ai", [1, 2]) }, { 7: "seven" });
  expect(await connect(daemon).call(at("Echo"), signature, body)).toEqual(body.with(15, { n: [1, 2] }));
});

test("GLib understands our replies and our introspection, and we its big-endian calls", async () => {
  await serving({
    Sum: { takes: "xd", gives: "v", run: ([a, b]) => [variant("(dv)", [Number(a) + b, variant("y", 1)])] },
  });
  const printed = await python(`
bus = Gio.bus_get_sync(Gio.BusType.SESSION)
call = Gio.DBusMessage.new_method_call("${NAME}", "/test", "${NAME}", "Sum")
call.set_body(GLib.Variant("(xd)", (2, 0.5)))
call.set_byte_order(Gio.DBusMessageByteOrder.BIG_ENDIAN)
print(bus.send_message_with_reply_sync(call, 0, 5000)[0].get_body())
def node(path): return Gio.DBusNodeInfo.new_for_xml(
  bus.call_sync("${NAME}", path, "org.freedesktop.DBus.Introspectable", "Introspect", None, None, 0, 5000)[0])
print(node("/").nodes[0].path, [arg.signature for arg in node("/test").interfaces[0].methods[0].in_args])`);
  expect(printed).toBe("(<(2.5, <byte 0x01>)>,)\ntest ['x', 'd']");
});

test("text is mended, and what cannot be sent throws and leaves the connection whole", async () => {
  await serving({ Echo: echo("s") });
  const bus = connect(daemon);
  for (const [method, signature, body] of [
    [at("Echo", "no/path"), "s", ["a"]],
    [at("Echo", "/trailing/"), "s", ["a"]],
    [at("Not a member"), "s", ["a"]],
    [{ ...at("Echo"), interface: "dotless" }, "s", ["a"]],
    [{ ...at("Echo"), destination: "a..b" }, "s", ["a"]],
    [at("Echo"), "o", ["/a-b"]],
    [at("Echo"), "v", [variant("ao", ["//"])]],
    [at("Echo"), "v", [variant("ii", [1, 2])]],
    [at("Echo"), "g", ["a{"]],
    [at("Echo"), "()", [[]]],
    [at("Echo"), "a{vs}", [{}]],
    [at("Echo"), "h", [0]],
    [at("Echo"), "i", [2 ** 31]],
    [at("Echo"), "s", [undefined]],
    [at("Echo"), "s", []],
  ])
    expect([signature, await failure(bus.call(method, signature, body))]).toEqual([signature, "TypeError"]);
  expect(await bus.call(at("Echo"), "s", ["a\0b\ud800"])).toEqual(["a\ufffdb\ufffd"]);
});

test("errors have names, replies may come later, and calls time out", async () => {
  const [later, reported] = [Promise.withResolvers(), []];
  const methods = {
    Later: { gives: "s", run: () => later.promise },
    Refuse: { run: () => Promise.reject(new BusError("org.example.No", "no")) },
    Break: { gives: "i", run: () => ["text"] },
    Nothing: { run() {} },
  };
  await serving(methods, {}, (error) => reported.push(error.name));
  const bus = connect(daemon);
  const answer = bus.call(at("Later"));
  for (const [name, ...call] of [
    ["org.example.No", at("Refuse")],
    [ErrorName.failed, at("Break")],
    [ErrorName.invalidArgs, at("Later"), "i", [1]],
    [ErrorName.invalidArgs, at("Nothing"), "", [], { gives: "s" }],
    [ErrorName.unknownMethod, at("constructor")],
    [ErrorName.unknownObject, at("Later", "/test/below")],
    [ErrorName.unknownInterface, { ...at("Later"), interface: "a.b" }],
    [ErrorName.serviceUnknown, { ...at("Later"), destination: "a.b" }],
    [ErrorName.noReply, at("Later"), "", [], { timeoutMs: 20 }],
  ])
    expect(await failure(bus.call(...call))).toBe(name);
  later.resolve(["at last"]);
  expect([await answer, reported]).toEqual([["at last"], ["TypeError"]]);
});

test("a tree of objects has properties, until it is withdrawn", async () => {
  const [server, bus, levels] = [await serving({}), connect(daemon), []];
  const withdraw = server.serveTree("/rows", (path) => {
    const Level = { type: "d", get: () => 1, set: (level) => levels.push(level) };
    return path === "/rows/gone"
      ? undefined
      : { [NAME]: { properties: { Path: { type: "o", get: () => path }, Level } } };
  });
  const properties = (member) => ({ ...at(member, "/rows/1"), interface: "org.freedesktop.DBus.Properties" });
  const set = (name, value) => bus.call(properties("Set"), "ssv", [NAME, name, value]);
  expect(await bus.get(at("Path", "/rows/7/2"))).toBe("/rows/7/2");
  expect(await bus.call(properties("GetAll"), "s", [NAME])).toEqual([{ Path: "/rows/1", Level: 1 }]);
  await set("Level", variant("d", 3));
  expect(await failure(set("Level", variant("s", "3")))).toBe(ErrorName.invalidArgs);
  expect(await failure(set("Path", variant("o", "/")))).toBe(ErrorName.propertyReadOnly);
  expect(await failure(bus.get(at("Other", "/rows/1")))).toBe(ErrorName.unknownProperty);
  for (const path of ["/rows/gone", "/rowsx"])
    expect(await failure(bus.get(at("Path", path)))).toBe(ErrorName.unknownObject);
  withdraw();
  expect([await failure(bus.get(at("Path", "/rows/1"))), levels]).toEqual([ErrorName.unknownObject, [3]]);
});

test("signals come from a name's owner only, after the reply that went before them", async () => {
  const [bus, other, seen, owners] = [connect(daemon), connect(daemon), [], []];
  const signal = { path: "/test", interface: NAME, member: "Rang" };
  await until(async () => !(await daemon.hasOwner(NAME)));
  bus.watchOwner(NAME, (owner) => owners.push(owner));
  const unsubscribe = bus.onSignal({ ...signal, sender: NAME, signature: "s" }, ([text]) => seen.push(text));
  await eventually(() => owners, [null]);
  const ring = () => {
    queueMicrotask(() => server.emit(signal, "s", ["signal"]));
    server.emit(signal, "i", [1]);
  };
  const server = await serving({ Ring: { run: ring } });
  other.emit({ ...signal, destination: bus.uniqueName }, "s", ["from another"]);
  expect(await other.requestName(NAME)).toBe(false);
  await bus.call(at("Ring")).then(() => seen.push("reply"));
  await eventually(() => seen, ["reply", "signal"]);
  unsubscribe();
  await bus.call(at("Ring"));
  server.close();
  await eventually(() => owners, [null, server.uniqueName, null]);
  expect(seen).toEqual(["reply", "signal"]);
});

test("abstract and escaped addresses work, also after one that does not, and a bus's death is noticed", async () => {
  const folder = temporaryFolder();
  for (const listen of [`unix:abstract=${folder}`, `unix:path=${folder}/a%20b%2c%c3%a9`]) {
    const own = await new PrivateBus().start(listen);
    const bus = connect({ address: `unix:path=${folder}/none;${own.address}` });
    const destination = await bus.ready;
    expect(destination).toMatch(/^:1\.\d+$/);
    bus.serve("/test", { [NAME]: { methods: { Never: { run: () => new Promise(() => {}) } } } });
    const pending = failure(bus.call({ ...at("Never"), destination }));
    const closed = new Promise((resolve) => bus.onClose(resolve));
    await own.stop();
    await closed;
    expect([await pending, await failure(bus.call(at("Never")))]).toEqual(Array(2).fill(ErrorName.disconnected));
  }
  for (const address of ["", "disabled:", `unix:path=${folder}/none`, `unix:path=/${"x".repeat(200)}`])
    expect(await connect({ address }).ready).toBeNull();
});

test("only a hold keeps a program alive, whether the bus answers or is silent", async () => {
  const source = (rest) => `const { Bus } = require("./src/desktop/bus"); const bus = Bus.session(console.error);
    const call = (timeoutMs) => bus.call(${JSON.stringify({ ...at("None"), destination: "a.b" })}, "", [], { timeoutMs }); ${rest}`;
  const printed = async (rest) => {
    const { stdout, stderr, code } = await run([process.execPath, "-e", source(rest)], {
      env: daemon.env,
      cwd: ROOT,
      timeout: 5000,
    });
    return `${code} ${stdout}${stderr}`.trim();
  };
  const held =
    "const release = bus.hold(); bus.close(); call(300).catch((e) => console.log(e.errorName)).then(release)";
  expect(await printed(held)).toBe(`0 ${ErrorName.serviceUnknown}`);
  daemon.daemon.kill("SIGSTOP");
  try {
    expect(await printed("call(60_000).catch(console.log)")).toBe("0");
    expect(await printed(held)).toBe(`0 ${ErrorName.noReply}`);
  } finally {
    daemon.daemon.kill("SIGCONT");
  }
});

test("it works in a compiled executable, and without libdbus there is no bus", async () => {
  const folder = temporaryFolder();
  const source = `import { Bus } from "${ROOT}/src/desktop/bus";
    const bus = Bus.session(console.error); const release = bus.hold(); console.log(\`\${await bus.ready}\`); release();`;
  await Bun.write(`${folder}/main.ts`, source);
  await output([process.execPath, "build", "--compile", "main.ts", "--outfile", "main"], { cwd: folder });
  expect(await output([`${folder}/main`], { env: daemon.env })).toMatch(/^:1\.\d+$/);
  await Bun.write(`${folder}/libdbus-1.so.3`, "not a library");
  expect(await output([`${folder}/main`], { env: { ...daemon.env, LD_LIBRARY_PATH: folder } })).toBe("null");
});

test("an app has one bus until it stops, a headless app has none, and tests have none unless they ask", async () => {
  expect(await Bus.session(() => {}).ready).toBeNull();
  daemon.enter();
  expect(sessionOf(createApp().createWindow()).bus).toBeNull();
  const app = createApp(desktop);
  const session = sessionOf(app.createWindow());
  const { bus } = session;
  expect([await daemon.hasOwner(await bus.ready), session.bus === bus]).toEqual([true, true]);
  app.stop();
  await until(async () => !(await daemon.hasOwner(bus.uniqueName)));
  expect(await session.bus.ready).toStartWith(":");
});
