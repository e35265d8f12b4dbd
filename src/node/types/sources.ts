// Reads the code of one program's own files, each file once.

import { resolve } from "node:path";
import { isInstalled } from "../paths.js";
import { runTask } from "./batch.js";
import { addMentions, type Mentions, type ServiceCall, serviceCallsIn } from "./code.js";
import type { Imports } from "./imports.js";
import type { Questions } from "./questions.js";
import { forAll, type Program, type Task } from "./typescript.js";

export class Sources {
  readonly #calls = new Map<string, ServiceCall[]>();
  #files: string[] | undefined;
  #imported: Set<string> | undefined;
  #mentions: Mentions | undefined;

  constructor(
    readonly program: Program,
    readonly questions: Questions,
    readonly imports: Imports,
  ) {}

  /** The calls of `this.context` in these presenters and in the files behind them. */
  calls(presenters: readonly string[]): ServiceCall[] {
    this.imports.load(presenters);
    const files = [...new Set(presenters.flatMap((file) => this.imports.behind(file)))].filter(isCode);
    const unread = files.filter((file) => !this.#calls.has(file));
    if (unread.length > 0)
      runTask(
        this.questions.api,
        forAll(unread, (file) => this.#readCalls(file)),
      );
    return files.flatMap((file) => this.#calls.get(file) ?? []);
  }

  isImported(file: string): boolean {
    if (!this.#imported) {
      this.imports.load(this.files());
      this.#imported = new Set(this.files().flatMap((one) => this.imports.direct(one)));
    }
    return this.#imported.has(file);
  }

  mentions(): Mentions {
    if (!this.#mentions) {
      this.#mentions = { words: new Set(), prefixes: new Set() };
      const sources = runTask(
        this.questions.api,
        forAll(this.files().filter(isCode), (file) => this.program.getSourceFile.gen(file)),
      );
      // A built module names every view and every component that is used.
      for (const source of sources)
        if (source && !source.text.startsWith("// @generated")) addMentions(source, this.#mentions);
    }
    return this.#mentions;
  }

  /** The program's files, except those of installed packages. */
  files(): string[] {
    this.#files ??= this.program
      .getSourceFileNames()
      .filter((name) => !isInstalled(name))
      .map((name) => resolve(name));
    return this.#files;
  }

  *#readCalls(file: string): Task<void> {
    const source = yield* this.program.getSourceFile.gen(file);
    this.#calls.set(file, source ? yield* serviceCallsIn(this.questions, source) : []);
  }
}

function isCode(file: string): boolean {
  return !/\.(?:d\.[cm]?ts|json)$/.test(file);
}
