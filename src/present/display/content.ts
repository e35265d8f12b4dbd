// The label and the content of one field.
import { html } from "../../html/html.js";
import { type Html, isHtml } from "../../runtime/html.js";
import { fieldLabel } from "../../views/field-label.js";
import { type DateStyle, type date, dateTime } from "../formatters/dates.js";
import { insideOf, naming, refuse } from "../formatters/formatter.js";
import { intl } from "../formatters/intl.js";
import { yesNo } from "../formatters/text.js";
import { readMember } from "../members.js";
import { isBlank, isList } from "../values.js";
import { lookUp, memberOf, settled } from "./lookup.js";
import type { AnyField, Text } from "./options.js";
import type { Setting } from "./setting.js";

export function labelOf({ name = "", label }: AnyField, setting: Setting): Text {
  const text = label ?? fieldLabel(setting.context, setting.scope, name);
  const wrap = setting.get("wrapLabel");
  // `wrapLabel` takes a string, so an Html label is left unchanged.
  return wrap && typeof text === "string" ? wrap(text) : text;
}

/** What to print, and what kind of thing that is. */
export interface Content {
  readonly kind: "value" | "list" | "blank";
  readonly printed: unknown;
}

/** Calls `show` with the content of a field. Returns a promise if the field's value is one. */
export function withContent(
  model: unknown,
  field: AnyField,
  setting: Setting,
  show: (content: Content) => Html,
): unknown {
  return settled(lookUp(model, field), (value) => {
    try {
      return show(contentOf(value, field, setting));
    } catch (error) {
      throw naming(`the field "${field.name ?? field.label}"`, error);
    }
  });
}

function contentOf(value: unknown, field: AnyField, setting: Setting): Content {
  const isMany = isList(value);
  const texts = (isMany ? [...value] : [value]).map((item) => textOf(item, field, setting));
  const items = texts.filter((text) => !isBlank(text));
  if (items.length === 0) {
    // The field's `orElse` comes first, then the formatter's, then that of the call or the app.
    const own = insideOf(field.format)?.run(null, setting.context, undefined);
    const printed =
      field.orElse ?? (own || setting.get("orElse")) ?? setting.context.t("lectern.blank", {}, "Not specified");
    return { kind: "blank", printed };
  }
  const list = setting.get("list") ?? "list";
  if (!isMany || field.render) return { kind: "value", printed: html`${items}` };
  if (list !== "list") return { kind: "value", printed: html`${joined(items, list, setting.context.locale)}` };
  const elements = items.map((item) => setting.element("item", "li", {}, item));
  return { kind: "list", printed: setting.element("list", "ul", {}, elements) };
}

const sentences = /* @__PURE__ */ intl("ListFormat", {});

function joined(items: readonly unknown[], list: "sentence" | { readonly join: Text }, locale: string): unknown[] {
  if (list !== "sentence") return items.flatMap((item, index) => (index > 0 ? [list.join, item] : [item]));
  // Some languages pick their "and" by the word that follows, so Intl gets the real text of each item that is a string.
  const parts = sentences(locale).formatToParts(items.map((item) => (typeof item === "string" ? item : "-")));
  let next = 0;
  return parts.map(({ type, value }) => (type === "element" ? items[next++] : value));
}

const NAMING_MEMBERS = ["name", "title", "label", "login"];
const YES_NO = /* @__PURE__ */ yesNo();
const dates = new Map<DateStyle | undefined, ReturnType<typeof date>>();

/** Formats one value, or one item of a list. */
function textOf(item: unknown, { format, render }: AnyField, setting: Setting): unknown {
  const { context } = setting;
  if (isBlank(item)) return "";
  if (format === undefined || render) return plainly(item, setting);
  if (typeof format === "string") return dateIn(format)(item as Date, context);
  const inside = insideOf(format);
  return plainly(inside ? inside.run(item, context, undefined) : format(item as object), setting);
}

function dateIn(style?: DateStyle): ReturnType<typeof date> {
  const format = dates.get(style) ?? dateTime(style);
  dates.set(style, format);
  return format;
}

/** Formats a value by its type. `isName` is true for the name of a related model, which cannot be another model. */
function plainly(value: unknown, setting: Setting, isName = false): unknown {
  if (isBlank(value)) return "";
  if (typeof value === "string" || isHtml(value)) return value;
  if (typeof value === "bigint" || Number.isFinite(value)) return `${value}`;
  if (typeof value === "boolean") return YES_NO(value, setting.context);
  if (value instanceof Date) return dateIn()(value, setting.context);
  if (typeof value !== "object" || isName || isList(value))
    return refuse(value, "text, a number, a boolean, a date or Html");
  const using = [setting.get("using") ?? NAMING_MEMBERS].flat();
  const member = using.map((name) => memberOf(value, name)).find(Boolean);
  if (member) return plainly(readMember(value, member), setting, true);
  const text = typeof value?.toString === "function" ? String(value) : "[object Object]";
  return /^\[object .*\]$/.test(text)
    ? refuse(value, `it to have ${using.join(" or ")}. Set the option using or format`)
    : text;
}
