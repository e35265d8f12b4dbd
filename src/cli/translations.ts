// The value of `--translations`: JSON files, or a module, which is the only code of the project that a check runs.
import { unreadableTranslations } from "../diagnostics/catalogue/proof.js";
import { LecternError } from "../diagnostics/errors.js";
import { currentHost } from "../node/modules/hosts.js";
import { displayPath, realPath, stampOf } from "../node/paths.js";
import { importersBehind } from "../node/project/graph.js";
import { type Dictionaries, dictionariesOf, isJson, readDictionaries } from "../node/proof/dictionaries.js";

export class TranslationFiles {
  /** The module and the files that it imports, which `--watch` follows. */
  inputs: readonly string[] = [];
  #stamps: string | undefined;

  constructor(
    readonly path: string,
    readonly fallbackLocale: string | undefined,
    readonly watches: boolean,
  ) {}

  async read(): Promise<Dictionaries> {
    const { path, fallbackLocale } = this;
    this.inputs = [path];
    if (isJson(path)) return readDictionaries(path, fallbackLocale);
    const real = realPath(path);
    if (this.watches) this.inputs = [...new Set([real, ...(await importersBehind([real])).keys()])];
    const stamps = `${this.inputs.map(stampOf)}`;
    const host = currentHost();
    host.forget(this.#stamps === undefined || this.#stamps === stamps ? [] : this.inputs);
    this.#stamps = stamps;
    const module = (await host.import(real).catch((cause: unknown) => {
      const { message = `${cause}` } = Object(cause) as Partial<Error>;
      throw new LecternError(unreadableTranslations(displayPath(path), message), { cause });
    })) as Exports;
    // A CommonJS module has its exports one level down.
    const inner = module.default as Exports | undefined;
    const table = module.translations ?? inner?.translations ?? inner?.default ?? inner;
    return dictionariesOf(table, path, fallbackLocale);
  }
}

interface Exports {
  readonly translations?: unknown;
  readonly default?: unknown;
}
