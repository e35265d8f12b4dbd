import i18next from "i18next";
import { html } from "lectern";
import { describe, expect, it } from "vitest";
import { humanize } from "../../src/views/humanize.js";
import { make } from "../support/views.js";

const translations = {
  en: {
    home: { title: "Home", "a.b": "dotted" },
    hello: "Hello, {name} & %{other}",
    files: { zero: "none", one: "{count} file", other: "{count} files" },
  },
  pl: { files: { one: "plik", few: "pliki", many: "plików" } },
  "de-AT": { home: { title: "Daheim" } },
  de: { home: { title: "Start" }, hello: "Hallo" },
};
const tOf = (locale, options) => make({}, { translations, ...options }).context({ locale }).t;

it("looks in the locale, its language, then the fallback", () => {
  expect(["de-AT", "de_CH", "fr", "en"].map((locale) => tOf(locale)("home.title"))).toEqual([
    "Daheim",
    "Start",
    "Home",
    "Home",
  ]);
  expect([tOf("de-AT")("hello"), tOf("fr", { fallbackLocale: "de" })("hello"), tOf("en")("home.a.b")]).toEqual([
    "Hallo",
    "Hallo",
    "dotted",
  ]);
});

it("picks plural forms by the rules of the dictionary's language", () => {
  expect([0, 1, "2"].map((count) => tOf("en")("files", { count }))).toEqual(["none", "1 file", "2 files"]);
  expect([1, 22, 5].map((count) => tOf("pl")("files", { count }))).toEqual(["plik", "pliki", "plików"]);
});

it("keeps values as text, and escapes the rest if one is Html", () => {
  expect(tOf("en")("hello", { name: "{other}", other: "$&" })).toBe("Hello, {other} & $&");
  expect(`${tOf("en")("hello", { name: html`<b>A</b>`, other: "<" })}`).toBe("Hello, <b>A</b> &amp; &lt;");
});

it("names what is missing", () => {
  const t = tOf("en");
  expect(() => t("home.titel")).toThrow(/Did you mean "home.title"/);
  expect(() => t("home")).toThrow(/It is a group of keys.*such as "home.title"/);
  expect(() => t("files")).toThrow(/pass a count/);
  expect(() => t("files", { count: "many" })).toThrow(/must be a number/);
  expect(() => t("hello", { name: "A" })).toThrow(/other/);
  expect(() => t("constructor")).toThrow(/constructor/);
  expect(t("none", {}, "Fallback")).toBe("Fallback");
});

it("takes i18next's function", async () => {
  const i18n = i18next.createInstance();
  const translation = { cats_one: "{{count}} Katze", cats_other: "{{count}} Katzen von {{name}}" };
  await i18n.init({ resources: { de: { translation } }, interpolation: { escapeValue: false } });
  const t = tOf("de", {
    translations: (key, values, lng) => i18n.t(key, { replace: values, count: values.count, lng }),
  });
  expect([t("cats", { count: 2, name: "A&B" }), t("none", {}, "Fallback")]).toEqual(["2 Katzen von A&B", "Fallback"]);
});

it.each([
  ["firstName", "First name"],
  ["first_name", "First name"],
  ["authorId", "Author"],
  ["id", "Id"],
  ["homeURL", "Home URL"],
  ["größe", "Größe"],
])("humanises %s", (name, label) => expect(humanize(name)).toBe(label));

describe("the choice of a dictionary", () => {
  it.each([
    ["zh-TW", "zh zh-Hant", "zh-Hant"],
    ["zh_HK", "zh zh-Hans zh-Hant", "zh-Hant"],
    ["zh-CN", "zh-Hant zh", "zh"],
    ["zh-CN", "zh zh-Hans", "zh-Hans"],
    ["zh", "zh-Hans zh", "zh"],
    ["zh", "zh-Hant zh-Hans", "zh-Hans"],
    ["zh-TW", "zh-Hant zh-TW", "zh-TW"],
    ["zh-TW", "zh-Hant zh-Hant-TW", "zh-Hant-TW"],
    ["zh-Hant-TW", "zh zh-Hant zh-TW", "zh-TW"],
    ["zh-HK", "zh zh-CN zh-TW", "zh-TW"],
    ["zh-TW-u-nu-hanidec", "zh zh-Hant", "zh-Hant"],
    ["zh-TW", "zh", "zh"],
    ["zh-Hans", "zh-TW zh-CN", "zh-CN"],
    ["zh-SG", "zh-TW zh-CN", "zh-CN"],
    ["zh-SG", "zh-TW zh-CN zh", "zh"],
    ["sr-ME", "sr sr-Latn", "sr-Latn"],
    ["sr-Latn-RS", "sr-RS sr-Latn", "sr-Latn"],
    ["pt-PT", "pt-BR pt", "pt"],
    ["de-AT", "de-CH", "en"],
    ["zh-?", "zh-Hant zh", "zh"],
  ])("for %s among %s is %s", (locale, tags, expected) => {
    const translations = Object.fromEntries([...tags.split(" "), "en"].map((tag) => [tag, { tag }]));
    expect(make({}, { translations }).context({ locale }).t("tag")).toBe(expected);
  });
});

describe("a count", () => {
  const translations = { en: { miles: "{count} miles" }, de: { litres: { other: "{count} Liter, {version}" } } };
  const t = (locale, key, count) => make({}, { translations }).context({ locale }).t(key, { count, version: 1.5 });

  it.each([
    ["de", 2.5, "2,5"],
    ["de_AT", "2.50", "2,50"],
    ["de-CH", 2.5, "2.5"],
    ["de", -12345.678901, "-12345,678901"],
    ["de", 12345, "12345"],
    ["de", "1.000", "1.000"],
    ["de-?", 2.5, "2.5"],
  ])("in %s prints %j as %s, and no other value changes", (locale, count, expected) => {
    expect(t(locale, "litres", count)).toBe(`${expected} Liter, 1.5`);
  });

  it("follows the fallback locale in a text that comes from there", () => {
    expect(t("de", "miles", 2.5)).toBe("2.5 miles");
  });
});
