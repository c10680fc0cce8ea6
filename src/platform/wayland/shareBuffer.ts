import { check } from "../../ffi/native";
import type { Size } from "../../support/geometry";
import type { Connection } from "./Connection";
import type { WlObject } from "./messages";
import { wayland } from "./native";

const Format = { argb: 0, xrgb: 1 } as const;

/** Shows the compositor the memory of one slot of a native swapchain. Each slot can be shared once. */
export function shareBuffer(
  connection: Connection,
  chain: number,
  slot: number,
  { width, height }: Size,
  hasAlpha: boolean,
): WlObject<"wl_buffer"> {
  const descriptor = check(wayland.wayland_share(chain, slot));
  const pool = connection.need("wl_shm").send("create_pool", descriptor, 4 * width * height);
  wayland.wayland_close(descriptor);
  const buffer = pool.send("create_buffer", 0, width, height, 4 * width, hasAlpha ? Format.argb : Format.xrgb);
  pool.destroy();
  return buffer;
}
