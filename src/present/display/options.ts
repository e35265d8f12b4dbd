// What `showFor` and `tableFor` take.
import { checkOptionNames } from "../../diagnostics/options.js";
import type { Context } from "../../presenter/context.js";
import type { AttributeValues } from "../../runtime/attrs.js";
import type { Html } from "../../runtime/html.js";
import { DATE_STYLES, type DateStyle } from "../formatters/dates.js";
import { expectArgument, expectChoice } from "../values.js";

export type Text = string | Html;

/** The parts that each field has. */
const FIELD_PARTS = ["wrapper", "label", "content", "list", "item"] as const;
export const SHOW_PARTS = [...FIELD_PARTS, "container"] as const;
export const TABLE_PARTS = ["table", "row", "label", "content", "list", "item", "empty"] as const;

type FieldPart = (typeof FIELD_PARTS)[number];
export type Part = (typeof SHOW_PARTS | typeof TABLE_PARTS)[number];

/**
 * Options that a field, a call and the app's defaults can each set. The most specific wins, but CSS classes are
 * combined.
 */
export interface Look<Parts extends Part = FieldPart> {
  /** The text for a blank value. Default: "Not specified", translated under `lectern.blank`. */
  readonly orElse?: Text | undefined;
  /** The member that names a related model, or several to try. Default: `name`, `title`, `label`, `login`. */
  readonly using?: string | readonly string[] | undefined;
  /** How to show a collection: as a list, which is the default, as a sentence, or joined by some text. */
  readonly list?: "list" | "sentence" | { readonly join: Text } | undefined;
  /** What separates a label from its content, with `as: "blocks"`. Default: `<br>`. */
  readonly separator?: Text | undefined;
  /** A function that changes each text label, or `false` to turn a default one off. */
  readonly wrapLabel?: ((label: string) => Text) | false | undefined;
  /** The element of each part, or `false` for none. */
  readonly tags?: { readonly [Name in Parts]?: string | false | undefined } | undefined;
  readonly attributes?: { readonly [Name in Parts]?: AttributeValues | undefined } | undefined;
}

type Name<Model> = Model extends unknown
  ? (keyof Model & string) | `${keyof Model & string}.${string}` | `${string}?`
  : never;
type ValueAt<Model, Key> = Key extends keyof Model
  ? Model[Key] extends () => infer Result
    ? Result
    : Model[Key]
  : unknown;
type ItemOf<Value> = Value extends Iterable<infer Item> & object ? Item : Value;

interface FieldOptions<Model, Value> extends Look {
  /** Default: the translation of the name, or the name in words. */
  readonly label?: Text | undefined;
  /** Returns the whole content. It overrides `value` and `format`. */
  readonly render?: ((value: Value, model: Model) => unknown) | undefined;
  /** A value to show instead of the model's, or a function that returns it. */
  readonly value?: ((model: Model) => unknown) | Text | number | bigint | boolean | Date | null | undefined;
  /** A formatter or a function, for the value or for each item of a collection; or the style of a date. */
  readonly format?: DateStyle | ((value: NonNullable<ItemOf<Value>>) => unknown) | undefined;
  /** Prints only the label or only the content, with no wrapper. */
  readonly only?: "label" | "content" | undefined;
}

type Named<Model, Key = Name<Model>> = Key extends string
  ? { readonly name: Key } & FieldOptions<Model, ValueAt<Model, Key>>
  : never;

/** A field or a column: a name, a name with options, or a label with its own value. */
export type Field<Model> =
  Name<Model> | Named<Model> | ({ readonly name?: undefined; readonly label: Text } & FieldOptions<Model, undefined>);

/** A field of any model. */
export interface AnyField extends FieldOptions<unknown, unknown> {
  readonly name?: string | undefined;
}

/** The options that `showFor` and `tableFor` share. */
export interface DisplayOptions extends Look<Part> {
  /** For translations and formatters. Default: the presenter's, if the model is one. */
  readonly context?: Partial<Context> | undefined;
  /** The model's name in translation keys. Default: the presenter's prop. */
  readonly scope?: string | undefined;
}

const LOOK = ["orElse", "using", "list", "separator", "wrapLabel", "tags", "attributes"];
export const SHARED = [...LOOK, "context", "scope"];

export function checkLook(owner: string, look: Look<Part>, parts: readonly Part[]): void {
  const { list = "list", wrapLabel = false, tags = {}, attributes = {} } = look;
  checkOptionNames(`The option tags of ${owner}`, tags, parts);
  checkOptionNames(`The option attributes of ${owner}`, attributes, parts);
  if (typeof list === "object") checkOptionNames(`The option list of ${owner}`, list, ["join"]);
  else expectChoice(`The option list of ${owner}`, ["list", "sentence"], list);
  const fits = wrapLabel === false || typeof wrapLabel === "function";
  expectArgument(fits, `The option wrapLabel of ${owner}`, "a function or false", wrapLabel);
}

export function fieldsOf(caller: string, given: unknown): AnyField[] {
  expectArgument(Array.isArray(given), `The second argument of ${caller}`, "an array", given);
  return given.map((one: unknown) => {
    const field = (typeof one === "string" ? { name: one } : one) as AnyField;
    const owner = typeof field?.name === "string" ? `the field "${field.name}"` : `a field of ${caller}`;
    checkOptionNames(
      owner.replace(/^./, (letter) => letter.toUpperCase()),
      field,
      [...LOOK, "name", "label", "render", "value", "format", "only"],
    );
    checkLook(owner, field, FIELD_PARTS);
    const { name, label, render, format, only } = field;
    const isNamed = typeof name === "string" || (name === undefined && label !== undefined);
    expectArgument(isNamed, `The name of ${owner}`, "text, unless it has a label", name);
    expectArgument(typeof (render ?? Object) === "function", `The option render of ${owner}`, "a function", render);
    if (format !== undefined && typeof format !== "function")
      expectChoice(`The option format of ${owner}, unless it is a function,`, DATE_STYLES, format);
    if (only !== undefined) expectChoice(`The option only of ${owner}`, ["label", "content"], only);
    return field;
  });
}
