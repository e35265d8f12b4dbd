import fc from "fast-check";
import { compileTemplates, createViews, html, render } from "lectern";
import {
  currency,
  date,
  dateTime,
  formatter,
  number,
  percentage,
  present,
  presents,
  sentence,
  time,
  timeAgo,
  trim,
  truncate,
  yesNo,
} from "lectern/present";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { spaced } from "./support.js";

const AT = "2024-12-25T14:35:07Z";
const de = { locale: "de" };
const tokyo = { timeZone: "Asia/Tokyo" };
const pacific = { timeZone: "America/Los_Angeles" };
const ago = timeAgo({ now: () => AT });
const cents = (code) => currency(code, { minorUnits: true });

it.each(
  [
    ["$10.00", currency("USD"), 10],
    ["$0.00", currency("USD").orElse("free"), 0],
    ["$0.00", currency("USD"), -0.001],
    ["$1.01", currency("USD"), "1.005"],
    ["$12,345,678,901,234,567,890.12", currency("USD"), "12345678901234567890.12"],
    ["$9,007,199,254,740,993.00", currency("USD"), 9007199254740993n],
    ["1.234,50 €", currency("EUR"), 1234.5, de],
    ["$10", currency("USD", { precision: 0 }), 10],
    ["($5.00)", currency("USD", { style: "accounting" }), -5],
    ["CHF 16.57", currency("CHF", { style: "code" }), 16.57],
    ["$467.80", cents("USD"), 46780],
    ["-$0.05", cents("USD"), "-5"],
    ["$90,071,992,547,409.93", cents("USD"), 9007199254740993n],
    ["¥500", cents("JPY"), 500],
    ["KWD 1.234", cents("KWD"), 1234],
    ["HUF 123.45", cents("HUF"), 12345],
    ["$1.234567", currency("USD", { minorUnits: 6 }), 1234567],
    ["1,234.56789", number(), "1234.56789"],
    ["0.0000001", number(), 1e-7],
    ["1.234,5", number(), 1234.5, { locale: "de_DE" }],
    ["1,234.5", number(), 1234.5, { locale: "zz" }],
    ["2024", number({ style: "plain" }), 2024],
    ["1.2K", number({ style: "compact" }), 1234],
    ["12.5%", percentage(), 0.125],
    ["25.000%", percentage({ outOf: 100, precision: 3 }), 25],
    ["Dec 25, 2024", date(), new Date(AT)],
    ["12/25/24", date("short"), Date.parse(AT)],
    ["25. Dezember 2024", date("long"), AT, de],
    ["1/1/70", date("short"), 0],
    ["December 2024", date({ month: "long", year: "numeric" }), AT],
    ["2024-12-26", date("iso"), "2024-12-25T20:00:00Z", tokyo],
    ["Dec 25, 2024", date(), "2024-12-25", pacific],
    ["Dec 25, 2024", date(), "2024-12-25", { timeZone: "Pacific/Kiritimati" }],
    ["Dec 25, 2024", date({ timeZone: "UTC" }), new Date("2024-12-25"), pacific],
    ["2:35 PM", time(), AT],
    ["11:35 PM", time(), AT, tokyo],
    ["20:05:07", time("iso"), AT, { timeZone: "Asia/Kolkata" }],
    ["Dec 25, 2024, 2:35 PM", dateTime(), AT],
    ["Dec 25, 2024", dateTime(), "2024-12-25", pacific],
    [
      "25 Dec, 14:35",
      dateTime({ day: "numeric", month: "short", hour: "2-digit", minute: "2-digit" }),
      AT,
      { locale: "en-GB" },
    ],
    ["2024-12-25T12:35:07.123Z", dateTime("iso"), "2024-12-25 14:35:07.123456+02"],
    ["2024-12-25T05:35:00.000Z", dateTime("iso"), "2024-12-25T14:35", tokyo],
    ["2024-11-03T08:30:00.000Z", dateTime("iso"), "2024-11-03T01:30", pacific],
    ["2024-03-10T10:30:00.000Z", dateTime("iso"), "2024-03-10T02:30", pacific],
    ["2024-03-10T11:00:00.000Z", dateTime("iso"), "2024-03-10T04:00", pacific],
    ["now", ago, AT],
    ["7 seconds ago", ago, "2024-12-25T14:35:00Z"],
    ["1 hour ago", ago, "2024-12-25T13:00:00Z"],
    ["1 day ago", ago, "2024-12-23T23:00:00Z"],
    ["in 2 weeks", ago, "2025-01-10"],
    ["vor 2 Jahren", ago, "2022-06-01", de],
    ["today", ago, "2024-12-25", pacific],
    ["yesterday", ago, "2024-12-25", { timeZone: "Pacific/Kiritimati" }],
    ["a, b, and 0", sentence(), ["a", null, "b", 0]],
    ["a oder b", sentence("or"), new Set(["a", "b"]), de],
    ["Yes", yesNo(), true],
    ["No", yesNo().orElse("unknown"), false],
    ["off", yesNo("on", "off"), 0],
    ["a b", trim, "\n a b\t"],
    ["0", trim.orElse("none"), 0],
    ["abcde", truncate(5), "abcde"],
    ["abc…", truncate(5), "abc def"],
    ["ab...", truncate(5, { omission: "..." }), "abcdef"],
    ["👩‍👩‍👧é", truncate(2), "👩‍👩‍👧é"],
    ["👩‍👩‍👧…", truncate(2), "👩‍👩‍👧ab"],
  ].map(([expected, format, value, context]) => [expected, format, value, context]),
)("gives %s", (expected, format, value, context) => {
  expect(spaced(format(value, context))).toBe(expected);
});

