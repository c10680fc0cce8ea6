import type { Packages } from "./libraries";

/** One line of the doctor's report. */
export interface Finding {
  subject: string;
  verdict: "ok" | "warn" | "FAIL";
  detail: string;
  install?: Packages;
}
