import { checkOptionNames } from "../../diagnostics/options.js";
import { tag } from "../../html/tag.js";
import type { Html } from "../../runtime/html.js";
import { isPromise, silence } from "../../runtime/writer.js";
import { expectArgument, expectChoice } from "../values.js";
import { type Content, labelOf, withContent } from "./content.js";
import { expectField } from "./lookup.js";
import { type AnyField, checkLook, type DisplayOptions, fieldsOf, SHARED, SHOW_PARTS } from "./options.js";
import { Setting } from "./setting.js";

/** The options of `showFor`. */
export interface ShowOptions extends DisplayOptions {
  /** Default: `"blocks"`. */
  readonly as?: "blocks" | "dl" | undefined;
}

export function show(defaults: ShowOptions, model: unknown, given: unknown, options: ShowOptions): Html {
  silence(model);
  const isModel = typeof model === "object" && model !== null && !isPromise(model);
  expectArgument(isModel, "The first argument of showFor", "a model or a presenter", model);
  checkOptionNames("showFor", options, [...SHARED, "as"]);
  checkLook("showFor", options, SHOW_PARTS);
  const form = options.as ?? defaults.as ?? "blocks";
  expectChoice("The option as", ["blocks", "dl"], form);
  const setting = Setting.of(defaults, options, model);
  const fields = fieldsOf("showFor", given);
  for (const field of fields) if (field.only !== "label") expectField([model], field);
  const printed = fields.map((field) => showField(model, field, setting.with(field), form === "dl"));
  return setting.element("container", form === "dl" ? "dl" : "div", { class: "show-for" }, printed);
}

function showField(model: unknown, field: AnyField, setting: Setting, isList: boolean): unknown {
  const label = (): Html =>
    setting.element("label", isList ? "dt" : "strong", { class: "label" }, labelOf(field, setting));
  if (field.only === "label") return label();
  return withContent(model, field, setting, ({ kind, printed }: Content) => {
    // HTML does not allow a list inside a span.
    const usual = isList ? "dd" : kind === "list" ? "div" : "span";
    const content = setting.element("content", usual, { class: ["content", kind === "blank" && "blank"] }, printed);
    if (field.only === "content") return content;
    const separator = isList ? undefined : (setting.get("separator") ?? tag("br"));
    const own = { class: ["field", field.name && `field-${field.name.replace(/\?$/, "").replace(/[.\s]/g, "-")}`] };
    return setting.element("wrapper", !isList && "div", own, label(), separator, content);
  });
}
