// The types of a project's presenters, kept from one build to the next for as long as they hold.
import { statSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { problemOf } from "../diagnostics/errors.js";
import type { Folder } from "../node/folder.js";
import { type Home, presentersAt } from "../node/locate.js";
import { openTypes, type TypeReader } from "../node/types/reader.js";

type PresenterPaths = Folder["presenters"];

/** A result, and the presenter files that it was read from. */
interface TypesReading {
  readonly presenters: readonly string[];
}

export class ProjectTypes {
  readonly #reader = openTypes([]);
  readonly #homes = new Map<string, { readonly home: Home; readonly presenters: PresenterPaths }>();
  /** The state in which TypeScript has each file. It keeps a file until it is told of a change. */
  readonly #stamps = new Map<string, string>();
  #started: number | undefined;
  #doubtful = false;

  /** The reader learns of all a home's presenters at once, and so reads them in few round trips. */
  presentersAt(home: Home): PresenterPaths {
    const known = this.#homes.get(home.root);
    if (known) return known.presenters;
    const { presenters } = presentersAt(home);
    this.#homes.set(home.root, { home, presenters });
    this.#reader.add([...presenters.values()]);
    return presenters;
  }

  /**
   * Runs `read`, and adds the files behind its presenters. TypeScript takes in a whole project at once, so a file
   * that is first needed now may have changed since then. If one has, `read` runs again.
   */
  read<T extends TypesReading>(read: (reader: TypeReader) => T): T & { readonly files: readonly string[] } {
    this.#started ??= Date.now();
    for (;;) {
      const result = read(this.#reader);
      const files = [...new Set(result.presenters.flatMap((file) => this.#reader.dependencies(file)))];
      const changed = this.#changedAmong(files);
      if (changed.length === 0) return { ...result, files };
      this.#forget(changed);
    }
  }

  /** The cause of an error may be a file that is missing, and so has no stamp. */
  doubt(): void {
    this.#doubtful = true;
  }

  /** Forgets what it has read, if that may be out of date. `known` are files that a watcher saw change. */
  refresh(known: readonly string[] = []): void {
    const changed = [...known, ...this.#changedAmong([...this.#stamps.keys()])];
    const isListed = [...this.#homes.values()].every(({ home, presenters }) => lists(home, presenters));
    if (changed.length > 0 || this.#doubtful || !isListed) this.#forget(changed);
  }

  close(): void {
    this.#forget([]);
    this.#stamps.clear();
    this.#started = undefined;
    this.#reader.close();
  }

  #changedAmong(files: readonly string[]): string[] {
    return files.filter((file) => {
      const { mtimeMs, ctimeMs = 0, size } = statSync(file, { throwIfNoEntry: false }) ?? {};
      const [before, now] = [this.#stamps.get(file), `${mtimeMs} ${ctimeMs} ${size}`];
      this.#stamps.set(file, now);
      return before === undefined ? ctimeMs >= (this.#started ?? Infinity) : before !== now;
    });
  }

  #forget(changed: readonly string[]): void {
    this.#homes.clear();
    this.#doubtful = false;
    this.#reader.update(changed, []);
  }
}

function lists(home: Home, presenters: PresenterPaths): boolean {
  try {
    return isDeepStrictEqual(presentersAt(home).presenters, presenters);
  } catch (error) {
    if (problemOf(error)) return false;
    throw error;
  }
}
