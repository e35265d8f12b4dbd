// The markup of each control.

import { wrongControl } from "../diagnostics/catalogue/forms.js";
import { LecternError } from "../diagnostics/errors.js";
import { html } from "../html/html.js";
import { tag } from "../html/tag.js";
import { attributeKind } from "../runtime/attribute-kinds.js";
import type { Html } from "../runtime/html.js";
import { defaultType, inputValue } from "./input-value.js";
import { isList } from "./schema/field.js";
import type { ShownField } from "./shown-field.js";

/** The attributes written in a template's tag, which are passed to the HTML element. */
export type Given = Readonly<Record<string, string | undefined>>;

export function input(shown: ShownField, given: Given): Html {
  const multiple = isList(shown.field);
  const type = given.type?.toLowerCase() ?? defaultType(shown);
  if (type === "radio" || (type === "checkbox" && multiple)) return button(shown, type, given);
  if (type === "file") return tag("input", control(shown, { type, multiple }, given));
  if (multiple && shown.scalar.kind !== "object") {
    // One input for each item, and an empty one for the next.
    return html`${[...shown.items, ""].map((item, index) => textInput(shown, type, item, given, index > 0))}`;
  }
  expectScalar("input", shown);
  if (type !== "checkbox") return textInput(shown, type, shown.value, given, false);
  const checked = shown.ticked === true || (given.value !== undefined && shown.text === `${given.value}`);
  return tag("input", control(shown, { type, value: "true", checked }, given));
}

function textInput(shown: ShownField, type: string, value: unknown, given: Given, repeated: boolean): Html {
  const { day, ...own } = inputValue(shown, type, value);
  const attributes = control(shown, own, { ...given, type: own.type });
  const visible = tag("input", repeated ? { ...attributes, id: undefined } : attributes);
  if (day === undefined) return visible;
  const { name, form, disabled } = attributes;
  return html`${visible}${tag("input", { type: "hidden", name, value: day, form, disabled })}`;
}

/** One radio button, or one check box of a list, for a page that lays the choices out itself. */
function button(shown: ShownField, type: string, given: Given): Html {
  const isRadio = type === "radio";
  if (isRadio) expectScalar("input", shown);
  if (given.value === undefined) {
    refuse("input", shown, `${isRadio ? "radios" : "checkboxes"}.${shown.key}, or value=… for a single button`);
  }
  const { id, value, chosen } = shown.choice(given.value);
  const attributes = control(shown, { id, type, value, checked: chosen }, { ...given, value });
  // ARIA does not allow aria-invalid on a single radio button.
  return tag("input", isRadio ? { ...attributes, "aria-invalid": undefined } : attributes);
}

/** The label of a field or, with `value`, of one of its buttons. `content` follows the text. */
export function label(shown: ShownField, { text, value, ...given }: Given, ...content: unknown[]): Html {
  const target = value === undefined ? shown : shown.choice(value);
  return tag("label", { for: target.id, ...given }, text ?? target.label, ...content);
}

export function textarea(shown: ShownField, given: Given): Html {
  expectScalar("textarea", shown);
  return tag("textarea", control(shown, {}, given), shown.text);
}

export function select(shown: ShownField, { prompt, ...given }: Given): Html {
  const { choices, field } = shown;
  const multiple = isList(field);
  const options = choices.map(({ value, label, chosen }) => tag("option", { value, selected: chosen }, label));
  // Without an empty option, a browser would choose the first for the visitor.
  const canBeEmpty =
    ((field.optional || field.undefinable) && !field.default) ||
    field.nullable ||
    !choices.some(({ chosen }) => chosen);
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
  // A plain attribute is a string, and `disabled="false"` would disable the control.
  const passed = Object.entries(given).map(([name, value]) => [
    name,
    attributeKind("input", name.toLowerCase()) === "boolean" && typeof value === "string" ? value !== "false" : value,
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
