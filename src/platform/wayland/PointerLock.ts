import type { Point } from "../../support/geometry";
import type { Connection } from "./Connection";
import type { SeatWindow } from "./contracts";
import type { WlObject } from "./messages";

const PERSISTENT = 2;

/** A window's wish to keep the pointer. The compositor grants it while the pointer is inside. */
export class PointerLock {
  readonly window: SeatWindow;
  isHeld = false;
  readonly #lock: WlObject<"zwp_locked_pointer_v1"> | undefined;
  readonly #moves: WlObject<"zwp_relative_pointer_v1"> | undefined;

  constructor(
    connection: Connection,
    pointer: WlObject<"wl_pointer">,
    window: SeatWindow,
    on: { change(): void; move(by: Point, time: number): void },
  ) {
    this.window = window;
    const [constraints, relative] = [
      connection.get("zwp_pointer_constraints_v1"),
      connection.get("zwp_relative_pointer_manager_v1"),
    ];
    if (!constraints || !relative) return;
    const setHeld = (isHeld: boolean): void => {
      this.isHeld = isHeld;
      on.change();
    };
    this.#moves = relative.send("get_relative_pointer", pointer).on({
      relative_motion: (high, low, x, y) => {
        const { scale } = window.surface;
        if (this.isHeld) on.move({ x: x * scale, y: y * scale }, Math.floor((high * 2 ** 32 + low) / 1000));
      },
    });
    this.#lock = constraints.send("lock_pointer", window.surface.object, pointer, null, PERSISTENT).on({
      locked: () => setHeld(true),
      unlocked: () => setHeld(false),
    });
    // Some compositors look at a new lock only with the surface's next commit.
    window.surface.commit();
  }

  close(): void {
    this.#lock?.destroy();
    this.#moves?.destroy();
  }
}
