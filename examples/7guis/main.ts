// The seven tasks of 7GUIs, from a counter to a spreadsheet.
import { App } from "notcha";
import { openTasks } from "./tasks";

openTasks(new App({ id: "notcha-7guis" }));
