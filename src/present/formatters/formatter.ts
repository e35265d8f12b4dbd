// A formatter is a function of a value and a context, with named styles and a text for blanks.
import { show, unformattable } from "../../diagnostics/catalogue/present.js";
import { LecternError } from "../../diagnostics/errors.js";
import { checkOptionNames } from "../../diagnostics/options.js";
import { BARE_CONTEXT, type Context } from "../../presenter/context.js";
import { type Html, isHtml } from "../../runtime/html.js";
import { isPlainObject } from "../../shapes/brand.js";
import { expectArgument, expectChoice, isBlank } from "../values.js";

export const FORMATTER: unique symbol = /* @__PURE__ */ Symbol.for("lectern.formatter");
const REFUSAL = /* @__PURE__ */ Symbol.for("lectern.refusal");

/** What a tag may override. */
export interface Overrides {
  readonly style?: string;
  readonly orElse?: string;
}

/**
 * Turns a value into text. It returns `""` for a blank value: `null`, `undefined`, white space or an empty collection.
 */
export interface Formatter<Value, Output = string, Style extends string = never> {
  (value: Value | null | undefined, context?: Partial<Context>): Output;
  /** Returns a copy of the formatter that prints this for a blank value. */
  orElse(text: string): Formatter<Value, Output, Style>;
  orElse(markup: Html): Formatter<Value, Output | Html, Style>;
  /** @internal */
  readonly [FORMATTER]: Inside<Style>;
}

export interface Inside<Style extends string = string> {
  readonly styles: readonly Style[];
  run(value: unknown, context: Context, overrides: Overrides | undefined): unknown;
}

/** One way to format a value that is not blank. */
export type Format<Value, Output = string> = (value: Value, context: Context) => Output;

/** Creates a formatter from a function, or from one function for each style. They never receive a blank value. */
export function formatter<Value, Output extends string | Html = string>(
  format: Format<Value, Output>,
): Formatter<Value, Output | string>;
export function formatter<Value, Style extends string, Output extends string | Html = string>(
  styles: Readonly<Record<Style, unknown> & Record<string, Format<Value, Output>>>,
  style: NoInfer<Style>,
): Formatter<Value, Output | string, Style>;
export function formatter(given: unknown, style?: string): unknown {
  if (typeof given === "function") return build({}, given as AnyFormat, "");
  const fits = isPlainObject(given) && Object.values(given).every((format) => typeof format === "function");
  expectArgument(fits, "The argument of formatter", "a function, or an object of functions", given);
  return styled({ ...given } as Record<string, AnyFormat>, style as string);
}

type AnyFormat = Format<unknown, unknown>;

/** `usual` is the default: the name of a style, or a separate format. */
export function styled<Value, Style extends string>(
  styles: Readonly<Record<Style, AnyFormat>>,
  usual: Style | AnyFormat,
): Formatter<Value, string, Style> {
  if (typeof usual !== "function") expectChoice("The style", Object.keys(styles), usual);
  return build(styles, typeof usual === "function" ? usual : styles[usual], "") as Formatter<Value, string, Style>;
}

/** Expands the name of a style, which a formatter accepts in place of its options, to `{ style }`. */
export function optionsOf<Given extends string | object>(given: Given): Exclude<Given, string> {
  return (typeof given === "string" ? { style: given } : given) as Exclude<Given, string>;
}

/** A format for each entry of `settings`. */
export function stylesOf<Style extends string, Setting>(
  settings: Readonly<Record<Style, Setting>>,
  make: (setting: Setting) => AnyFormat,
): Record<Style, AnyFormat> {
  const entries = Object.entries<Setting>(settings).map(([style, setting]) => [style, make(setting)]);
  return Object.fromEntries(entries);
}

function build(formats: Readonly<Record<string, AnyFormat>>, usual: AnyFormat, blank: string | Html): unknown {
  const styles = Object.keys(formats);
  const run: Inside["run"] = (value, context, overrides) => {
    const style = overrides?.style;
    if (style !== undefined) expectChoice("The style", styles, style);
    const text = isBlank(value) ? "" : (style === undefined ? usual : (formats[style] as AnyFormat))(value, context);
    return isBlank(text) ? (overrides?.orElse ?? blank) : text;
  };
  return Object.assign((value: unknown, context?: Partial<Context>) => run(value, whole(context), undefined), {
    [FORMATTER]: { styles, run },
    orElse(text: string | Html): unknown {
      expectArgument(typeof text === "string" || isHtml(text), "The argument of orElse", "text or Html", text);
      return build(formats, usual, text);
    },
  });
}

/** Fills in a partial context, such as `{ locale: "de" }`, with the defaults. */
export function whole(context: Partial<Context> | undefined): Context {
  // `amounts.map(money)` passes an index.
  if (context === undefined || typeof context === "number") return BARE_CONTEXT;
  if (typeof context?.render === "function") return context as Context;
  checkOptionNames("A context", context, [...Object.keys(BARE_CONTEXT), "timeZone"]);
  return { ...BARE_CONTEXT, ...context, locale: context.locale ?? BARE_CONTEXT.locale };
}

export function insideOf(step: unknown): Inside | undefined {
  return (step as { [FORMATTER]?: Inside } | undefined)?.[FORMATTER];
}

/** Throws for a value that a formatter cannot accept. A caller that knows the field adds its name with `naming`. */
export function refuse(value: unknown, expected: string): never {
  const error = new LecternError(unformattable("the value", show(value), expected));
  throw Object.defineProperty(error, REFUSAL, { value: [show(value), expected] });
}

/** Adds the field's name to an error from `refuse`. Returns any other error unchanged. */
export function naming(field: string, error: unknown): unknown {
  const refusal = (error as { [REFUSAL]?: [found: string, expected: string] } | null | undefined)?.[REFUSAL];
  return refusal ? new LecternError(unformattable(field, ...refusal)) : error;
}