const all = {
  currency: currency("USD"),
  number: number(),
  percentage: percentage(),
  date: date(),
  time: time(),
  dateTime: dateTime(),
  ago,
  sentence: sentence(),
  yesNo: yesNo(),
  trim,
  truncate: truncate(5),
};

describe.each(Object.entries(all))("%s", (_, format) => {
  it("has orElse for blanks", () => {
    for (const blank of [null, undefined, "", " \n", []]) {
      expect([format(blank), format.orElse("none")(blank)]).toEqual(["", "none"]);
    }
  });

  it("names the field for what it cannot take", () => {
    const Row = presents("row").exposing({ field: format });
    for (const field of [Number.NaN, Infinity, new Date(Number.NaN), {}, [{}], Symbol("s")]) {
      expect(() => present({ field }, Row).field).toThrow(/^Cannot format "field" of (?!.*(NaN|Invalid Date))/);
    }
  });
});

it.each([
  ...["1,000", "0x10", "12abc", "$5", "1e999", "Infinity", ".", true].map((value) => ["currency", value]),
  ...["2023-02-29", "2024-13-01", "2024-12-25T25:00", "2024-12-25T10:00+25", "12/25/2024", "1", 9e15, false].map(
    (value) => ["date", value],
  ),
  ["time", "2024-12-25"],
  ["yesNo", "false"],
  ["yesNo", 2],
  ["sentence", "abc"],
])("%s refuses %j", (name, value) => {
  expect(() => all[name](value)).toThrow(expect.objectContaining({ code: "unformattable-value" }));
});

it.each([
  [() => currency("dollars"), '"USD"'],
  [() => currency("USD", { precison: 2 }), 'Did you mean "precision"?'],
  [() => currency("USD", { minorUnits: "yes" }), "minorUnits"],
  [() => number({ precision: -1 }), "from 0 to 20"],
  [() => percentage({ outOf: 10 }), "1 or 100"],
  [() => date("tiny"), 'one of "short"'],
  [() => date({ mnth: "long" }), 'Did you mean "month"?'],
  [() => truncate(2, { omission: "..." }), "from 3"],
  [() => number()(1, { locle: "de" }), 'Did you mean "locale"?'],
  [() => trim.orElse(0), "text or Html"],
  [() => formatter({ a: "b" }, "a"), "an object of functions"],
  [() => date()(AT, { timeZone: "Mars/Olympus" }), "Mars/Olympus"],
  [() => number()(1, { locale: "no such" }), "no such"],
])("refuses bad options %#", (call, message) => {
  expect(call).toThrow(message);
});

