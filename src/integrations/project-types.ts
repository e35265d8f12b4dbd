// The types of a project's presenters, kept from one build to the next for as long as they hold.
import { statSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { problemOf } from "../diagnostics/errors.js";
import type { Folder } from "../node/folder.js";
import { type Home, presentersAt } from "../node/locate.js";
import { openTypes } from "../node/types/reader.js";

type Presenters = Folder["presenters"];

export class ProjectTypes {
  readonly reader = openTypes([]);
  readonly #homes = new Map<string, { readonly home: Home; readonly presenters: Presenters }>();
  /** The state of each file when its types were read. */
  readonly #stamps = new Map<string, string>();
  #doubtful = false;

  /** The reader learns of all a home's presenters at once, and so reads them in few round trips. */
  presentersAt(home: Home): Presenters {
    const known = this.#homes.get(home.root);
    if (known) return known.presenters;
    const { presenters } = presentersAt(home);
    this.#homes.set(home.root, { home, presenters });
    this.reader.add([...presenters.values()]);
    return presenters;
  }

  /** The files behind some presenters. From now on, a change to one of them is noticed. */
  track(presenters: readonly string[]): string[] {
    const files = [...new Set(presenters.flatMap((file) => this.reader.dependencies(file)))];
    for (const file of files) if (!this.#stamps.has(file)) this.#stamps.set(file, stampOf(file));
    return files;
  }

  /** The cause of an error may be a file that is missing, and so not tracked. */
  doubt(): void {
    this.#doubtful = true;
  }

  /** Forgets what it has read, if that may be out of date. */
  refresh(): void {
    const changed = [...this.#stamps].flatMap(([file, stamp]) => (stampOf(file) === stamp ? [] : file));
    const homes = [...this.#homes.values()];
    if (changed.length === 0 && !this.#doubtful && homes.every(({ home, presenters }) => lists(home, presenters)))
      return;
    this.#forget();
    // TypeScript also holds the files that were read ahead for presenters that no template has used yet.
    this.reader.update([...changed, ...homes.flatMap(({ presenters }) => [...presenters.values()])], []);
  }

  close(): void {
    this.#forget();
    this.reader.update([], []);
    this.reader.close();
  }

  #forget(): void {
    this.#homes.clear();
    this.#stamps.clear();
    this.#doubtful = false;
  }
}

function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.mtimeMs} ${stats?.ctimeMs} ${stats?.size}`;
}

function lists(home: Home, presenters: Presenters): boolean {
  try {
    return isDeepStrictEqual(presentersAt(home).presenters, presenters);
  } catch (error) {
    if (problemOf(error)) return false;
    throw error;
  }
}
