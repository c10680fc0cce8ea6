// The doctor's look at the desktop's services. It asks each what it is, and shows nothing.
import { Bus, nullIfRefused } from "../desktop/bus";
import { readColorScheme } from "../desktop/colorScheme";
import { NOTIFICATIONS } from "../desktop/Notifications";
import { findOpener } from "../desktop/openExternal";
import { versionOf } from "../desktop/portal";
import { hasTrayHost } from "../desktop/tray/StatusItem";
import type { Finding } from "./Finding";

const PATIENCE_MS = 3000;

function finding(subject: string, found: string | false | null, otherwise: string): Finding {
  return found ? { subject, verdict: "ok", detail: found } : { subject, verdict: "warn", detail: otherwise };
}

export async function tryServices(): Promise<Finding[]> {
  const bus = Bus.session(console.error);
  const timer = setTimeout(() => bus.close(), PATIENCE_MS);
  const name = await bus.ready;
  clearTimeout(timer);
  const release = bus.hold();
  const information = { ...NOTIFICATIONS, member: "GetServerInformation" };
  const [scheme, chooser, links, server, hasTray] = await Promise.all([
    readColorScheme(bus, PATIENCE_MS).then((scheme) => scheme ?? "no preference", nullIfRefused),
    versionOf(bus, "FileChooser"),
    versionOf(bus, "OpenURI"),
    bus.call<string[]>(information, "", [], { gives: "ssss", timeoutMs: PATIENCE_MS }).catch(nullIfRefused),
    hasTrayHost(bus),
  ]).finally(release);
  const opener = findOpener();
  return [
    finding("session bus", name && "it answers", "there is none, or it does not answer"),
    finding(
      "colour scheme",
      scheme && `${scheme}, from the portal`,
      "no portal gives one, so it is light unless XSETTINGS on X11 says otherwise",
    ),
    finding("file dialogs", chooser > 0 && "the portal has them", "no portal has them, so notcha shows its own"),
    finding("opening links", links > 0 ? "by the portal" : opener && `by ${opener}`, "no portal, and no xdg-open"),
    finding("notifications", server && `${server[0]} ${server[2]}`, "nothing shows them"),
    finding("tray", hasTray && "a panel shows icons", "no panel shows StatusNotifier icons"),
  ];
}
