import i18next from "i18next";
import { html } from "lectern";
import { expect, it } from "vitest";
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
