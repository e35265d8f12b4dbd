// Intl objects cost far more to make than to use, so each is made once.
import type { LRUCache } from "lru-cache";
import { lruCache } from "#packages";
import { wrongArgument } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";

type IntlKind = "NumberFormat" | "DateTimeFormat" | "RelativeTimeFormat" | "ListFormat" | "Segmenter";
type Made<K extends IntlKind> = InstanceType<(typeof Intl)[K]>;

/** The cache is bounded, because locales and time zones may come from requests. */
const MOST_KEPT = 1000;

let made: LRUCache<string, object> | undefined;

/** Returns a function that looks up the cached Intl object with these options for a locale and a time zone. */
export function intl<K extends IntlKind>(kind: K, options: object): (locale: string, timeZone?: string) => Made<K> {
  const prefix = kind + JSON.stringify(options);
  let last: { locale: string; timeZone: string | undefined; object: object } | undefined;
  return (locale, timeZone) => {
    if (!last || last.locale !== locale || last.timeZone !== timeZone) {
      made ??= new (lruCache().LRUCache)({ max: MOST_KEPT });
      const key = `${prefix} ${locale} ${timeZone}`;
      const object = made.get(key) ?? make(kind, locale, timeZone === undefined ? options : { ...options, timeZone });
      made.set(key, object);
      last = { locale, timeZone, object };
    }
    return last.object as Made<K>;
  };
}

function make(kind: IntlKind, locale: string, options: Intl.DateTimeFormatOptions): object {
  try {
    // Without English as the second choice, a locale that Intl lacks would get the machine's.
    return Reflect.construct(Intl[kind], [[locale.replaceAll("_", "-"), "en"], withHourCycle(options, locale)]);
  } catch (cause) {
    const found = `${JSON.stringify({ locale, ...options })} (${(cause as Error).message})`;
    throw new LecternError(wrongArgument("A formatter's locale, time zone and options", "valid", found), { cause });
  }
}

/**
 * Replaces `hour12` with the hour cycle that it means. Node 20 follows an old rule, under which `hour12: false` prints
 * "24:05" in American English, and `hour12: true` prints "0:05 pm" in British English. Only Japanese counts from 0.
 */
function withHourCycle({ hour12, ...options }: Intl.DateTimeFormatOptions, locale: string): object {
  if (hour12 === undefined) return options;
  return { ...options, hourCycle: !hour12 ? "h23" : /^ja(?![a-z])/i.test(locale) ? "h11" : "h12" };
}
