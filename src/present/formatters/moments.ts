// Reads dates, and converts between instants and what the clock of a time zone shows. The machine's zone never counts.
import { refuse } from "./formatter.js";
import { intl } from "./intl.js";

/** A Date, an ISO 8601 string, or milliseconds since 1970. */
export type DateValue = Date | string | number;

export interface Moment {
  /** An instant. For a day, it is its midnight in UTC. */
  readonly time: number;
  /** A day of the calendar, which is the same in every zone. */
  readonly isDay: boolean;
}

export const DAY = 86_400_000;

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:[.,](\d+))?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;
const EXPECTED = 'a Date, a timestamp or an ISO string, such as "2024-12-25" or "2024-12-25T14:35:00Z"';

/** A time with no offset is one on the clock of `timeZone`. */
export function momentOf(value: unknown, timeZone: string): Moment {
  if (typeof value !== "string") {
    const isTime = typeof value === "number" || Object.prototype.toString.call(value) === "[object Date]";
    const time = isTime ? new Date(value as number).getTime() : Number.NaN;
    return Number.isNaN(time) ? refuse(value, EXPECTED) : { time, isDay: false };
  }
  const [, day, minutes, seconds = ":00", fraction = "", offset] = ISO.exec(value.trim()) ?? [];
  const clock = Date.parse(`${day}T${minutes ?? "00:00"}${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}Z`);
  // `Date.parse` takes 30 February for a day in March.
  if (Number.isNaN(clock) || isoOf(Date.parse(`${day}`)).day !== day) refuse(value, EXPECTED);
  if (minutes === undefined) return { time: clock, isDay: true };
  const time = offset === undefined ? instantOf(clock, timeZone) : clock - millisecondsOf(offset);
  return Number.isNaN(time) ? refuse(value, EXPECTED) : { time, isDay: false };
}

/** Reads `Z`, `+02`, `+0200` and `-00:44:30`. */
function millisecondsOf(offset: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = (offset.match(/\d\d/g) ?? []).map(Number);
  if (hours > 23 || minutes > 59) return Number.NaN;
  return (/^[-−]/.test(offset) ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
}

const offsets = /* @__PURE__ */ intl("DateTimeFormat", { timeZoneName: "longOffset" });

function offsetAt(time: number, timeZone: string): number {
  if (timeZone === "UTC") return 0;
  return millisecondsOf(offsets("en", timeZone).format(time).split("GMT")[1] ?? "");
}

/** What the zone's clock shows, as the instant at which a clock in UTC shows the same. */
export function clockOf({ time, isDay }: Moment, timeZone: string): number {
  return isDay ? time : time + offsetAt(time, timeZone);
}

/** Of a time that comes twice, the first. One that the clocks skip is read by the offset before the change. */
function instantOf(clock: number, timeZone: string): number {
  const before = clock - offsetAt(clock - DAY, timeZone);
  const after = clock - offsetAt(clock + DAY, timeZone);
  return [before, after].find((time) => time + offsetAt(time, timeZone) === clock) ?? before;
}

export function isoOf(clock: number): { day: string; time: string } {
  const [day = "", time = ""] = new Date(clock).toISOString().split("T");
  return { day, time: time.slice(0, 8) };
}
