import { checkOptionNames } from "../../diagnostics/options.js";
import type { Context } from "../../presenter/context.js";
import { isPlainObject } from "../../shapes/brand.js";
import { DAY, isoOf } from "../calendar.js";
import { expectArgument } from "../values.js";
import { type Format, type Formatter, optionsOf, refuse, styled, stylesOf } from "./formatter.js";
import { intl } from "./intl.js";
import { clockOf, type DateValue, type Moment, momentOf } from "./moments.js";

export const DATE_STYLES = ["short", "medium", "long", "full", "iso"] as const;

/** The named styles of `date`, `time` and `dateTime`. */
export type DateStyle = (typeof DATE_STYLES)[number];

type DateFormatter = Formatter<DateValue, string, DateStyle>;
type Options = Intl.DateTimeFormatOptions;
type Length = Exclude<DateStyle, "iso">;

const LENGTHS = { short: "short", medium: "medium", long: "long", full: "full" } as const;
const OF_DAY = ["dateStyle", "weekday", "era", "year", "month", "day"];
const OF_TIME = ["timeStyle", "dayPeriod", "hour", "minute", "second", "fractionalSecondDigits", "timeZoneName"];
const OF_BOTH = ["timeZone", "calendar", "numberingSystem", "hour12", "hourCycle"];

/** Formats a date, such as "Dec 25, 2024". It takes a style, or the options of `Intl.DateTimeFormat`. */
export function date(style: DateStyle | Options = "medium"): DateFormatter {
  const iso = (moment: Moment, zone: string): string => isoOf(clockOf(moment, zone)).day;
  return dated("date", style, (length) => ({ dateStyle: length }), iso);
}

/** Formats a time of day, such as "2:35 PM". */
export function time(style: DateStyle | Options = "short"): DateFormatter {
  const iso = (moment: Moment, zone: string): string | undefined =>
    moment.isDay ? undefined : isoOf(clockOf(moment, zone)).time;
  return dated("time", style, (length) => ({ timeStyle: length }), iso);
}

/** Formats a date and time, such as "Dec 25, 2024, 2:35 PM". A value such as "2024-12-25" prints without a time. */
export function dateTime(style: DateStyle | Options = "medium"): DateFormatter {
  const iso = ({ time, isDay }: Moment): string => (isDay ? isoOf(time).day : new Date(time).toISOString());
  return dated(
    "dateTime",
    style,
    (length) => ({ dateStyle: length, timeStyle: length === "full" ? "long" : "short" }),
    iso,
  );
}

type PrintMoment = (moment: Moment, timeZone: string, locale: string) => string | undefined;

function dated(
  name: string,
  style: DateStyle | Options,
  lookOf: (length: Length) => Options,
  iso: PrintMoment,
): DateFormatter {
  const custom = isPlainObject(style) ? (style as Options) : undefined;
  if (custom) checkOptionNames(name, custom, [...OF_DAY, ...OF_TIME, ...OF_BOTH]);
  // Options such as a fixed time zone also apply when a tag asks for another style.
  const shared = pick(custom ?? {}, OF_BOTH);
  const format =
    (print: PrintMoment): Format<unknown> =>
    (value, context) => {
      const zone = shared.timeZone ?? zoneOf(context);
      return print(momentOf(value, zone), zone, context.locale) ?? refuse(value, "a date with a time");
    };
  const named = (length: Length): Format<unknown> => format(printer({ ...shared, ...lookOf(length) }));
  const styles = { ...stylesOf<Length, Length>(LENGTHS, named), iso: format(iso) };
  if (!custom) return styled(styles, style as DateStyle);
  const hasLook = Object.keys(custom).length > Object.keys(shared).length;
  return styled(styles, hasLook ? format(printer(custom)) : name === "time" ? "short" : "medium");
}

function printer(options: Options): PrintMoment {
  const instants = intl("DateTimeFormat", options);
  const showsDay = OF_DAY.some((key) => key in options);
  const days = showsDay ? intl("DateTimeFormat", pick(options, [...OF_DAY, ...OF_BOTH])) : undefined;
  return ({ time, isDay }, zone, locale) => (isDay ? days?.(locale, "UTC") : instants(locale, zone))?.format(time);
}

function pick(options: Options, keys: readonly string[]): Options {
  return Object.fromEntries(Object.entries(options).filter(([key]) => keys.includes(key)));
}

function zoneOf({ timeZone }: Context): string {
  return timeZone || "UTC";
}

const YEAR = 365 * DAY;
const UNITS = [
  ["year", YEAR],
  ["month", YEAR / 12],
  ["week", 7 * DAY],
  ["day", DAY],
  ["hour", 3_600_000],
  ["minute", 60_000],
] as const;

const DISTANCES = { long: "long", short: "short", narrow: "narrow" } as const;

type DistanceStyle = keyof typeof DISTANCES;

/** Formats the time from now in whole units: "3 hours ago", "in 2 days". Tests can pass a `now` function. */
export function timeAgo(
  given:
    | DistanceStyle
    | { readonly style?: DistanceStyle | undefined; readonly now?: (() => DateValue) | undefined } = {},
): Formatter<DateValue, string, DistanceStyle> {
  const options = optionsOf(given);
  checkOptionNames("timeAgo", options, ["style", "now"]);
  const { style: usual = "long", now = (): number => Date.now() } = options;
  expectArgument(typeof now === "function", "The option now", "a function", now);
  const styles = stylesOf<DistanceStyle, string>(DISTANCES, (style) => {
    const words = intl("RelativeTimeFormat", { style, numeric: "auto" });
    const counts = intl("RelativeTimeFormat", { style });
    return (value, context) => {
      const zone = zoneOf(context);
      const { time, isDay } = momentOf(value, zone);
      const present = momentOf(now(), zone);
      const distance = time - (isDay ? Math.floor(clockOf(present, zone) / DAY) * DAY : present.time);
      const [unit, length] = UNITS.find(([, length]) => Math.abs(distance) >= length) ?? [
        isDay ? "day" : "second",
        1000,
      ];
      const count = Math.trunc(distance / length);
      // "Yesterday" and "last year" refer to the calendar, so such words are used only when counting calendar days.
      return (count === 0 || (isDay && unit === "day") ? words : counts)(context.locale).format(count, unit);
    };
  });
  return styled(styles, usual);
}
