// `showFor` and `tableFor`, with and without an app's defaults.
import { checkOptionNames } from "../../diagnostics/options.js";
import type { Html } from "../../runtime/html.js";
import { checkLook, type Field, SHARED, SHOW_PARTS, TABLE_PARTS } from "./options.js";
import { type ShowOptions, show } from "./show-for.js";
import { OF_TABLES, type TableOptions, table } from "./table-for.js";

/** Prints a model's fields with their labels, as blocks or as a definition list. */
export function showFor<Model extends object>(
  model: Model,
  fields: NoInfer<readonly Field<Model>[]>,
  options: ShowOptions = {},
): Html {
  return show({}, model, fields, options);
}

/** Prints a table with a row for each model. */
export function tableFor<Row extends object>(
  rows: Iterable<Row> | null | undefined,
  columns: NoInfer<readonly Field<Row>[]>,
  options: TableOptions<NoInfer<Row>> = {},
): Html {
  return table({}, rows, columns, options);
}

type Defaults = ShowOptions & Pick<TableOptions, "empty" | "headerWhenEmpty">;

/**
 * Returns a `showFor` and a `tableFor` with these defaults. Put the `tags` and `attributes` for tables under `table`.
 */
export function createDisplay(
  defaults: Defaults & { readonly table?: Pick<TableOptions, "tags" | "attributes"> | undefined },
): { readonly showFor: typeof showFor; readonly tableFor: typeof tableFor } {
  checkOptionNames("createDisplay", defaults, [...SHARED, ...OF_TABLES, "as", "table"]);
  const { table: ofTables = {}, ...forShow } = defaults;
  checkOptionNames("The option table", ofTables, ["tags", "attributes"]);
  const forTables = { ...forShow, tags: ofTables.tags, attributes: ofTables.attributes };
  checkLook("createDisplay", forShow, SHOW_PARTS);
  checkLook("createDisplay", forTables, TABLE_PARTS);
  return {
    showFor: (model, fields, options = {}) => show(forShow, model, fields, options),
    tableFor: (rows, columns, options = {}) => table(forTables, rows, columns, options),
  };
}
