// Against dunst.
import { beforeAll, expect, test } from "bun:test";
import { Surface } from "notcha";
import { createApp, useDesktop } from "../support/apps";
import { useBus } from "../support/bus";
import { collect, program, ROOT, runProgram, start, stop, temporaryFolder } from "../support/processes";
import { startDunst } from "../support/services";
import { until } from "../support/wait";

const desktop = useDesktop();
const bus = useBus();
const actions = [{ id: "default", label: "Open" }];
let dunst: Awaited<ReturnType<typeof startDunst>>;
beforeAll(async () => {
  dunst = await startDunst(bus, desktop);
});

function appOnBus() {
  bus.enter();
  return createApp(desktop, { id: "org.example.Mail" });
}

const dunstctl = (method, ...args) =>
  bus.send("org.freedesktop.Notifications", "/org/freedesktop/Notifications", method, ...args);
const showing = (count) =>
  until(async () => {
    const property = ["string:org.dunstproject.cmd0", "string:displayedLength"];
    return (await dunstctl("org.freedesktop.DBus.Properties.Get", ...property)).endsWith(` ${count}`);
  }, `${count} notifications`);
const click = async (button) => desktop.pointAt(await desktop.findWindow("Dunst"), 100, 20, "click", button);

test("it shows with its picture, and its text stays text", async () => {
  const icon = new Surface(48, 48).setBackground(0xff8000);
  const shown = await appOnBus().notify({ title: "A <b> & \0", body: "1 < 2 & <i>x</i>", icon, urgency: "critical" });
  await until(() => dunst.printed.text.includes("}"));
  for (const line of [
    "appname: 'org.example.Mail'",
    "summary: 'A <b> & \ufffd'",
    "body: '1 &lt; 2 &amp; &lt;i&gt;x&lt;/i&gt;'",
    "urgency: CRITICAL",
  ])
    expect(dunst.printed.text).toContain(line);
  const window = await desktop.findWindow("Dunst");
  await until(async () => (await desktop.capture(window)).pixels().includes(0xff8000));
  shown.close();
  expect(await shown.done).toBeNull();
  await showing(0);
});

test("a click gives the action, and a dismissal gives null", async () => {
  const app = appOnBus();
  const icon = `${temporaryFolder()}/a b.png`;
  await Bun.write(icon, await new Surface(48, 48).setBackground(0x00ff80).toPNG());
  for (const [button, answer] of [
    [1, "default"],
    [3, null],
  ]) {
    const { done } = await app.notify({ title: "Mail", actions, icon });
    const window = await desktop.findWindow("Dunst");
    await until(async () => (await desktop.capture(window).catch(() => null))?.pixels().includes(0x00ff80));
    await click(button);
    expect(await done).toBe(answer);
    await dunstctl("org.dunstproject.cmd0.NotificationCloseAll");
    await showing(0);
  }
});

test("a script ends once it is shown, unless it waits for the answer", async () => {
  const notify = `new App().notify(${JSON.stringify({ title: "Done", actions, urgency: "critical" })})`;
  expect(await runProgram(notify, bus.env, ["timeout", "4"])).toMatchObject({ code: 0, stderr: "" });
  await showing(1);
  await dunstctl("org.dunstproject.cmd0.NotificationCloseAll");
  await showing(0);
  const child = start(program(`${notify}.then(({ done }) => done).then(console.log)`), {
    env: bus.env,
    cwd: ROOT,
    stdout: "pipe",
  });
  const printed = collect(child.stdout);
  await showing(1);
  await click(1);
  await until(() => printed.text === "default\n");
  expect(await child.exited).toBe(0);
  await dunstctl("org.dunstproject.cmd0.NotificationCloseAll");
});

test("stopping the app withdraws those with actions, and still sends one that is on its way", async () => {
  const app = appOnBus();
  const { done } = await app.notify({ title: "Asks", actions, urgency: "critical" });
  const last = app.notify({ title: "Tells", urgency: "critical" });
  app.stop();
  expect([await done, await last]).toEqual([null, expect.anything()]);
  await showing(1);
  await click(3);
  await showing(0);
});

test("a server that goes ends them, none gives null, and one that reads no markup gets no escapes", async () => {
  const app = appOnBus();
  const { done } = await app.notify({ title: "Lost", urgency: "critical" });
  await stop(dunst.child, "SIGKILL");
  expect([await done, await app.notify({ title: "Unseen" })]).toEqual([null, null]);
  dunst = await startDunst(bus, desktop, "no");
  await app.notify({ title: "Plain", body: "1 < 2" });
  await until(() => dunst.printed.text.includes("body: '1 < 2'"));
  process.env.DBUS_SESSION_BUS_ADDRESS = "disabled:";
  expect(await createApp(desktop).notify({ title: "No bus" })).toBeNull();
});
