import type { Moment } from "./messages";

export const hex = (value: number, digits = 2) => `0x${value.toString(16).padStart(digits, "0")}`;

/** To the microsecond, in groups of three digits: "1.204 332 s". */
export function time(tick: number, { ticksPerSecond }: Moment): string {
  return `${(tick / ticksPerSecond).toFixed(6).replace(/\d{3}$/, "\u00a0$&")}\u00a0s`;
}
