// The things that the gallery lists: each example, and each view that has none.
import { type Example, isPartial } from "../node/previews/examples.js";
import { digestOf } from "../views/cache/digest.js";
import { layoutsOf } from "../views/layouts.js";
import type { ViewOptions } from "../views/options.js";
import { TEMPLATES } from "../views/templates.js";
import type { GalleryEntry, Loaded, Project } from "./project.js";

export interface GalleryItem {
  /** `ui/button/primary`, or `ui/button/` for a view with no example. */
  readonly id: string;
  /** A form of the id that is safe as a file name. */
  readonly key: string;
  readonly entry: GalleryEntry;
  readonly example: Example | undefined;
  /** The example's props and options. Both are empty if it cannot be read. */
  readonly props: object;
  readonly options: ViewOptions;
  /** The layout that the switch turns on, as the option of a render, and whether it starts on. */
  readonly layout: { readonly name: string | undefined; readonly on: boolean } | undefined;
}

/** The switches that change a render. One that is undefined is left to the example. */
export interface Variant {
  readonly locale: string | undefined;
  readonly layout: boolean | undefined;
}

export function itemsOf(project: Project): GalleryItem[] {
  return [...project.entries.values()].flatMap((entry) => {
    const examples = entry.examples.length > 0 && !entry.error ? entry.examples : [undefined];
    return examples.map((example) => {
      const id = `${entry.name}/${example?.name ?? ""}`;
      const { props = {}, options = {} } = attempt(() => example?.read()) ?? {};
      const layout = example && layoutOf(project, entry, options);
      return { id, key: digestOf([id]).slice(0, 16), entry, example, props, options, layout };
    });
  });
}

function layoutOf(
  project: Project,
  { templates }: GalleryEntry,
  { layout, fragment }: ViewOptions,
): GalleryItem["layout"] {
  const name = layout || undefined;
  // A layout that cannot be found keeps its switch, so that the render can say what is wrong.
  const has = templates.some((template) => attempt(() => layoutsAround(project, template, name).length) !== 0);
  if (!has || fragment !== undefined) return undefined;
  return { name, on: layout === undefined ? !templates.some(isPartial) : layout !== false };
}

/** The names of a template's layouts, the innermost first. */
export function layoutsAround(
  { templates, config }: Project,
  { name, format }: Loaded,
  asked: string | undefined,
  fallback = config.layout,
): string[] {
  const library = templates[TEMPLATES]();
  return layoutsOf(library.find(name, format, true), library, asked, fallback).map((layout) => layout.name);
}

/** The locales that the config and the examples name. */
export function localesOf({ config }: Project, items: readonly GalleryItem[]): string[] {
  const { locale = "en", translations } = config;
  const translated = typeof translations === "object" ? Object.keys(translations) : [];
  return [...new Set([locale, ...translated, ...items.flatMap(({ options }) => options.locale ?? [])])];
}

/** A link to an item in the gallery. */
export function hrefOf(id: string): string {
  return `#/${encodePath(id)}`;
}

export function encodePath(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}

/** For a question whose failure a render reports. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
