// Asking for the focus, by xdg-activation.
import type { SeatState } from "./contracts";
import type { WaylandSurface } from "./WaylandSurface";

/** `withInput` backs the request with the user's last input to one of our windows. */
export function activate(seat: SeatState, surface: WaylandSurface, withInput: boolean): void {
  const { connection, keyboardPlace, object, serial } = seat;
  const activation = connection.get("xdg_activation_v1");
  const token = activation?.send("get_activation_token");
  if (!token) return;
  token.on({
    done: (name) => {
      token.destroy();
      // Not from here, which may be the round trip that finds a pop-up still open.
      connection.post(() => surface.isShown && activation?.send("activate", name, surface.object));
    },
  });
  if (withInput && object && serial !== 0) token.send("set_serial", serial, object);
  if (withInput && keyboardPlace) token.send("set_surface", keyboardPlace.window.surface.object);
  token.send("commit");
}
