export const STARTER_ENTRY = "src/main.ts";

const MAIN = `import { App } from "notcha";
import { openCounter } from "./counter";

openCounter(new App({ backend: "wayland", nativeDialogs: true }));
`;

const counter = (title: string) => `import type { App, Window } from "notcha";
import { mount } from "notcha/ui";

export function openCounter(app: App): Window {
  const window = app.createWindow({ title: ${JSON.stringify(title)}, width: 360, height: 160, theme: "system" }).open();
  let count = 0;

  mount(window, (ui) => {
    ui.heading(\`Count: \${count}\`);
    ui.row(() => {
      if (ui.button("Add one", { primary: true })) count += 1;
      if (ui.button("Reset", { disabled: count === 0 })) count = 0;
    });
  });
  return window;
}
`;

const TEST = `import { expect, test } from "bun:test";
import { App } from "notcha";
import { drive } from "notcha/testing";
import { openCounter } from "../src/counter";

test("counts clicks, and starts again", async () => {
  const window = openCounter(new App({ headless: true }));
  const user = drive(window);

  await user.click("Add one");
  await user.click("Add one");
  expect(await user.find("Count: 2")).not.toBeNull();

  await user.click("Reset");
  expect(await user.find("Count: 0")).not.toBeNull();
  window.close();
});
`;

const TSCONFIG = `{
  "compilerOptions": {
    "target": "ESNext",
    "module": "Preserve",
    "moduleResolution": "bundler",
    "lib": ["ESNext"],
    "types": ["bun"],
    "strict": true,
    "noUncheckedIndexedAccess": true,
    "skipLibCheck": true,
    "noEmit": true
  }
}
`;

/** The files of a new app, by path. */
export function starterFiles(title: string): Record<string, string> {
  return {
    [STARTER_ENTRY]: MAIN,
    "src/counter.ts": counter(title),
    "tests/counter.test.ts": TEST,
    "tsconfig.json": TSCONFIG,
    ".gitignore": "node_modules/\ndist/\n",
  };
}
