import { App } from "notcha";

const window = new App().createWindow().open();
window.onNewFrame(() => window.setBackground(0xf0f0f0).write(20, 40, "Hello, notcha").flush());
