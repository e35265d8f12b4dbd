// Keeps the mapped templates of one tsconfig up to date with its saved presenters.
//
// TypeScript maps a template again only when its text changes, or when the project's identity does. It never shows
// the mapper an unsaved presenter. When a watched file is saved, it closes the project and opens it again.

import { createHash } from "node:crypto";
import { dirname } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { problemOf } from "../../diagnostics/errors.js";
import { changedSince, type Stamps, stampOf } from "../../node/paths.js";
import { EditorProject } from "./project.js";
import { SavedFiles } from "./saved/files.js";
import { SavedView } from "./saved/view.js";
import { transform } from "./transform.js";
import type { Transformed } from "./virtual-file.js";

interface Mapped {
  readonly source: string;
  readonly result: Transformed;
  /** The saved files that the result depends on. */
  readonly stamps: Stamps;
}

/** The protocol's `OpenProjectResult`. */
interface Opened {
  readonly configIdentity: string;
  readonly watchedFiles: readonly string[];
  readonly optionDiagnostics: EditorProject["optionErrors"];
}

export class Session {
  readonly #project: EditorProject;
  readonly #mapped = new Map<string, Mapped>();
  #saved: SavedFiles | undefined;
  #identity: string | undefined;
  /** These outlast a failure to read the saved files, so that TypeScript still reports the next save. */
  #watched: readonly string[] = [];

  /** `tsconfig` is empty for a file that belongs to no project. */
  constructor(
    readonly tsconfig: string,
    options: object,
  ) {
    this.#project = new EditorProject(dirname(tsconfig), options);
  }

  /** The identity stays the same unless a result has changed, so most saves make TypeScript map nothing again. */
  open(): Opened {
    const isNew = !this.#saved;
    if (this.tsconfig) this.#saved ??= new SavedFiles(this.tsconfig);
    const isAllOutdated = (this.#attempt((saved) => saved.refresh()) ?? true) || isNew;
    this.#project.forgetListings();
    for (const [path, before] of this.#mapped) {
      if (!isAllOutdated && changedSince(before.stamps).length === 0) continue;
      if (!isDeepStrictEqual(this.#map(path, before.source), before.result)) this.#identity = undefined;
    }
    if (this.#saved) this.#watched = [...this.#saved.watched];
    const watchedFiles = this.#watched;
    this.#identity ??= createHash("sha256").update(watchedFiles.map(stampOf).join()).digest("hex");
    return { configIdentity: this.#identity, watchedFiles, optionDiagnostics: this.#project.optionErrors };
  }

  transform(path: string, source: string): Transformed {
    const before = this.#mapped.get(path);
    const isCurrent = before?.source === source && changedSince(before.stamps).length === 0;
    return isCurrent ? before.result : this.#map(path, source);
  }

  close(): void {
    this.#saved?.types.close();
    this.#saved = undefined;
  }

  /**
   * Types alone decide if the template needs a presenter that is not watched yet, or one that has changed since the
   * project was opened. An error from such a file could outlast its fix.
   */
  #map(path: string, source: string): Transformed {
    const withSaved = this.#attempt((saved) => {
      const view = new SavedView(source, this.#project.surroundings(path), saved.types);
      return { result: transform(path, source, this.#project, view), stamps: saved.stampsBehind(view.presenters) };
    });
    const isSound = withSaved?.stamps && changedSince(withSaved.stamps).length === 0;
    const result = isSound ? withSaved.result : transform(path, source, this.#project);
    this.#mapped.set(path, { source, result, stamps: withSaved?.stamps ?? new Map() });
    return result;
  }

  /** If the saved files cannot be read, the editor goes on with types alone. The next save tries again. */
  #attempt<Result>(read: (saved: SavedFiles) => Result): Result | undefined {
    try {
      return this.#saved && read(this.#saved);
    } catch (error) {
      // `transform` reports a problem in the views folder. TypeScript logs what is written here.
      if (problemOf(error)) return undefined;
      console.error(error);
      this.close();
      return undefined;
    }
  }
}
