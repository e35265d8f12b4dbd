// The options of one tsconfig, and the views and presenters that its templates can find.
import { resolve } from "node:path";
import { LRUCache } from "lru-cache";
import { describe, wrongArgument } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import { checkOptionNames } from "../../diagnostics/options.js";
import { homeOf, type ViewFolders } from "../../node/locate.js";
import { type FolderListing, listingOf, Surroundings } from "./surroundings.js";
import { ERROR_CODE } from "./virtual-file.js";

/** TypeScript asks for all templates at once, and they share one listing of the folder for this many milliseconds. */
const LISTING_LIFE = 1000;

export class EditorProject {
  readonly optionErrors: { path: string[]; messageText: string; code: number }[] = [];
  readonly #folders: { -readonly [Key in keyof ViewFolders]: ViewFolders[Key] } = {};
  readonly #listings = new LRUCache<string, FolderListing>({ max: 100, ttl: LISTING_LIFE });

  constructor(folder: string, options: object) {
    for (const [name, value] of Object.entries(options)) {
      try {
        checkOptionNames("The content mapper", { [name]: value }, ["viewsDir", "presentersDir"]);
        if (typeof value !== "string") throw new LecternError(wrongArgument(name, "a path", describe(value)));
        this.#folders[name as keyof ViewFolders] = resolve(folder, value);
      } catch (error) {
        this.optionErrors.push({ path: [name], messageText: (error as Error).message, code: ERROR_CODE });
      }
    }
  }

  forgetListings(): void {
    this.#listings.clear();
  }

  surroundings(path: string): Surroundings {
    const home = homeOf(path, this.#folders);
    const listing = this.#listings.get(home.root) ?? listingOf(home);
    if (!this.#listings.has(home.root)) this.#listings.set(home.root, listing);
    return new Surroundings(path, home, listing);
  }
}
