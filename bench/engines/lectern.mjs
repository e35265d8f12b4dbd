// Compiled at run time. Each render makes the page's presenter, and one for each item.
import { readFileSync } from "node:fs";
import * as lectern from "../../dist/index.js";
import { loadTemplates } from "../../dist/node.js";

export const VIEWS = new URL("../views/", import.meta.url);

/** The pages that need other views. */
export const IN_FOLDER = ["layout", "shop"];

/** The source of a page, and the class of its presenter. */
export async function viewOf(page) {
  const { default: Presenter } = await import(new URL(`${page}.presenter.js`, VIEWS));
  return { source: readFileSync(new URL(`${page}.lectern`, VIEWS), "utf8"), Presenter };
}

/** Each page gets a function of its own, as each route of an app has. V8 would not specialise one that all pages share. */
export function routeOf(render, template, Presenter) {
  return new Function(
    "render",
    "template",
    "Presenter",
    `return (data) => render(template, new Presenter(data)); // ${serial++}`,
  )(render, template, Presenter);
}

let serial = 0;

/** `way` is `render` or `renderBytes`. */
export async function prepare(page, way = "render") {
  if (IN_FOLDER.includes(page)) {
    const render = lectern.createViews(await loadTemplates(VIEWS))[way];
    return (data) => render(page, data);
  }
  const { source, Presenter } = await viewOf(page);
  return routeOf(lectern[way], lectern.compile(source, Presenter), Presenter);
}
