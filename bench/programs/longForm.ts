import { App } from "notcha";
import { mount } from "notcha/ui";

mount(new App().createWindow("form", 1600, 1000).open(), (ui) => {
  for (let index = 0; index < 5000; index++) {
    ui.row(() => {
      ui.label(`Row ${index}`);
      ui.button("Open");
    });
  }
});