it("loses no digit of any amount in cents", () => {
  const property = fc.property(fc.bigInt(100n, 10n ** 40n), (amount) => {
    expect(cents("USD")(amount).replace(/\D/g, "")).toBe(`${amount}`);
  });
  fc.assert(property, { seed: 7 });
});

it("shifts no day, and no time without an offset, in any zone", () => {
  for (const timeZone of Intl.supportedValuesOf("timeZone").filter((_, index) => index % 8 === 0)) {
    expect([date("short")("2024-01-01", { timeZone }), time("iso")("2024-01-01T00:10", { timeZone })]).toEqual([
      "1/1/24",
      "00:10:00",
    ]);
  }
});

it("can be passed to map", () => {
  expect([1, 2].map(currency("USD"))).toEqual(["$1.00", "$2.00"]);
});

it("makes each Intl object once", () => {
  const original = Intl.NumberFormat;
  let made = 0;
  const spy = vi.spyOn(Intl, "NumberFormat").mockImplementation(
    class {
      constructor(...parameters) {
        made++;
        this.format = new original(...parameters).format;
      }
    },
  );
  onTestFinished(() => spy.mockRestore());
  for (const locale of ["sv", "fi", "sv", "fi", "sv"]) currency("SEK")(1, { locale });
  expect(made).toBe(2);
});

it("lets users define their own, with styles", () => {
  const loud = formatter((text, { locale }) => html`<b lang="${locale}">${text}</b>`).orElse(html`<i>none</i>`);
  const when = formatter({ month: date({ month: "long" }), day: date("short") }, "month");
  const Row = presents("row").exposing({ a: loud, b: loud, at: when });
  const shown = present({ a: "<", at: AT }, Row);
  expect(render("<<a>><<b>> <<at>> <<at style=day>>", shown)).toBe(
    '<b lang="en">&lt;</b><i>none</i> December 12/25/24',
  );
  expect(() => present({ at: "x" }, Row).at).toThrow('Cannot format "at"');
});

it("takes the locale, the time zone and the translations of a view", () => {
  const presenter = presents("row").exposing({ at: time(), done: yesNo() });
  const views = createViews(compileTemplates({ row: { source: "<<at>> <<done>>", presenter } }), {
    translations: { de: { lectern: { yes: "Ja" } } },
  });
  const props = { row: { at: AT, done: true } };
  expect(views.render("row", props, { ...de, ...tokyo })).toBe("23:35 Ja");
  expect(spaced(views.render("row", props))).toBe("2:35 PM Yes");
});

it("takes a style in place of the options, in each formatter that has styles", () => {
  expect(number("compact")(12_000)).toBe("12K");
  expect(currency("USD", "name")(2)).toBe("2.00 US dollars");
  expect(timeAgo("narrow")(Date.now() - 3.5 * 3_600_000)).toBe("3h ago");
  expect(() => number("short")).toThrow('The style must be one of "grouped", "plain", "compact", not "short"');
});

it.each([
  ["en-US", false, "00:05", /^00:05$/],
  ["en-GB", true, "12:05", /^12:05\spm$/],
  ["ja", true, "12:05", /^午後00:05$/],
])("counts hours as %s does with hour12: %s", (locale, hour12, clock, expected) => {
  const format = time({ hour: "2-digit", minute: "2-digit", hour12 });
  expect(format(`2030-01-01T${clock}Z`, { locale })).toMatch(expected);
  expect(dateTime({ hour12 })(`2030-01-01T${clock}Z`, { locale })).toContain(locale === "ja" ? "0:05" : clock);
});
