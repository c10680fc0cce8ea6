// A paint program: seven tools, undo, the clipboard, and PNG files.
import { App } from "notcha";
import { openPaint } from "./paint";

const { commands } = openPaint(new App({ id: "notcha-paint" }));
const path = process.argv[2];
if (path) commands.open(path);
