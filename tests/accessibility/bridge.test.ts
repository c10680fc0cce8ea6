// When the bridge runs, and what it does with requests that make no sense.
import { expect, test } from "bun:test";
import { internal } from "../../src/support/internal";
import { useConnections } from "../support/bus";
import { PrivateBus } from "../support/PrivateBus";
import { collect, program, ROOT, stop } from "../support/processes";
import { Reader } from "../support/Reader";
import { until } from "../support/wait";
import { useReader } from "./support";

const world = useReader();
const connect = useConnections();

test("it loads nothing until the desktop asks for it, and leaves when the desktop says so", async () => {
  await world.launcher.turn(false);
  const source = `(await import("notcha/ui")).mount(new App().createWindow("Form", 200, 100).open(), (ui) => ui.button("Go"));
    const names = () => Object.keys(require.cache).filter((path) => /accessib/i.test(path)).map((path) => path.split("/").at(-1));
    setInterval(() => console.log(names().join()), 20).unref();`;
  const child = world.desktop.spawn(program(source), { env: world.session.env, cwd: ROOT, stdout: "pipe" });
  const printed = collect(child.stdout);
  world.reader = new Reader(world.session, world.desktop);
  await until(() => printed.text.split("Accessibility.ts").length > 10);
  expect(new Set(printed.text.trim().split(/\s+/))).toEqual(new Set(["Accessibility.ts"]));
  expect(await world.ask("len(windows())")).toBe(0);
  for (const isOn of [true, false, true]) {
    await world.launcher.turn(isOn);
    await world.reader.until(isOn ? `find("Go")` : "pyatspi.Registry.getDesktop(0).childCount == 0");
  }
  await world.desktop.run("wmctrl", "-c", "Form");
  expect(await child.exited).toBe(0);
});

test("a widget that has gone and a bad argument get error replies, and a cell that throws is blank", async () => {
  let isThere = true;
  const cell = (index) => (index === 900 ? JSON.parse("{") : index);
  const { view } = await world.show((ui) => {
    ui.table("Rows", 1e5, [{ label: "N", cell }]);
    if (isThere) ui.button("Brief");
  });
  const [destination, button, table] = await world.ask(
    `find("Brief").app.bus_name, find("Brief").path, find("Rows").path`,
  );
  const bus = connect({ address: await world.launcher.address() });
  const call = (path, name, signature = "", ...body) => {
    const [kind, member] = name.split(".");
    const reply = bus.call({ destination, path, interface: `org.a11y.atspi.${kind}`, member }, signature, body);
    return reply.then(
      ([value]) => value,
      ({ errorName }) => errorName.split(".").at(-1),
    );
  };
  expect(await call(button, "Accessible.GetRoleName")).toBe("push button");
  expect(await call(button, "Action.DoAction", "i", 7)).toBe("InvalidArgs");
  expect(await call(button, "Component.GetExtents", "u", 7)).toBe("InvalidArgs");
  expect(await call(table, "Accessible.GetChildren")).toBe("InvalidArgs");
  expect((await call(table, "Table.GetAccessibleAt", "ii", -1, 5))[1]).toBe("/org/a11y/atspi/null");
  expect(await call((await call(table, "Table.GetAccessibleAt", "ii", 900, 0))[1], "Text.GetText", "ii", 0, -1)).toBe(
    "",
  );
  isThere = false;
  view.refresh();
  await until(async () => (await call(button, "Accessible.GetRoleName")) === "UnknownObject");
});

test("when the accessibility bus dies the program goes on, and it joins the next one", async () => {
  let text = "";
  const { window } = await world.show((ui) => {
    text = ui.textField("Name", text, { autofocus: true });
  });
  await world.reader.stop();
  await world.launcher.stop();
  await until(() => !window[internal].owner.observer);
  await world.desktop.xdotool("key", "a");
  await until(() => text === "a");
  await world.launcher.start(world.session);
  world.reader = new Reader(world.session, world.desktop);
  await world.reader.until(`find("Name").queryText().getText(0, -1) == "a"`);
});

test("in a sandbox, which shows only the accessibility bus, it is always on", async () => {
  const sandbox = await new PrivateBus().start();
  const env = { ...sandbox.env, AT_SPI_BUS_ADDRESS: await world.launcher.address() };
  const child = world.desktop.spawn(program(`new App().createWindow("Form", 200, 100).open()`), { env, cwd: ROOT });
  world.reader = new Reader(world.session, world.desktop);
  await world.reader.until(`find("Form", "frame")`);
  await stop(child);
  await sandbox.stop();
});
