// What holds for everything that is copied, pasted or dropped.
import { NotchaError } from "../support/errors";

export const MOST_TRANSFER_BYTES = 128 * 2 ** 20;
/** How long the other program may stay silent. */
export const transferPatience = { milliseconds: 5000 };

export function refuseIfLarge(size: number): void {
  if (size > MOST_TRANSFER_BYTES)
    throw new NotchaError("TOO_LARGE", "The data is larger than the 128 MB that can be copied or pasted.");
}
