// The markup of each control.

import { wrongControl } from "../diagnostics/catalogue/forms.js";
import { LecternError } from "../diagnostics/errors.js";
import { html } from "../html/html.js";
import { tag } from "../html/tag.js";
import { attributeKind } from "../runtime/attribute-kinds.js";
import type { Html } from "../runtime/html.js";
import { type Field, isList } from "./schema/field.js";
import type { ShownField } from "./shown-field.js";

/** The attributes of a tag, which go to its element. */
export type Given = Readonly<Record<string, string | undefined>>;

const TYPES: Readonly<Record<string, string>> = {
  number: "number",
  integer: "number",
  bigint: "number",
  boolean: "checkbox",
  date: "date",
  file: "file",
  email: "email",
  uri: "url",
};

export function input(shown: ShownField, given: Given): Html {
  const multiple = isList(shown.field);
  const field = (multiple && shown.field.item?.()) || shown.field;
  const type = given.type?.toLowerCase() ?? typeOf(shown, field);
  if (type === "radio") refuse("input", shown, `radios.${shown.key}`);
  if (type === "checkbox" && multiple) refuse("input", shown, `checkboxes.${shown.key}`);
  if (type === "file") return tag("input", control(shown, { type, multiple }, given));
  if (multiple && field.kind !== "object") return html`${inputs(shown, type, given)}`;
  expectScalar("input", shown);
  if (type === "checkbox") {
    const checked = shown.ticked === true || (given.value !== undefined && shown.text() === given.value);
    return tag("input", control(shown, { type, value: "true", checked }, given));
  }
  const value = type === "password" ? undefined : shown.text(type) || undefined;
  return tag("input", control(shown, { type, value, step: stepOf(field, type, value) }, given));
}

/** One input for each item of a list, and an empty one for the next. */
function inputs(shown: ShownField, type: string, given: Given): Html[] {
  const step = stepOf(shown.field.item?.() ?? shown.field, type);
  return [...shown.items, ""].map((item, index) => {
    const value = type === "password" ? undefined : shown.text(type, item ?? "") || undefined;
    return tag("input", { ...control(shown, { type, value, step }, given), ...(index > 0 && { id: undefined }) });
  });
}

function typeOf(shown: ShownField, { kind, format = "" }: Field): string {
  // A date input would cut the time off, and saving the form would then change it.
  if (kind === "date" && shown.items.some(hasTime))
    return shown.state.hidden.definition.offset ? "datetime-local" : "text";
  return shown.secret ? "password" : (TYPES[kind === "string" ? format : kind] ?? "text");
}

function hasTime(value: unknown): boolean {
  return value instanceof Date ? value.getTime() % 86_400_000 !== 0 : /\d[T ]\d/.test(`${value}`);
}

/** Without it, a browser refuses fractions and seconds. */
function stepOf(field: Field, type: string, value = ""): string | undefined {
  const needed = type === "number" ? field.kind === "number" : type === "datetime-local" && value.length > 16;
  return needed ? "any" : undefined;
}

export function textarea(shown: ShownField, given: Given): Html {
  expectScalar("textarea", shown);
  return tag("textarea", control(shown, {}, given), shown.text());
}

export function select(shown: ShownField, { prompt, ...given }: Given): Html {
  const { choices, field } = shown;
  const multiple = isList(field);
  const options = choices.map(({ value, label, chosen }) => tag("option", { value, selected: chosen }, label));
  // Without an empty option, a browser would choose the first for the visitor.
  const canBeEmpty = (field.optional && !field.default) || field.nullable || !choices.some(({ chosen }) => chosen);
  const empty = !multiple && (canBeEmpty || prompt !== undefined) && tag("option", { value: "" }, prompt);
  return tag("select", control(shown, { multiple }, given), empty, options);
}

export function group(shown: ShownField, type: "radio" | "checkbox", { legend, ...given }: Given): Html {
  const isRadio = type === "radio";
  if (isRadio) expectScalar("radios", shown);
  else if (!isList(shown.field)) refuse("checkboxes", shown, `input.${shown.key} or radios.${shown.key}`);
  // ARIA allows aria-invalid on a group of radio buttons, and on a check box, but not the other way round.
  const { name, required, "aria-invalid": invalid, ...own } = control(shown, {}, given);
  const each = isRadio ? { required } : { "aria-invalid": invalid };
  const buttons = shown.choices.map(({ value, label, chosen }) =>
    tag("label", null, tag("input", { type, name, value, checked: chosen, ...each }), " ", label),
  );
  const role = isRadio ? { role: "radiogroup", "aria-invalid": invalid } : undefined;
  return tag("fieldset", { ...own, ...role }, tag("legend", null, legend ?? shown.label), buttons);
}

function control(shown: ShownField, own: Record<string, unknown>, given: Given): Record<string, unknown> {
  const invalid = shown.errors.length > 0;
  // A tag's attributes are all strings, and `disabled="false"` would disable.
  const passed = Object.entries(given).map(([name, value]) => [
    name,
    attributeKind("input", name.toLowerCase()) === "boolean" ? value !== "false" : value,
  ]);
  return {
    id: shown.id,
    name: shown.name,
    ...own,
    ...Object.fromEntries(passed),
    "aria-invalid": invalid ? "true" : undefined,
    "aria-describedby": [given["aria-describedby"], invalid && shown.errorId].filter(Boolean).join(" ") || undefined,
  };
}

export function expectScalar(component: string, shown: ShownField): void {
  const { field, key } = shown;
  if (field.kind === "object") refuse(component, shown, `the name of a field inside it, as in ${component}.${key}.…`);
  if (!isList(field)) return;
  refuse(component, shown, field.item?.().kind === "object" ? `the collection rows.${key}` : `checkboxes.${key}`);
}

export function refuse(component: string, shown: ShownField, instead: string): never {
  throw new LecternError(wrongControl(component, shown.key, instead));
}
