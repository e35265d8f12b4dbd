// The project's files that stand behind a presenter.
import { resolve } from "node:path";
import { type API, forAll, type Program, type Task, typescript } from "./typescript.js";

export class Imports {
  readonly #direct = new Map<string, string[]>();

  constructor(
    readonly api: API,
    readonly program: Program,
  ) {}

  /** Reads the imports of these files, and of all that they lead to, a level in each batch. */
  load(files: readonly string[]): void {
    for (let level = files; level.length > 0; ) {
      const unread = [...new Set(level)].filter((file) => !this.#direct.has(file));
      level = this.api.batch(forAll(unread, (file) => this.#read(file)))[0].flat();
    }
  }

  /** A loaded file and all that it imports, however indirectly, but for installed packages. */
  behind(file: string): string[] {
    const found = new Set([file]);
    for (const one of found) for (const imported of this.#direct.get(one) ?? []) found.add(imported);
    return [...found];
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
    return files;
  }
}
