// The entry point `lectern/present`: model presenters, formatters, and helpers for lists and tables.
// Most of the types are exported so that tsc can name them in the declarations of an exported presenter.

export { listFor, type Page, paginate, paginationFor } from "./present/display/collections.js";
export { createDisplay, showFor, tableFor } from "./present/display/display.js";
export type { Field } from "./present/display/options.js";
export type { ShowOptions } from "./present/display/show-for.js";
export type { TableOptions } from "./present/display/table-for.js";
export { type DateStyle, date, dateTime, time, timeAgo } from "./present/formatters/dates.js";
export { type Formatter, formatter } from "./present/formatters/formatter.js";
export type { DateValue } from "./present/formatters/moments.js";
export { type Amount, currency, number, percentage } from "./present/formatters/numbers.js";
export { sentence, trim, truncate, yesNo } from "./present/formatters/text.js";
export { inline } from "./present/inline.js";
export { from, many, one } from "./present/model/entries.js";
export { registerPresenter } from "./present/model/find.js";
export { type PresentOptions, present, presentEach } from "./present/model/present.js";
export type { ModelPresenter } from "./present/model/presenter.js";
export { presents } from "./present/model/presents.js";
export type { NestedEntry, PresentsClass, RenamedEntry } from "./present/model/types.js";
