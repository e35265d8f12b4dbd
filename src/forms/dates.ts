// Dates as HTML inputs read and write them. Only ISO 8601 is accepted, because 03/04/2030 could be either of two days.
// A day, a month, a week and a bare time belong to no zone, and are stored in UTC as an input's `valueAsDate` is.
import { DAY, instantsAt, isoOf, type Offset, parseIso } from "../present/calendar.js";
import { MESSAGES } from "./messages.js";

const WEEK = 7 * DAY;

/** The text that each type of date input can hold. A browser blanks any other. */
export const DATE_INPUTS = {
  date: /^\d{4}-\d\d-\d\d$/,
  month: /^\d{4}-\d\d$/,
  week: /^(\d{4})-W(\d\d)$/,
  time: /^\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?$/,
  "datetime-local": /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?$/,
} as const;

export type DateInput = keyof typeof DATE_INPUTS;

export function isDateInput(type: string): type is DateInput {
  return Object.hasOwn(DATE_INPUTS, type);
}

/** Returns the date, or a message for the visitor. */
export function readDate(text: string, zone: Offset | undefined): Date | string {
  const parsed = parseIso(completeDate(text));
  if (!parsed) return MESSAGES.date;
  const { clock, isDay, offset } = parsed;
  if (isDay || offset !== undefined) return new Date(clock - (offset ?? 0));
  if (!zone) return MESSAGES.zone;
  const [only, other] = instantsAt(clock, zone);
  return only === undefined || other !== undefined ? MESSAGES.clockChange : new Date(only);
}

/** Turns a month into its first day, a week into its Monday, and a time into one on 1 January 1970. */
function completeDate(text: string): string {
  if (DATE_INPUTS.month.test(text)) return `${text}-01`;
  if (DATE_INPUTS.time.test(text)) return `1970-01-01T${text}Z`;
  const [, year, week] = DATE_INPUTS.week.exec(text) ?? [];
  if (!year) return text;
  // 4 January is always in week 1.
  const monday = mondayOf(Date.parse(`${year}-01-04`)) + (Number(week) - 1) * WEEK;
  return writeWeek(monday) === text ? isoOf(monday).day : text;
}

function mondayOf(clock: number): number {
  return (Math.floor(clock / DAY) - ((new Date(clock).getUTCDay() + 6) % 7)) * DAY;
}

/** A week belongs to the year that its Thursday is in. */
function writeWeek(clock: number): string {
  const thursday = mondayOf(clock) + 3 * DAY;
  const year = isoOf(thursday).day.slice(0, -6);
  const week = Math.floor((thursday - Date.parse(`${year}-01-01`)) / WEEK) + 1;
  return `${year}-W${`${week}`.padStart(2, "0")}`;
}

/**
 * Joins the two values that a time input and its hidden day send under one name. Returns undefined for any others.
 * If the time was cleared, the result ends in "T", so that the form still has the day when it is shown again.
 */
export function joinTimeAndDay(values: readonly unknown[], zone: Offset | undefined): string | undefined {
  const [time, day] = values;
  if (values.length !== 2 || !DATE_INPUTS.date.test(String(day))) return undefined;
  if (time === "") return `${day}T`;
  return DATE_INPUTS.time.test(String(time)) ? `${day}T${time}${zone ? "" : "Z"}` : undefined;
}

/**
 * Formats a date for an input. A time input also needs the `day`, or saving the form would move the date to 1970.
 * Returns undefined for a local time that happens twice, which no date input can express.
 */
export function writeDate(
  date: Date,
  type: DateInput,
  zone: Offset = () => 0,
): { value: string; day?: string } | undefined {
  const time = date.getTime();
  const showsTime = type === "time" || type === "datetime-local";
  const hasNoZone = type === "time" ? time >= 0 && time < DAY : !showsTime && time % DAY === 0;
  const clock = hasNoZone ? time : time + zone(time);
  if (showsTime && !hasNoZone && instantsAt(clock, zone).length > 1) return undefined;
  const [day = "", full = ""] = new Date(clock).toISOString().split("T");
  const hours = full.replace(/(?:(?::00)?\.000)?Z$/, "");
  switch (type) {
    case "date":
      return { value: day };
    case "month":
      return { value: day.slice(0, -3) };
    case "week":
      return { value: writeWeek(clock) };
    case "time":
      return hasNoZone ? { value: hours } : { value: hours, day };
    case "datetime-local":
      return { value: `${day}T${hours}` };
  }
}
