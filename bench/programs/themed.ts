// A window that follows the desktop's theme, and so uses the bus. With "stay" it stays open.
import { App } from "notcha";

const window = new App().createWindow({ theme: "system" }).open();
window.onNewFrame(() => {
  window.setBackground(window.theme.background).write(20, 40, "Hello, notcha").flush();
  if (process.argv[2] !== "stay") window.close();
});
