// Amounts reach Intl as decimal text, which it rounds exactly, so they lose no precision to floating point.
import { checkOptionNames } from "../../diagnostics/options.js";
import { expectArgument, expectCount } from "../values.js";
import { type Format, type Formatter, optionsOf, refuse, styled, stylesOf } from "./formatter.js";
import { intl } from "./intl.js";

/** A number, a bigint or a decimal string. */
export type Amount = number | bigint | string;

interface Options<Style> {
  readonly style?: Style | undefined;
  /** The exact number of decimals to show. */
  readonly precision?: number | undefined;
}

/** The most decimals that Intl accepts on Node 20. */
const MOST_DECIMALS = 20;
const DECIMAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:e([+-]?\d{1,3}))?$/i;

/** The amount divided by ten to the power of `shift`. */
function decimalOf(value: unknown, shift: number): number | `${number}` {
  if (shift === 0 && Number.isFinite(value)) return value as number;
  const isAmount = typeof value === "string" || typeof value === "number" || typeof value === "bigint";
  const [text, digits, exponent = 0] = (isAmount && DECIMAL.exec(`${value}`.trim())) || [];
  // Intl prints what is beyond the range of a float as infinity.
  if (!Number.isFinite(Number(text))) refuse(value, 'a finite number, a bigint or a decimal string, such as "12.50"');
  return `${digits}e${Number(exponent) - shift}` as `${number}`;
}

function numeric(options: Intl.NumberFormatOptions, precision: number | undefined, shift = 0): Format<unknown> {
  if (precision !== undefined) expectCount("The option precision", precision, 0, MOST_DECIMALS);
  const digits = precision === undefined ? {} : { minimumFractionDigits: precision, maximumFractionDigits: precision };
  // What rounds to zero gets no minus sign.
  const format = intl("NumberFormat", { signDisplay: "negative", ...options, ...digits });
  return (value, { locale }) => format(locale).format(decimalOf(value, shift));
}

const NUMBER_STYLES = {
  grouped: { maximumFractionDigits: MOST_DECIMALS },
  plain: { maximumFractionDigits: MOST_DECIMALS, useGrouping: false },
  compact: { notation: "compact" },
} as const;

type NumberStyle = keyof typeof NUMBER_STYLES;

/** Formats a number with the locale's separators: "1,234.5". It takes a style, or options. */
export function number(given: NumberStyle | Options<NumberStyle> = {}): Formatter<Amount, string, NumberStyle> {
  const options = optionsOf(given);
  checkOptionNames("number", options, ["style", "precision"]);
  const styles = stylesOf<NumberStyle, object>(NUMBER_STYLES, (style) => numeric(style, options.precision));
  return styled(styles, options.style ?? "grouped");
}

/** Formats a fraction as a percentage: 0.25 is "25%". With `outOf: 100`, 25 is "25%". */
export function percentage(
  options: { readonly precision?: number | undefined; readonly outOf?: 1 | 100 | undefined } = {},
): Formatter<Amount> {
  checkOptionNames("percentage", options, ["precision", "outOf"]);
  const { precision, outOf = 1 } = options;
  expectArgument(outOf === 1 || outOf === 100, "The option outOf", "1 or 100", outOf);
  return styled<Amount, never>(
    {},
    numeric({ style: "percent", maximumFractionDigits: 2 }, precision, outOf === 100 ? 2 : 0),
  );
}

const CURRENCY_STYLES = {
  symbol: {},
  narrow: { currencyDisplay: "narrowSymbol" },
  code: { currencyDisplay: "code" },
  name: { currencyDisplay: "name" },
  accounting: { currencySign: "accounting" },
} as const;

type CurrencyStyle = keyof typeof CURRENCY_STYLES;

/**
 * Returns the digits of a currency's minor unit in ISO 4217. Intl differs: it reports 0 for the forint, which has 2.
 */
function minorDigits(code: string): number {
  if (/BIF|CLP|DJF|GNF|ISK|JPY|KMF|KRW|PYG|RWF|UGX|UYI|VND|VUV|XAF|XOF|XPF/i.test(code)) return 0;
  if (/BHD|IQD|JOD|KWD|LYD|OMR|TND/i.test(code)) return 3;
  return /CLF|UYW/i.test(code) ? 4 : 2;
}

/**
 * Formats money: "$10.00". With `minorUnits: true`, the amount is in cents. A number sets the digits of the minor unit.
 */
export function currency(
  code: string,
  given: CurrencyStyle | (Options<CurrencyStyle> & { readonly minorUnits?: boolean | number | undefined }) = {},
): Formatter<Amount, string, CurrencyStyle> {
  const options = optionsOf(given);
  expectArgument(typeof code === "string" && /^[a-z]{3}$/i.test(code), "A currency", 'a code, such as "USD"', code);
  checkOptionNames("currency", options, ["style", "precision", "minorUnits"]);
  const { style = "symbol", minorUnits = false } = options;
  const shift = minorUnits === true ? minorDigits(code) : minorUnits === false ? 0 : minorUnits;
  expectCount("The option minorUnits", shift, 0, MOST_DECIMALS);
  const shared = { style: "currency", currency: code, ...(shift > 0 && { maximumFractionDigits: shift }) } as const;
  const make = (own: object): Format<unknown> => numeric({ ...shared, ...own }, options.precision, shift);
  return styled(stylesOf<CurrencyStyle, object>(CURRENCY_STYLES, make), style);
}
