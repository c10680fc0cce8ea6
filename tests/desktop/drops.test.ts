import { afterEach, describe, expect, test } from "bun:test";
import { parseUriList } from "../../src/platform/transferText";
import { createApp, openWindow, record, useDesktop } from "../support/apps";
import { onDesktops } from "../support/desktops";
import { eventually, until } from "../support/wait";
import { gtkCommand, usePeers } from "./gtkPeer";

function useDrags(desktop) {
  const startPeer = usePeers(desktop);
  const release = () => desktop.xdotool("mouseup", 1);
  afterEach(release);

  /** Drags from a GTK program that offers `offers` to device pixel (60, 40) of a new window, and holds it there. */
  async function dragIn(offers, { scale = 1, takesDrops = true, heard = true } = {}) {
    // It is large, so that the source does not cover its corner where both are put in the middle.
    const window = await openWindow(createApp(desktop), { scale, width: 600 / scale, height: 500 / scale });
    const on = (name) => record((handler) => window.on(name, handler));
    const [overs, leaves, drops] = [on("dragOver"), on("dragLeave"), takesDrops ? on("drop") : []];
    const { child, printed } = startPeer(gtkCommand("drag", offers));
    const source = await desktop.findWindow("drag source");
    let step = 0;
    await until(() => printed.text.includes("hover") || desktop.pointAt(source, 10, 10 + (step++ % 10)), "the source");
    await desktop.pointAt(source, 10, 10, "mousedown", 1);
    await until(async () => {
      await desktop.pointAt(source, 40 + (step++ % 40), 50);
      return printed.text.includes("begin");
    }, "the drag");
    await desktop.pointAt(window, 50, 30);
    // The source says that it has begun before a compositor knows.
    if (heard) await until(() => overs.length > 0 || desktop.pointAt(window, 50, 20 + (step++ % 10)));
    await desktop.pointAt(window, 60, 40);
    if (heard) await eventually(() => overs.at(-1), { x: 60 / scale, y: 40 / scale });
    return { window, overs, leaves, drops, child, told: () => printed.text.match(/begin|failed|end/g) };
  }

  return { dragIn, release };
}

function testFiles({ dragIn, release }) {
  test("files arrive as paths, in logical pixels, and the source is told", async () => {
    const list = "file://host/a%20%C3%A9.png\r\nfile:///tmp/b\r\n";
    const { drops, leaves, told } = await dragIn({ "text/uri-list": list }, { scale: 2 });
    await release();
    await eventually(() => drops, [{ files: ["/a é.png", "/tmp/b"], text: "", x: 30, y: 20 }]);
    await eventually(told, ["begin", "end"]);
    expect(leaves).toEqual([]);
  });
}

describe("on sway at scale 2", () => testFiles(useDrags(useDesktop({ compositor: "sway", scale: 2 }))));

onDesktops(["KWin"], (desktop) => testFiles(useDrags(desktop)));

onDesktops(["X11", "sway", "weston"], (desktop) => {
  const { dragIn, release } = useDrags(desktop);

  testFiles({ dragIn, release });

  test("long text arrives from a source with many types", async () => {
    const { drops } = await dragIn({
      a: "a",
      b: "b",
      c: "c",
      STRING: "no",
      UTF8_STRING: { text: "é😀", times: 300_000 },
    });
    await release();
    const [{ files, text }] = await until(() => drops.length > 0 && drops);
    expect([files, text === "é😀".repeat(300_000)]).toEqual([[], true]);
  });

  test("a link arrives as text", async () => {
    const { drops } = await dragIn({ "text/uri-list": "https://example.org/a%20b\r\n" });
    await release();
    await eventually(() => drops, [{ files: [], text: "https://example.org/a%20b", x: 60, y: 40 }]);
  });

  test.each([
    ["moves away", "text", () => desktop.xdotool("mousemove", 5, 890)],
    ["loses its source", "text", ({ child }) => child.kill("SIGKILL")],
    ["brings no data", "", release],
  ])("a drag that %s leaves", async (_, text, act) => {
    const drag = await dragIn({ UTF8_STRING: text });
    await act(drag);
    await eventually(() => [drag.leaves.length, drag.drops], [1, []]);
  });

  test("a window with no drop handler refuses", async () => {
    const { told, leaves } = await dragIn({ UTF8_STRING: "text" }, { takesDrops: false });
    await release();
    await eventually(() => [told(), leaves.length], [["begin", "failed", "end"], 1]);
  });

  test("a drag of neither files nor text is refused unseen", async () => {
    const { told, overs, leaves, drops } = await dragIn({ "application/x-color": "red" }, { heard: false });
    await release();
    await eventually(told, ["begin", "failed", "end"]);
    expect([overs, leaves, drops]).toEqual([[], [], []]);
  });
});

test("lists of files are read as sources really write them", () => {
  const list = "# note\nfile:/one\nFILE://localhost/100% #2?.txt\r\nfile:///nul%00\nsftp://host/x\nfile:///é%2520\0";
  expect(parseUriList(list)).toEqual({ files: ["/one", "/100% #2?.txt", "/é%20"], links: ["sftp://host/x"] });
});
