import { percent, quantity } from "../page/units";
import type { Placing, Ranking } from "./messages";

/** The server ranks by as many figures as these show, so that what looks equal is a tie. */
const FIGURES = 3;

export const RANKINGS: Record<Ranking, string> = {
  time: "First to pass",
  current: "Least current",
  awake: "Least time awake",
  flash: "Least flash",
  ram: "Least RAM",
};

/** "4:07", or "1:04:07". */
export function clock(seconds: number): string {
  const whole = Math.max(0, Math.floor(seconds));
  const two = (value: number) => String(value).padStart(2, "0");
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  return `${hours > 0 ? `${hours}:${two(minutes)}` : minutes}:${two(whole % 60)}`;
}

/** As coarse as a glance needs. */
export function span(seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  if (minutes < 1) return "<1 min";
  if (minutes < 120) return `${minutes} min`;
  return minutes < 48 * 60 ? `${Math.floor(minutes / 60)} h` : `${Math.floor(minutes / (24 * 60))} days`;
}

export function ordinal(place: number): string {
  const endings: Record<string, string> = { one: "st", two: "nd", few: "rd" };
  return `${place}${endings[new Intl.PluralRules("en", { type: "ordinal" }).select(place)] ?? "th"}`;
}

export function result(ranking: Ranking, { place, score, seconds, figure }: Placing): string {
  if (place === 0) return score < 1 ? `score ${percent(Math.min(score, 0.99))}` : "not measured";
  if (ranking === "time" || figure === null) return `${clock(seconds)}.${Math.round(10 * seconds) % 10}`;
  if (ranking === "current") return quantity(figure, "A", FIGURES);
  return ranking === "awake" ? `${Number((100 * figure).toPrecision(FIGURES))}%` : `${figure} bytes`;
}
