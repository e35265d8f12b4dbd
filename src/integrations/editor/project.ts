// The options of one tsconfig, and the presenters that its templates find.
import { basename, dirname, join, resolve } from "node:path";
import { LRUCache } from "lru-cache";
import { describe, wrongArgument } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import { checkOptionNames } from "../../diagnostics/options.js";
import type { Folder, ViewFile } from "../../node/folder.js";
import { homeOf, presentersAt, type ViewFolders, viewAt } from "../../node/locate.js";
import { nearestPresenter } from "../../views/names.js";
import { ERROR_CODE } from "./virtual-file.js";

/** A template, and the presenters around it. */
export interface Surroundings {
  readonly view: ViewFile;
  /** Whether it is in a views folder. */
  readonly named: boolean;
  /**
   * The files of its own presenter and of a block's. If there is none, this is where one would be
   * made: TypeScript does not ask for a template again when a file appears, but it does retry an import.
   */
  readonly ownPresenter: string;
  blockPresenter(keys: readonly string[]): string;
}

/** TypeScript asks for all templates in one burst, which shares a listing of the folder. In milliseconds. */
const LISTING_LIFE = 1000;

export class Project {
  readonly optionErrors: { path: string[]; messageText: string; code: number }[] = [];
  readonly #layout: { -readonly [Key in keyof ViewFolders]: ViewFolders[Key] } = {};
  readonly #listings = new LRUCache<string, Folder>({ max: 100, ttl: LISTING_LIFE });

  constructor(folder: string, options: object) {
    for (const [name, value] of Object.entries(options)) {
      try {
        checkOptionNames("The content mapper", { [name]: value }, ["viewsDir", "presentersDir"]);
        if (typeof value !== "string") throw new LecternError(wrongArgument(name, "a path", describe(value)));
        this.#layout[name as keyof ViewFolders] = resolve(folder, value);
      } catch (error) {
        this.optionErrors.push({ path: [name], messageText: (error as Error).message, code: ERROR_CODE });
      }
    }
  }

  surroundings(path: string): Surroundings {
    const home = homeOf(path, this.#layout);
    const listing = this.#listings.get(home.root) ?? presentersAt(home);
    if (!this.#listings.has(home.root)) this.#listings.set(home.root, listing);
    const { presenters } = listing;
    const view = viewAt(path, home, presenters);
    const folder = join(home.presentersDir ?? home.root, dirname(view.name));
    const partial = basename(path).startsWith("_") ? "_" : "";
    return {
      view,
      named: !home.loose,
      ownPresenter: view.presenter ?? join(folder, `${partial}${basename(view.name)}.presenter.ts`),
      blockPresenter(keys) {
        const names = keys.flatMap((key) => nearestPresenter(view.name, key, (name) => presenters.has(name)) ?? []);
        return presenters.get(names[0] ?? "") ?? join(folder, `${keys.at(-1)}.presenter.ts`);
      },
    };
  }
}
