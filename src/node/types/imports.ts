// Finds the project's files that a presenter imports.

import { isBuiltin } from "node:module";
import { resolve } from "node:path";
import { problemOf } from "../../diagnostics/errors.js";
import { awaitedBy } from "../project/resolve.js";
import { Tsconfigs } from "../project/tsconfigs.js";
import { runTask } from "./batch.js";
import { type API, forAll, type Program, type Task, typescript } from "./typescript.js";

export class Imports {
  readonly #direct = new Map<string, string[]>();
  /** For each file, the specifiers that TypeScript found no module for. */
  readonly #unresolved = new Map<string, string[]>();
  readonly #awaited = new Map<string, string[]>();
  readonly #tsconfigs = new Tsconfigs();

  constructor(
    readonly api: API,
    readonly program: Program,
  ) {}

  /** Reads the imports of these files recursively, with one batch of requests for each level. */
  load(files: readonly string[]): void {
    for (let level = files; level.length > 0; ) {
      const unread = [...new Set(level)].filter((file) => !this.#direct.has(file));
      level = runTask(
        this.api,
        forAll(unread, (file) => this.#read(file)),
      ).flat();
    }
  }

  /** What a loaded file imports itself. */
  direct(file: string): readonly string[] {
    return this.#direct.get(file) ?? [];
  }

  /** A loaded file and all that it imports, however indirectly, except installed packages. */
  behind(file: string): string[] {
    const found = new Set([file]);
    for (const one of found) for (const imported of this.#direct.get(one) ?? []) found.add(imported);
    return [...found];
  }

  /** The files that do not exist, and that a failed import behind a loaded presenter looks for. */
  awaited(presenter: string): string[] {
    return this.behind(presenter).flatMap((file) => {
      const paths = this.#awaited.get(file) ?? this.#lookFor(file, presenter);
      this.#awaited.set(file, paths);
      return paths;
    });
  }

  #lookFor(file: string, presenter: string): string[] {
    try {
      return (this.#unresolved.get(file) ?? []).flatMap((one) =>
        awaitedBy(one, file, this.#tsconfigs.of(file, presenter)),
      );
    } catch (error) {
      // The check reports a tsconfig that cannot be read.
      if (problemOf(error)) return [];
      throw error;
    }
  }

  *#read(file: string): Task<string[]> {
    const { program } = this;
    const source = yield* program.getSourceFile.gen(file);
    const specifiers = source?.imports.filter(typescript().ast.isStringLiteralLikeNode) ?? [];
    const modules = yield* forAll(specifiers, (specifier) =>
      program.getResolvedModuleFromModuleSpecifier.gen(specifier, file),
    );
    const files = modules
      .flatMap((module) => module?.resolvedFileName || [])
      .filter((name) => !name.includes("/node_modules/"))
      .map((name) => resolve(name));
    this.#direct.set(file, files);
    const unresolved = specifiers.filter(({ text }, index) => !modules[index]?.resolvedFileName && !isBuiltin(text));
    this.#unresolved.set(
      file,
      unresolved.map(({ text }) => text),
    );
    return files;
  }
}
