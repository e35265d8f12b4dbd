import { checkOptionNames } from "../../diagnostics/options.js";
import { tag } from "../../html/tag.js";
import type { AttributeValues } from "../../runtime/attrs.js";
import type { Html } from "../../runtime/html.js";
import { humanize } from "../../views/humanize.js";
import { expectArgument, itemsOf } from "../values.js";
import { labelOf, withContent } from "./content.js";
import { expectField } from "./lookup.js";
import { type AnyField, checkLook, type DisplayOptions, fieldsOf, SHARED, TABLE_PARTS, type Text } from "./options.js";
import { Setting } from "./setting.js";

/** The options of `tableFor`. */
export interface TableOptions<Row = never> extends DisplayOptions {
  /**
   * The message for no rows. Default: "No entries found", translated under `tables.<scope>.empty` or `lectern.empty`.
   */
  readonly empty?: Text | undefined;
  /** With no rows, keeps the table and its header, and puts the message in a cell. */
  readonly headerWhenEmpty?: boolean | undefined;
  /** Rows for the footer, unless the table is empty. Each is an array of cells, or one value that spans all columns. */
  readonly extraRows?: readonly unknown[] | undefined;
  /** More attributes for each row. `index` counts from 0. */
  readonly rowAttributes?: ((row: Row, index: number) => AttributeValues | undefined) | undefined;
}

export const OF_TABLES = ["empty", "headerWhenEmpty"];

export function table<Row>(
  defaults: TableOptions,
  given: Iterable<Row> | null | undefined,
  list: unknown,
  options: TableOptions<Row>,
): Html {
  checkOptionNames("tableFor", options, [...SHARED, ...OF_TABLES, "extraRows", "rowAttributes"]);
  checkLook("tableFor", options, TABLE_PARTS);
  const { rowAttributes = (): undefined => undefined } = options;
  expectArgument(typeof rowAttributes === "function", "The option rowAttributes", "a function", rowAttributes);
  const rows = itemsOf(given, "The first argument of tableFor");
  for (const [index, row] of rows.entries()) {
    expectArgument(typeof row === "object" && row !== null, `Row ${index + 1} of tableFor`, "an object", row);
  }
  const setting = Setting.of(defaults, options, rows[0]);
  const columns = fieldsOf("tableFor", list).map((field) => ({ field, own: setting.with(field) }));
  for (const { field } of columns) expectField(rows, field);
  const wide = { colspan: Math.max(columns.length, 1) };

  const headers = columns.map(({ field, own }) =>
    own.element("label", "th", { scope: "col" }, field.only === "content" ? "" : labelOf(field, own)),
  );
  const whole = (body: unknown, foot: readonly Html[] = []): Html =>
    setting.element(
      "table",
      "table",
      {},
      tag("thead", null, tag("tr", null, headers)),
      tag("tbody", null, body),
      foot.length > 0 ? tag("tfoot", null, foot) : null,
    );

  if (rows.length === 0) {
    const message = options.empty ?? defaults.empty ?? emptyMessage(setting);
    const text = setting.element("empty", "p", { class: "empty" }, message);
    return (options.headerWhenEmpty ?? defaults.headerWhenEmpty) ? whole(tag("tr", null, tag("td", wide, text))) : text;
  }
  const body = rows.map((row, index) => {
    const cells = columns.map(({ field, own }) => cellOf(row, field, own));
    const own = setting.with({ attributes: { row: rowAttributes(row, index) } });
    return own.element("row", "tr", { class: index % 2 === 0 ? "odd" : "even" }, cells);
  });
  const foot = itemsOf(options.extraRows, "The option extraRows").map((extra) => {
    const cells = Array.isArray(extra) ? extra.map((cell) => tag("td", null, cell)) : tag("td", wide, extra);
    return tag("tr", null, cells);
  });
  return whole(body, foot);
}

/** A translation may print the model's name, as in "No {model} found". */
function emptyMessage({ context, scope }: Setting): string {
  const model =
    scope === undefined ? context.t("lectern.entry", {}, "Entry") : context.t(`models.${scope}`, {}, humanize(scope));
  const general = context.t("lectern.empty", { model }, "No entries found");
  return scope === undefined ? general : context.t(`tables.${scope}.empty`, { model }, general);
}

function cellOf(row: unknown, field: AnyField, setting: Setting): unknown {
  if (field.only === "label") return setting.element("content", "td", {});
  return withContent(row, field, setting, ({ kind, printed }) =>
    setting.element("content", "td", { class: kind === "blank" && "blank" }, printed),
  );
}
