// Presenters as TypeScript's types describe them. No code of the project is run.

import { existsSync, readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { TemplateError } from "../../diagnostics/errors.js";
import type { Diagnostic } from "../../diagnostics/problem.js";
import type { ClassRecord } from "../../shapes/record.js";
import type { Shape } from "../../shapes/shape.js";
import { absolutePath } from "../paths.js";
import type { Mentions, ServiceCall } from "./code.js";
import type { Taken } from "./facts.js";
import { ProgramPresenters } from "./presenters.js";
import { findProjects } from "./projects.js";
import { recordOf } from "./records.js";
import { shapeOfFacts, shapeOfProps } from "./shapes.js";
import { type API, type Program, type Snapshot, start } from "./typescript.js";

/** Takes paths as `path.resolve` does, and gives absolute ones. A file that it was not opened with is added. */
export interface TypeReader {
  /**
   * The shape of the file's default export, or the errors that stand in its way. Presenters that share
   * a broken file each report it. A shape reads on demand, so use it before `update` or `close`.
   */
  read(file: string): { shape: Shape | undefined; diagnostics: Diagnostic[] };
  /** Whether the file has no class, and exports only the type `Props`. Its shape is then that of the props. */
  isPropsOnly(file: string): boolean;
  /** The props that the file's class, or its type `Props`, takes. A file with errors has none. */
  takes(file: string): Taken | undefined;
  /** The calls of `this.context` in these presenters, and in the project's files that they import. */
  calls(files: readonly string[]): ServiceCall[];
  /** Whether any file of the presenter's project imports it. */
  isImported(file: string): boolean;
  /** What the code in the projects of these files mentions. */
  mentions(files: readonly string[]): Mentions;
  /**
   * Returns the result of `run`, which must have no other effect. It first runs as if every type fitted, which shows
   * the pairs of types to ask about in one round trip, and runs again unless they all do fit.
   */
  inOneBatch<T>(run: () => T): T;
  /** Every file of a project that has been read so far, except installed packages. */
  files(): string[];
  /** Whether the presenters still have the same tsconfigs, and those the same options and lists of files. */
  hasSameProjects(): boolean;
  /** For `recordMembers`. It does not wait for a type check, and says what it can of a presenter with errors. */
  records(file: string, wrapped?: readonly string[]): ClassRecord;
  /** The file, all the project's files that it imports, however indirectly, and its tsconfig. Some may be missing. */
  dependencies(file: string): string[];
  /** The program that holds the file, for questions that a shape does not answer. */
  presentersOf(file: string): ProgramPresenters;
  /** Takes note of more presenters, so that they are read together. Shapes that were given out stay good. */
  add(presenterFiles: readonly string[]): void;
  /** Takes note of files that were changed, made or removed, and of a new list of presenters. */
  update(changedFiles: readonly string[], presenterFiles?: readonly string[]): void;
  /** Ends TypeScript's process. */
  close(): void;
}

/** TypeScript is loaded and started at the first question. */
export function openTypes(presenterFiles: readonly string[]): TypeReader {
  return new Reader(presenterFiles);
}

class Reader implements TypeReader {
  #files: Set<string>;
  #api: API | undefined;
  #snapshots: Snapshot[] = [];
  #byFile = new Map<string, ProgramPresenters>();
  readonly #changed = new Set<string>();

  constructor(files: readonly string[]) {
    this.#files = new Set(files.map((file) => resolve(file)));
  }

  read(file: string): ReturnType<TypeReader["read"]> {
    const path = this.#pathOf(file);
    const presenters = this.presentersOf(path);
    const diagnostics = [...presenters.diagnostics(path)];
    const facts = diagnostics.length === 0 ? presenters.facts(path) : undefined;
    const props = diagnostics.length === 0 ? presenters.props(path) : undefined;
    return {
      shape: props ? shapeOfProps(props, `Props in ${basename(file)}`) : facts && shapeOfFacts([facts]),
      diagnostics,
    };
  }

  isPropsOnly(file: string): boolean {
    return this.presentersOf(file).props(this.#pathOf(file)) !== undefined;
  }

  takes(file: string): Taken | undefined {
    const path = this.#pathOf(file);
    const presenters = this.presentersOf(path);
    return presenters.diagnostics(path).length === 0 ? presenters.takes(path) : undefined;
  }

  calls(files: readonly string[]): ServiceCall[] {
    return [...this.#byProgram(files)].flatMap(([{ sources }, own]) => sources.calls(own));
  }

  isImported(file: string): boolean {
    return this.presentersOf(file).sources.isImported(resolve(file));
  }

  mentions(files: readonly string[]): Mentions {
    const all = [...this.#byProgram(files).keys()].map(({ sources }) => sources.mentions());
    return {
      words: new Set(all.flatMap(({ words }) => [...words])),
      prefixes: new Set(all.flatMap(({ prefixes }) => [...prefixes])),
    };
  }

  inOneBatch<T>(run: () => T): T {
    const programs = [...new Set(this.#byFile.values())].map(({ questions }) => questions);
    let surprised: boolean[];
    let rehearsed: T;
    for (const questions of programs) questions.startPostponing();
    try {
      rehearsed = run();
    } finally {
      surprised = programs.map((questions) => questions.answerPostponed());
    }
    return surprised.includes(true) ? run() : rehearsed;
  }

  files(): string[] {
    return [...new Set(this.#byFile.values())].flatMap(({ sources }) => sources.files());
  }

  hasSameProjects(): boolean {
    return [...new Set(this.#byFile.values())].every(({ api, project }) =>
      isDeepStrictEqual(findProjects(api, project.presenters), [project]),
    );
  }

  #byProgram(files: readonly string[]): Map<ProgramPresenters, string[]> {
    const groups = new Map<ProgramPresenters, string[]>();
    for (const file of files) {
      const presenters = this.presentersOf(file);
      groups
        .set(presenters, groups.get(presenters) ?? [])
        .get(presenters)
        ?.push(this.#pathOf(file));
    }
    return groups;
  }

  records(file: string, wrapped: readonly string[] = []): ClassRecord {
    const facts = this.presentersOf(file).facts(resolve(file));
    return facts ? recordOf(facts, wrapped) : [];
  }

  dependencies(file: string): string[] {
    return this.presentersOf(file).dependencies(this.#pathOf(file));
  }

  add(presenterFiles: readonly string[]): void {
    for (const file of presenterFiles) this.#files.add(resolve(file));
  }

  update(changedFiles: readonly string[], presenterFiles?: readonly string[]): void {
    for (const file of changedFiles) this.#changed.add(resolve(file));
    if (presenterFiles) this.#files = new Set(presenterFiles.map((file) => resolve(file)));
    for (const { questions } of this.#byFile.values()) questions.close();
    this.#byFile = new Map();
  }

  close(): void {
    this.update([]);
    this.#api?.close();
    this.#api = undefined;
    this.#snapshots = [];
  }

  presentersOf(file: string): ProgramPresenters {
    const path = this.#pathOf(file);
    if (!this.#byFile.has(path)) {
      this.#files.add(path);
      this.#open([...this.#files].filter((one) => !this.#byFile.has(one)));
    }
    return this.#byFile.get(path) as ProgramPresenters;
  }

  #pathOf(file: string): string {
    return this.#byFile.has(file) ? file : resolve(file);
  }

  /** Makes programs for files that have none. Those of other files stay, as their shapes may be in use. */
  #open(files: readonly string[]): void {
    this.#api ??= start();
    const api = this.#api;
    const projects = findProjects(api, files);
    const createPrograms = projects.map(({ settings }) => settings);
    const outdated = this.#byFile.size === 0 ? this.#snapshots.splice(0) : [];
    const changed = [...this.#changed];
    const fileNotifications = {
      changed: changed.filter(existsSync),
      deleted: changed.filter((file) => !existsSync(file)),
    };
    // The old snapshots go last: while they live, TypeScript keeps the trees of the files that did not change.
    const snapshot = api.createSnapshot({ createPrograms, fileNotifications });
    for (const old of outdated) old.dispose();
    this.#snapshots.push(snapshot);
    this.#changed.clear();
    for (const [index, project] of projects.entries()) {
      const presenters = new ProgramPresenters(api, snapshot.operation.createdPrograms[index] as Program, project);
      for (const file of project.presenters) this.#byFile.set(file, presenters);
    }
  }
}

/** A generic type may grow without end. Each block takes three or four steps, and one beyond them counts as unchecked. */
const MOST_STEPS = 60;

/**
 * Reads a presenter from the types of a file's default export, for `isValid` and `validate`. It runs
 * none of the file's code, and throws a TemplateError if the presenter does not compile.
 */
export function shapeOf(file: string | URL): Shape {
  const path = absolutePath(file);
  const reader = new Reader([path]);
  try {
    const { shape, diagnostics } = reader.read(path);
    if (!shape) {
      const framed = diagnostics.every((one) => one.file === path && one.code !== "presenter-not-found");
      throw new TemplateError(diagnostics, framed ? readFileSync(path, "utf8") : undefined);
    }
    reader.presentersOf(path).questions.answerAhead(MOST_STEPS);
    return shape;
  } finally {
    reader.close();
  }
}
