import { App } from "notcha";

const window = new App().createWindow("menu", 400, 300).open();
window.setMenu([{ label: "File", submenu: Array.from({ length: 8 }, (_, index) => ({ label: `Item ${index}` })) }]);
window.onNewFrame(() => window.setBackground(0xf6f5f4).flush());
