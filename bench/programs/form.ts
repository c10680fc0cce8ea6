// form.ts WIDGETS: rows of five widgets. A click on the first checkbox changes a label too.
import { App } from "notcha";
import { mount } from "notcha/ui";

const rows = Array.from({ length: Number(process.argv[2]) / 5 }, () => ({
  on: false,
  text: "Some text",
  level: 0.5,
  count: 0,
}));

mount(new App().createWindow("form", 1600, 1000).open(), (ui) => {
  for (const [index, row] of rows.entries()) {
    ui.row(() => {
      const on = ui.checkbox(`Check ${index}`, row.on);
      if (on !== row.on) row.count++;
      row.on = on;
      row.text = ui.textField("Text", row.text, { hideLabel: true });
      row.level = ui.slider("Level", row.level, { hideLabel: true });
      ui.button(`Button ${index}`);
      ui.label(`Count ${row.count}`);
    });
  }
});
