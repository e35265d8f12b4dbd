// The files around one template: its presenter, those of its blocks, and its partials.
//
// TypeScript does not ask for a template again when another file appears, but it does retry a failed import. So where
// a file is missing, these methods return the paths at which it would usually be created.

import { basename, dirname, extname, join } from "node:path";
import type { Neighbours } from "../../compiler/bind/views.js";
import type { Folder, ViewFile } from "../../node/folder.js";
import { type Home, presentersAt, type TemplateFile, templatesAt, viewAt, viewsNamed } from "../../node/locate.js";
import { inFormat, nearestPresenter } from "../../views/names.js";

export interface FolderListing {
  readonly presenters: Folder["presenters"];
  /** The formats of each view, by its name. */
  readonly views: ReadonlyMap<string, readonly TemplateFile[]>;
}

export function listingOf(home: Home): FolderListing {
  const views = new Map<string, TemplateFile[]>();
  for (const view of templatesAt(home)) views.set(view.name, [...(views.get(view.name) ?? []), view]);
  return { presenters: presentersAt(home).presenters, views };
}

export class Surroundings {
  readonly view: ViewFile;
  readonly neighbours: Neighbours;

  constructor(
    path: string,
    readonly home: Home,
    readonly listing: FolderListing,
  ) {
    this.view = viewAt(path, home, listing.presenters);
    const names = { has: (name: string) => this.partial(name) !== undefined, keys: () => listing.views.keys() };
    this.neighbours = { name: this.view.name, names, allowed: true };
  }

  /** The template that a `render` tag in this one finds. Outside a views folder, the listing has no subfolders. */
  partial(name: string): TemplateFile | undefined {
    const found = this.listing.views.get(name) ?? (this.home.loose ? viewsNamed(this.home, name) : []);
    return inFormat(found, this.view.format);
  }

  /** The usual paths for a partial that does not exist yet. */
  expectedPartials(name: string): string[] {
    const file = basename(name) + extname(this.view.path);
    return [`_${file}`, file].map((one) => join(this.home.root, dirname(name), one));
  }

  /** The presenter file of a view, or the usual paths for one. */
  presentersOf(name: string): [string, ...string[]] {
    const found = this.listing.presenters.get(name);
    const stem = basename(name);
    return found ? [found] : [this.#expectedPresenter(name, stem), this.#expectedPresenter(name, `_${stem}`)];
  }

  /** The files that may hold the presenter of a block, in the order in which they are tried. */
  blockPresenters(keys: readonly string[]): string[] {
    return [
      ...new Set([...this.existingPresenters(keys), this.#expectedPresenter(this.view.name, keys[1] ?? keys[0])]),
    ];
  }

  /** Those of `blockPresenters` that exist. */
  existingPresenters(keys: readonly string[]): string[] {
    const files = new Set<string>();
    // Only the types can tell whether a file has a class, so this rejects each file in order to see them all.
    const note = (name: string): boolean => {
      const file = this.listing.presenters.get(name);
      if (file) files.add(file);
      return false;
    };
    for (const key of keys) nearestPresenter(this.view.name, key, note);
    return [...files];
  }

  #expectedPresenter(beside: string, stem: string | undefined): string {
    return join(this.home.presentersDir ?? this.home.root, dirname(beside), `${stem}.presenter.ts`);
  }
}
