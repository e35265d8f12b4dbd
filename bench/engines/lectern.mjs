// Compiled at run time. Each render makes the page's presenter, and one for each item.
import { readFileSync } from "node:fs";
import { compile, createViews, render } from "../../dist/index.js";
import { loadTemplates } from "../../dist/node.js";

export const VIEWS = new URL("../views/", import.meta.url);

/** The source of a page, and the class of its presenter. */
export async function viewOf(page) {
  const { default: Presenter } = await import(new URL(`${page}.presenter.js`, VIEWS));
  return { source: readFileSync(new URL(`${page}.lectern`, VIEWS), "utf8"), Presenter };
}

export async function prepare(page) {
  if (page === "layout") {
    const views = createViews(await loadTemplates(VIEWS));
    return (data) => views.render(page, data);
  }
  const { source, Presenter } = await viewOf(page);
  const template = compile(source, Presenter);
  return (data) => render(template, new Presenter(data));
}
