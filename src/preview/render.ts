// Renders an example in each format of its view.
import type { Format, UnsafeValue } from "../runtime/program.js";
import type { ViewOptions } from "../views/options.js";
import { createViews } from "../views/views.js";
import { asDocument, isDocument, openingOf } from "./document.js";
import { causesOf, explain, inTime } from "./failure.js";
import { type GalleryItem, layoutsAround, type Variant } from "./items.js";
import type { Notice } from "./model.js";
import type { Loaded, Project } from "./project.js";

export const EXTENSIONS: Readonly<Record<Format, string>> = { html: ".html", text: ".txt", xml: ".xml" };

export type RenderedExample = { readonly format: Format; readonly notices: readonly Notice[] } & (
  | {
      readonly error?: undefined;
      readonly output: string;
      /** What a browser gets: the output, inside a document if it is a part of a page. */
      readonly page: string;
    }
  | { readonly error: string }
);

/** It never rejects. A view with no example has a result only if it is broken. */
export async function renderItem(project: Project, item: GalleryItem, variant: Variant): Promise<RenderedExample[]> {
  const { entry, example, options } = item;
  const failure = (format: Format, error: unknown): RenderedExample => ({ format, notices: [], error: explain(error) });
  if (entry.error) return [failure(entry.templates[0]?.format ?? "html", entry.error)];
  if (!example) return entry.templates.flatMap(({ format, error }) => (error ? failure(format, error) : []));
  const formats = new Set([...entry.templates.map(({ format }) => format), options.format ?? []].flat());
  const results: RenderedExample[] = [];
  for (const format of formats) {
    const result = inTime(`The example ${item.id}`, renderFormat(project, item, variant, format));
    results.push(await result.catch((error) => failure(format, rootOf(project, error))));
  }
  return results;
}

async function renderFormat(
  project: Project,
  item: GalleryItem,
  variant: Variant,
  format: Format,
): Promise<RenderedExample> {
  const { props = {}, options: own = {} } = item.example?.read() ?? {};
  const notices = new Map<string, Notice>();
  const onUnsafeValue = ({ value, expected, file, line, column }: UnsafeValue): void => {
    const title = `${file}:${line}:${column} rejected a value that is not a safe ${expected}`;
    notices.set(`${title} ${value}`, { title, detail: value });
  };
  const views = createViews(project.templates, { ...project.config, cache: false });
  const locale = variant.locale ?? own.locale;
  const layout = item.layout && (variant.layout ?? item.layout.on) ? item.layout.name : false;
  const options: ViewOptions = { ...own, locale, layout, format, onUnsafeValue };
  const output = await views.renderAsync(item.entry.name, props, options);
  if (format !== "html" || isDocument(output)) return { format, notices: [...notices.values()], output, page: output };

  // A part of a page needs the page's styles, so it borrows the start of its layout.
  const lender = lenderOf(project, item);
  let opening: string | undefined;
  try {
    const alone = { ...options, layout: false, fragment: undefined, onUnsafeValue() {} } as const;
    opening = lender && openingOf(await views.renderAsync(lender, props, alone));
  } catch (error) {
    const title = `The example has no styles, because ${lender} did not render`;
    notices.set(title, { title, detail: explain(rootOf(project, error)) });
  }
  const page = asDocument(output, opening, locale ?? project.config.locale ?? "en");
  return { format, notices: [...notices.values()], output, page };
}

/** The outermost layout. Where the config names none, the folder's usual or only layout is the default. */
function lenderOf(project: Project, { entry, layout }: GalleryItem): string | undefined {
  const layouts = project.folder.views.filter((view) => view.layout && view.format === "html").map(({ name }) => name);
  const usual = layouts.length === 1 ? layouts[0] : layouts.find((name) => name === "layouts/application");
  const template = entry.templates[0] as Loaded;
  return layoutsAround(project, template, layout?.name, project.config.layout ?? usual).at(-1);
}

/** If a render failed because a view does not compile, returns the error of that view, which has the code frame. */
function rootOf({ entries }: Project, error: unknown): unknown {
  const broken = new Set([...entries.values()].flatMap(({ templates }) => templates.map((one) => one.error)));
  return causesOf(error).find((cause) => cause !== undefined && broken.has(cause)) ?? error;
}
