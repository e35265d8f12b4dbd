// The gallery of one state of a project. The server and the static export differ only in where its pages are.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { sourceReader } from "../node/build/sources.js";
import { readFolder } from "../node/folder.js";
import { displayPath } from "../node/paths.js";
import type { Format } from "../runtime/program.js";
import { compileTemplates } from "../views/compile.js";
import { createViews, type Views } from "../views/views.js";
import { callsIn, type RecordedCall } from "./calls.js";
import { listing } from "./highlight.js";
import { type GalleryItem, hrefOf, itemsOf, localesOf, type Variant } from "./items.js";
import type { Listing, Pane, Panel, Related, Shell } from "./model.js";
import type { Loaded, Project } from "./project.js";
import { propRows, propsOf, starterFor } from "./props.js";
import type { RenderedExample } from "./render.js";
import { treeOf } from "./tree.js";

/** The folder of the gallery's own files, in a URL and in an export. Some hosts hide a name that starts with `_`. */
export const OWN = "lectern-gallery";
export const ASSETS = ["gallery.css", "gallery.js"];

const FORMAT_NAMES: Readonly<Record<Format, string>> = { html: "HTML", text: "Text", xml: "XML" };

export function ownFile(name: string): string {
  return join(dirname(createRequire(import.meta.url).resolve("#gallery")), name);
}

let views: Views<{ index: Shell; panel: Panel }> | undefined;

function ownViews(): NonNullable<typeof views> {
  if (views) return views;
  const sources = readFolder(ownFile("views")).views.map(({ name, path }) => [name, readFileSync(path, "utf8")]);
  const templates = compileTemplates(Object.fromEntries(sources), { partials: true, trimBlockLines: true });
  views = createViews(templates, { cache: false }) as NonNullable<typeof views>;
  return views;
}

export class Gallery {
  readonly items: readonly GalleryItem[];
  readonly locales: readonly string[];
  #calls: RecordedCall[] | undefined;

  constructor(readonly project: Project) {
    this.items = itemsOf(project);
    this.locales = localesOf(project, this.items);
  }

  get summary(): string {
    const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;
    const names = new Set(this.project.folder.views.map(({ name }) => name));
    return `${count(this.items.filter(({ example }) => example).length, "example")} of ${count(names.size, "view")}`;
  }

  shell(version?: string): string {
    const { project, items, summary } = this;
    const title = displayPath(project.folder.roots[0] as string)
      .split("/")
      .slice(-2)
      .join("/");
    const locales = this.locales.length > 1 ? [...this.locales] : [];
    return ownViews().render("index", { title, summary, branches: treeOf(project, items), locales, version });
  }

  /**
   * The settings of the switches, by the file name of the panel that shows them. The gallery's script makes the same
   * names: the item's key, the place of the locale in its list, and the layout's switch.
   */
  panelsOf({ key, example, layout, options }: GalleryItem): Map<string, Variant> {
    const own = options.locale ?? this.project.config.locale ?? "en";
    const layouts = layout ? [layout.on, !layout.on] : [undefined];
    const entries = this.locales.flatMap((locale, index) =>
      layouts.map((on) => {
        const name = `${key}-${index}-${on ? "on" : "off"}.js`;
        const variant = {
          locale: locale === own || !example ? undefined : locale,
          layout: on === layout?.on ? undefined : on,
        };
        return [name, variant] as const;
      }),
    );
    return new Map(entries);
  }

  /** A panel is a script, because a page that is opened as a file cannot fetch anything else. */
  panel(
    name: string,
    item: GalleryItem,
    results: readonly RenderedExample[],
    address: (format: Format) => string,
  ): string {
    const { entry, example } = item;
    const declared = propsOf(this.project, entry);
    const outputs = results.filter((result) => result.error === undefined);
    const [first] = outputs;
    const [template] = entry.templates;
    const panel: Panel = {
      view: entry.name,
      example: example?.name ?? "",
      description: example?.description ?? "",
      alone: first && address(first.format),
      panes: results.map((result) => paneOf(result, address)),
      starter: template && results.length === 0 ? starterFor(template, declared) : undefined,
      notices: results.flatMap(({ notices }) => notices),
      outputs: outputs.map(({ format, output }) =>
        listing(FORMAT_NAMES[format], output, { markup: format !== "text" }),
      ),
      templates: entry.templates.map(listingOf),
      ...propRows(declared, item.props),
      callers: this.#related("to", "from", entry.name),
      callees: this.#related("from", "to", entry.name),
    };
    return `showPanel(${JSON.stringify(name)}, ${JSON.stringify(ownViews().render("panel", panel))});\n`;
  }

  #related(own: "from" | "to", other: "from" | "to", name: string): Related[] {
    this.#calls ??= callsIn(this.project);
    return this.#calls
      .filter((call) => call[own] === name)
      .map((call) => {
        const item = this.items.find(({ entry }) => entry.name === call[other]) as GalleryItem;
        return { name: call[other], href: hrefOf(item.id), how: call.how };
      });
  }
}

function paneOf(result: RenderedExample, address: (format: Format) => string): Pane {
  const { format, error } = result;
  const pane = { format, error, src: undefined, text: undefined };
  if (result.error !== undefined) return pane;
  return format === "html" ? { ...pane, src: address(format) } : { ...pane, text: result.output };
}

function listingOf({ path, syntax, format }: Loaded): Listing {
  const tags = syntax === "fill" ? undefined : syntax;
  return listing(displayPath(path), sourceReader()(path) ?? "", { tags, markup: format !== "text" });
}
