import { checkOptionNames } from "../../diagnostics/options.js";
import { expectArgument, expectCount, isBlank, isList } from "../values.js";
import { type Formatter, refuse, styled, stylesOf } from "./formatter.js";
import { intl } from "./intl.js";

type Text = string | number | bigint;

function textOf(value: unknown, expected = "text or a number"): string {
  const fits = typeof value === "string" || typeof value === "bigint" || Number.isFinite(value);
  return fits ? `${value}` : refuse(value, expected);
}

/** Removes the white space around text. */
export const trim: Formatter<Text> = /* @__PURE__ */ styled<Text, never>({}, (value) => textOf(value).trim());

const characters = /* @__PURE__ */ intl("Segmenter", {});

/** Shortens text to `length` characters, including the omission. It never splits an emoji or an accented letter. */
export function truncate(length: number, options: { readonly omission?: string | undefined } = {}): Formatter<Text> {
  checkOptionNames("truncate", options, ["omission"]);
  const { omission = "…" } = options;
  expectArgument(typeof omission === "string", "The option omission", "text", omission);
  const reserved = [...characters("en").segment(omission)].length;
  expectCount("The length for truncate", length, Math.max(reserved, 1));
  return styled<Text, never>({}, (value) => {
    const text = textOf(value);
    if (text.length <= length) return text;
    let count = 0;
    let end = 0;
    for (const { index } of characters("en").segment(text)) {
      if (count === length - reserved) end = index;
      if (++count > length) return text.slice(0, end).trimEnd() + omission;
    }
    return text;
  });
}

/** Formats a boolean, 1 or 0 with the given words. The defaults are the translations `lectern.yes` and `lectern.no`. */
export function yesNo(yes?: string, no?: string): Formatter<boolean | number> {
  for (const word of [yes, no]) expectArgument(typeof (word ?? "") === "string", "A word of yesNo", "text", word);
  return styled<boolean | number, never>({}, (value, context) => {
    if (value === true || value === 1) return yes ?? context.t("lectern.yes", {}, "Yes");
    if (value === false || value === 0) return no ?? context.t("lectern.no", {}, "No");
    return refuse(value, "true, false, 1 or 0");
  });
}

const SENTENCES = { and: "conjunction", or: "disjunction" } as const;

type SentenceStyle = keyof typeof SENTENCES;

/** Formats a list as a sentence: "a, b, and c". Blank items are left out. */
export function sentence(
  style: SentenceStyle = "and",
): Formatter<Iterable<Text | null | undefined> & object, string, SentenceStyle> {
  const styles = stylesOf<SentenceStyle, string>(SENTENCES, (type) => {
    const format = intl("ListFormat", { type });
    return (value, { locale }) => {
      const items = isList(value) ? [...value].filter((item) => !isBlank(item)) : refuse(value, "a list");
      return format(locale).format(items.map((item) => textOf(item, "each item to be text or a number")));
    };
  });
  return styled(styles, style);
}
