// Keeps TypeScript's answers from one run of `--watch` to the next, for as long as only templates change.
import type { Checked } from "../node/build/check.js";
import { GENERATED_MARK } from "../node/build/folder-module.js";
import { sourceReader } from "../node/build/sources.js";
import type { Folder } from "../node/folder.js";
import { changedSince, stampOf, statOf } from "../node/paths.js";
import { openTypes, type TypeReader } from "../node/types/reader.js";

export class KeptTypes {
  /** The templates that have been analysed with these answers. */
  readonly checked = new Map<string, Checked>();
  #reader: TypeReader | undefined;
  #listing = "";
  #started = 0;
  #stamps: Map<string, string> | undefined;

  /** After any other change TypeScript starts again, because it would keep its old copy of a file that is not watched. */
  open({ views, presenters, scripts }: Folder): TypeReader {
    const listing = JSON.stringify([views.map(({ path }) => path), scripts]);
    const isCurrent = this.#stamps && changedSince(this.#stamps).every(isBuilt);
    if (!isCurrent || listing !== this.#listing || !this.#reader?.hasSameProjects()) this.close();
    this.#listing = listing;
    this.#stamps = undefined;
    if (!this.#reader) this.#started = Date.now();
    return (this.#reader ??= openTypes([...presenters.values()]));
  }

  /** Lets the next run use the same answers, unless one of these files or of the project's has changed by then. */
  keep(inputs: readonly string[]): void {
    const files = [...new Set([...inputs, ...(this.#reader?.files() ?? [])])];
    const stamps = new Map(files.map((file) => [file, stampOf(file)]));
    // TypeScript may have read such a file before or after its change.
    if (files.every((file) => (statOf(file)?.ctimeMs ?? 0) < this.#started || isBuilt(file))) this.#stamps = stamps;
  }

  close(): void {
    this.#reader?.close();
    this.#reader = undefined;
    this.checked.clear();
  }
}

/** `build` rewrites its module after each edit, but the types in it change only with the list of views. */
function isBuilt(file: string): boolean {
  return sourceReader()(file)?.startsWith(`// ${GENERATED_MARK}`) === true;
}
