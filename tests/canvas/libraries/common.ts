export const [WIDTH, HEIGHT] = [480, 320];
export const FONT = "DejaVu Sans";
export const MONTHS = ["January", "February", "March", "April", "September", "October", "November", "December"];

/** A value from 10 to 90 for each month. */
export const wave = (phase) => MONTHS.map((_, index) => Math.round(50 + 40 * Math.sin(phase + index * 0.9)));
