// Dates as inputs write them. Only ISO 8601 is read: 03/04/2030 is two different days.
import { MESSAGES } from "./messages.js";

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d{1,3})?)?(Z|[+-]\d\d:\d\d)?)?$/;
const DAY = 86_400_000;

/** Makes the function that tells how far a zone's clocks are ahead of UTC at an instant. Throws for an unknown zone. */
export function offsetIn(timeZone: string): Offset {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  return (time) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(time)) ?? [];
    return (sign === "-" ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  };
}

export type Offset = (time: number) => number;

/** The date, or a message. A day with no time is its midnight in UTC. */
export function readDate(text: string, offset: Offset | undefined): Date | string {
  const [, day, minute, second = "", zone] = ISO.exec(text) ?? [];
  const local = `${day}T${minute ?? "00:00"}${second}`;
  const clock = new Date(`${local}Z`);
  // `Date` rolls 30 February over into March.
  if (!day || !clock.toJSON()?.startsWith(day)) return MESSAGES.date;
  if (!minute) return clock;
  if (zone) return Number.isNaN(Date.parse(local + zone)) ? MESSAGES.date : new Date(local + zone);
  if (!offset) return MESSAGES.zone;
  const wall = clock.getTime();
  const guesses = new Set([wall - DAY, wall + DAY].map((near) => wall - offset(near)));
  const [only, other] = [...guesses].filter((time) => time + offset(time) === wall);
  return only === undefined || other !== undefined ? MESSAGES.clockChange : new Date(only);
}

/** The value of an `<input type="datetime-local">`. */
export function writeLocalTime(date: Date, offset: Offset): string {
  const time = date.getTime();
  return new Date(time + offset(time)).toISOString().replace(/(?:(?::00)?\.000)?Z$/, "");
}
