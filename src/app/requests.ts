// Checks what a program asks of the desktop.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Notice, Picture, Services } from "../desktop/Services";
import { Surface } from "../graphics/Surface";
import { checkChoice, checkObject, checkString, describe, wrongType } from "../support/errors";
import { readIcon } from "./options";

/** For `app.notify()`. All text is plain text. */
export interface NotifyOptions {
  title: string;
  body?: string;
  /** A Surface, the path of a picture, or a name in the desktop's icon theme. */
  icon?: Surface | string;
  /** Default "normal". Most desktops keep a critical one until the user dismisses it. */
  urgency?: "low" | "normal" | "critical";
  /** Buttons. The id "default" stands for a click on the notification itself. */
  actions?: readonly { id: string; label: string }[];
}

const URGENCIES = ["low", "normal", "critical"] as const;
/** No server shows more, and some stall on much more. */
const MOST_TEXT = 10_000;

export function readPicture(icon: Surface | string): Picture {
  if (icon instanceof Surface) return readIcon(icon);
  if (typeof icon !== "string" || icon === "") throw wrongType("icon", "a Surface, a path or an icon's name", icon);
  if (!/\/|\.(png|jpe?g|webp|gif|bmp|svg)$/i.test(icon)) return icon;
  if (!existsSync(icon)) throw new RangeError(`icon must be a file that exists, not ${describe(icon)}`);
  return resolve(icon);
}

export function readNotice(options: NotifyOptions): Notice {
  const { title, body = "", icon, urgency = "normal", actions = [] } = checkObject("options", options);
  if (!Array.isArray(actions)) throw wrongType("actions", "an array", actions);
  return {
    title: checkString("title", title).slice(0, MOST_TEXT),
    body: checkString("body", body).slice(0, MOST_TEXT),
    icon: icon === undefined ? null : readPicture(icon),
    urgency: checkChoice("urgency", urgency, URGENCIES),
    actions: Array.from(actions, (action: Notice["actions"][number]) => ({
      id: checkString("an action's id", checkObject("each of actions", action).id),
      label: checkString("an action's label", action.label),
    })),
  };
}

export async function openWith(services: Services, urlOrPath: string | URL): Promise<boolean> {
  const target = urlOrPath instanceof URL ? urlOrPath.href : checkString("urlOrPath", urlOrPath);
  if (target === "" || target.includes("\0")) throw new RangeError("urlOrPath must not be empty, or have a NUL");
  return services.open(/^[a-z][a-z\d+.-]*:/i.test(target) ? target : resolve(target));
}
