// The presenters of one tsconfig as they are on disk. A second TypeScript process reads them, as for `lectern check`.
import { resolve } from "node:path";
import { isPresenterPath, isTemplatePath } from "../../../node/folder.js";
import { changedSince, type Stamps, stampOf } from "../../../node/paths.js";
import { openTypes } from "../../../node/types/reader.js";
import { start } from "../../../node/types/typescript.js";

export class SavedFiles {
  readonly types = openTypes([]);
  /** The files whose saving makes TypeScript open the project again. No other file may affect a template's errors. */
  watched: ReadonlySet<string> = new Set();
  /** The files that each of the tsconfig's presenters depends on. */
  #presenters = new Map<string, readonly string[]>();
  /** The version of each file that `types` has read. */
  readonly #stamps = new Map<string, string>();

  constructor(readonly tsconfig: string) {}

  /** Catches up with the disk, and returns whether a presenter has been created or deleted. */
  refresh(): boolean {
    const listed = filesOf(this.tsconfig);
    const presenters = listed.filter(isPresenterPath);
    const before = this.#presenters;
    const changed = this.#changed();
    const isDifferent = presenters.length !== before.size || presenters.some((file) => !before.has(file));
    if (isDifferent || changed.size > 0) this.types.update([...changed], presenters);
    this.#presenters = new Map(
      presenters.map((file) => {
        const known = before.get(file);
        return [file, known && !known.some((one) => changed.has(one)) ? known : this.types.dependencies(file)];
      }),
    );
    const needed = new Set([...this.#presenters.values()].flat());
    // Saving a template changes nothing here, but is a chance to find the presenters that are new.
    this.watched = new Set([...needed, ...listed.filter(isTemplatePath)]);
    for (const file of [...this.types.files(), ...needed])
      if (!this.#stamps.has(file)) this.#stamps.set(file, stampOf(file));
    return isDifferent;
  }

  /** The files behind these presenters, as they were read. Returns undefined unless all of them are watched. */
  stampsBehind(presenters: readonly string[]): Stamps | undefined {
    const lists = presenters.map((file) => this.#presenters.get(file));
    if (!lists.every((list) => list !== undefined)) return undefined;
    return new Map(lists.flat().map((file) => [file, this.#stamps.get(file) ?? ""]));
  }

  /** A file that was read after the last refresh may have been saved since, so it counts as changed. */
  #changed(): Set<string> {
    const unstamped = this.types.files().filter((file) => !this.#stamps.has(file));
    const changed = new Set([...unstamped, ...changedSince(this.#stamps)]);
    for (const file of changed) this.#stamps.set(file, stampOf(file));
    return changed;
  }
}

function filesOf(tsconfig: string): string[] {
  const api = start();
  try {
    return api.parseConfigFile(tsconfig).fileNames.map((name) => resolve(name));
  } finally {
    api.close();
  }
}
