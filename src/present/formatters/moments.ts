// Reads the values that date formatters accept.
import { DAY, instantsAt, offsetIn, parseIso } from "../calendar.js";
import { refuse } from "./formatter.js";

/** A Date, an ISO 8601 string, or milliseconds since 1970. */
export type DateValue = Date | string | number;

export interface Moment {
  /** A timestamp. For a calendar day, it is midnight UTC. */
  readonly time: number;
  /** Whether this is a calendar day, which is the same in every zone. */
  readonly isDay: boolean;
}

const EXPECTED = 'a Date, a timestamp or an ISO string, such as "2024-12-25" or "2024-12-25T14:35:00Z"';

/** A time with no offset is read in `timeZone`. */
export function momentOf(value: unknown, timeZone: string): Moment {
  if (typeof value !== "string") {
    const isTime = typeof value === "number" || Object.prototype.toString.call(value) === "[object Date]";
    const time = isTime ? new Date(value as number).getTime() : Number.NaN;
    return Number.isNaN(time) ? refuse(value, EXPECTED) : { time, isDay: false };
  }
  const { clock, isDay, offset } = parseIso(value.trim()) ?? refuse(value, EXPECTED);
  if (isDay) return { time: clock, isDay };
  if (offset !== undefined) return { time: clock - offset, isDay };
  // A time that happens twice is the first. A time that the clocks skip uses the offset from before the change.
  const zone = offsetIn(timeZone);
  return { time: instantsAt(clock, zone)[0] ?? clock - zone(clock - DAY), isDay };
}

/** What the zone's clocks show at the moment. */
export function clockOf({ time, isDay }: Moment, timeZone: string): number {
  return isDay ? time : time + offsetIn(timeZone)(time);
}
