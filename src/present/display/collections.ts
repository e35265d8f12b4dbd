// Lists of presenters, and pagination.
import { checkOptionNames } from "../../diagnostics/options.js";
import { html } from "../../html/html.js";
import { tag } from "../../html/tag.js";
import type { Context } from "../../presenter/context.js";
import type { AttributeValues } from "../../runtime/attrs.js";
import type { Html } from "../../runtime/html.js";
import { whole } from "../formatters/formatter.js";
import { isModelPresenter } from "../model/brand.js";
import type { ModelPresenter } from "../model/presenter.js";
import { expectArgument, expectChoice, expectCount, itemsOf } from "../values.js";

const ITEM_TAGS = { ul: "li", ol: "li", div: "div", table: "tr" } as const;

interface ListOptions {
  /** Default: `"ul"`. In a table, each view prints the cells of a row. */
  readonly as?: keyof typeof ITEM_TAGS | undefined;
  /** More props for each view. */
  readonly props?: object | undefined;
  readonly attributes?: AttributeValues | undefined;
  /** What to print if there are no items. Default: nothing. */
  readonly empty?: string | Html | undefined;
}

/** Prints a list. Each item is a presenter's `renderAs(view)`, so each kind of model can have its own template. */
export function listFor(
  presenters: Iterable<ModelPresenter> | null | undefined,
  view: string,
  options: ListOptions = {},
): Html {
  checkOptionNames("listFor", options, ["as", "props", "attributes", "empty"]);
  const { as = "ul", props, attributes, empty } = options;
  expectChoice("The option as", Object.keys(ITEM_TAGS), as);
  const items = itemsOf(presenters, "The first argument of listFor").map((item, index) => {
    expectArgument(isModelPresenter(item), `Item ${index + 1} of listFor`, "a presenter, as from presentEach", item);
    return tag(ITEM_TAGS[as], null, item.renderAs(view, props));
  });
  if (items.length === 0) return html`${empty}`;
  return tag(as, attributes, as === "table" ? tag("tbody", null, items) : items);
}

interface PageOptions {
  /** The page number, from 1. It may come straight from a query string. An invalid value selects the nearest page. */
  readonly page?: unknown;
  /** Default: 25. */
  readonly perPage?: number | undefined;
}

/** One page of a list. Its items are `list.slice(offset, end)`. */
export interface Page {
  readonly page: number;
  readonly pages: number;
  readonly offset: number;
  readonly end: number;
}

/** Returns the bounds of a page, for `slice` or a query. `count` is the total number of items. */
export function paginate(count: number | bigint | string, options: PageOptions = {}): Page {
  checkOptionNames("paginate", options, ["page", "perPage"]);
  const { page: asked, perPage = 25 } = options;
  const total = /^\d+$/.test(String(count)) ? Number(count) : (count as number);
  expectCount("The total for paginate", total, 0);
  expectCount("The option perPage", perPage, 1);
  const pages = Math.max(Math.ceil(total / perPage), 1);
  const wanted = typeof asked === "string" || typeof asked === "number" ? Math.trunc(Number(asked)) : 1;
  const page = Math.min(Math.max(wanted || 1, 1), pages);
  return { page, pages, offset: (page - 1) * perPage, end: Math.min(page * perPage, total) };
}

interface PaginationOptions {
  /** For the translations under `lectern`: `pagination`, `previous` and `next`. */
  readonly context?: Partial<Context> | undefined;
  /** How many pages show on each side of the current one. Default: 2. */
  readonly window?: number | undefined;
}

/** Prints links to the first, the last and the nearby pages. Prints nothing if there is only one page. */
export function paginationFor(
  { page, pages }: Pick<Page, "page" | "pages">,
  href: (page: number) => string | URL,
  options: PaginationOptions = {},
): Html {
  checkOptionNames("paginationFor", options, ["context", "window"]);
  const { window = 2 } = options;
  expectCount("The number of pages", pages, 1);
  expectCount("The page", page, 1, pages);
  expectCount("The option window", window, 0);
  expectArgument(typeof href === "function", "The second argument of paginationFor", "a function", href);
  if (pages === 1) return html``;
  const context = whole(options.context);
  const word = (key: string, fallback: string): string => context.t(`lectern.${key}`, {}, fallback);
  const links: Html[] = [];
  if (page > 1) links.push(tag("a", { href: href(page - 1), rel: "prev" }, word("previous", "Previous")));
  let last = 0;
  for (const number of shownPages(page, pages, window)) {
    if (number > last + 1) links.push(html`<span class="gap">…</span>`);
    links.push(tag("a", { href: href(number), "aria-current": number === page ? "page" : null }, number));
    last = number;
  }
  if (page < pages) links.push(tag("a", { href: href(page + 1), rel: "next" }, word("next", "Next")));
  const spaced = links.flatMap((link, index) => (index > 0 ? [" ", link] : [link]));
  return tag("nav", { class: "pagination", "aria-label": word("pagination", "Pagination") }, spaced);
}

function shownPages(page: number, pages: number, window: number): Set<number> {
  // A gap that would hide one page shows that page instead.
  const first = page - window <= 3 ? 1 : page - window;
  const last = page + window >= pages - 2 ? pages : page + window;
  return new Set([1, ...Array.from({ length: last - first + 1 }, (_, index) => first + index), pages]);
}
