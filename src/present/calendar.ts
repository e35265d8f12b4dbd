// Parses ISO 8601 dates and converts between time zones, for formatters and forms. The machine's zone is never used.
// A "clock" is what a wall clock shows, stored as the timestamp at which a clock in UTC shows the same.
import { intl } from "./formatters/intl.js";

export const DAY = 86_400_000;

/** Returns how many milliseconds a zone's clocks are ahead of UTC at an instant. */
export type Offset = (time: number) => number;

export interface IsoDate {
  readonly clock: number;
  /** Whether the text is a calendar day with no time. */
  readonly isDay: boolean;
  /** The offset from UTC in milliseconds, if the text has one. */
  readonly offset: number | undefined;
}

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:[.,](\d+))?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** Returns undefined for text in another format, and for a day, time or offset that does not exist. */
export function parseIso(text: string): IsoDate | undefined {
  const [, day, minutes, seconds = ":00", fraction = "", zone] = ISO.exec(text) ?? [];
  const clock = Date.parse(`${day}T${minutes ?? "00:00"}${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}Z`);
  const offset = zone === undefined ? undefined : parseOffset(zone);
  // `Date.parse` reads 30 February as a day in March.
  if (Number.isNaN(clock) || Number.isNaN(offset) || isoOf(Date.parse(`${day}`)).day !== day) return undefined;
  return { clock, isDay: minutes === undefined, offset };
}

/** Parses `Z`, `+02`, `+0200` and `-00:44:30`. */
function parseOffset(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = (text.match(/\d\d/g) ?? []).map(Number);
  if (hours > 23 || minutes > 59) return Number.NaN;
  return (/^[-−]/.test(text) ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
}

const offsetFormat = /* @__PURE__ */ intl("DateTimeFormat", { timeZoneName: "longOffset" });

/** Throws for an unknown zone. */
export function offsetIn(timeZone: string): Offset {
  if (timeZone === "UTC") return () => 0;
  const format = offsetFormat("en", timeZone);
  return (time) => parseOffset(format.format(time).split("GMT")[1] ?? "");
}

/** The instants at which a zone shows `clock`, earliest first. When the clocks change, there are two or none. */
export function instantsAt(clock: number, offset: Offset): number[] {
  const guesses = new Set([clock - offset(clock - DAY), clock - offset(clock + DAY)]);
  return [...guesses].filter((time) => time + offset(time) === clock);
}

/** Formats a clock as `2030-12-31` and `18:00:00`. */
export function isoOf(clock: number): { day: string; time: string } {
  const [day = "", time = ""] = new Date(clock).toISOString().split("T");
  return { day, time: time.slice(0, 8) };
}
