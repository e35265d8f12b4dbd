// Decides which tsconfig owns a file. Checking, loading, watching and building all use this.
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { createFilesMatcher, createPathsMatcher, parseTsconfig, type TsConfigJson } from "get-tsconfig";
import { unreadablePaths, unusableTsconfig } from "../../diagnostics/catalogue/types.js";
import { LecternError } from "../../diagnostics/errors.js";
import { displayPath } from "../paths.js";

export interface Tsconfig {
  readonly path: string;
  /** Its compiler options, including inherited ones. Paths in them are relative to its folder. */
  readonly options: TsConfigJson.CompilerOptions;
  readonly references: readonly string[];
  includes(file: string): boolean;
  /** Returns the paths to which `paths` and `baseUrl` map a specifier. */
  aliases(specifier: string): string[];
}

/** Reads each tsconfig once, so an instance does not see later edits. */
export class Tsconfigs {
  readonly #read = new Map<string, Tsconfig>();
  readonly #nearest = new Map<string, string | undefined>();

  nearest(file: string): string | undefined {
    const folder = dirname(file);
    if (!this.#nearest.has(folder)) this.#nearest.set(folder, nearestTsconfig(file));
    return this.#nearest.get(folder);
  }

  /**
   * The path of the nearest tsconfig or, if that leaves the file out, of one that it refers to and that includes the
   * file. A tsconfig that cannot be read counts as the owner, so that whoever reads it reports it.
   */
  ownerOf(file: string): string | undefined {
    const nearest = this.nearest(file);
    const candidates = new Set(nearest ? [nearest] : []);
    for (const candidate of candidates) {
      try {
        const { includes, references } = this.read(candidate);
        if ((candidates.size === 1 && references.length === 0) || includes(file)) return candidate;
        for (const path of references) if (existsSync(path)) candidates.add(path);
      } catch {
        return candidate;
      }
    }
    return nearest;
  }

  /**
   * Returns the tsconfigs that apply to a module that a presenter imports, starting with the best match. TypeScript
   * reads all of a presenter's imports with the presenter's tsconfig, even those that it does not include.
   */
  of(file: string, presenter = file): Tsconfig[] {
    const paths = [...new Set([this.ownerOf(file), this.ownerOf(presenter)])];
    const found = paths.flatMap((path) => (path ? this.read(path) : []));
    return found[0]?.includes(file) ? found : found.reverse();
  }

  read(path: string): Tsconfig {
    const tsconfig = this.#read.get(path) ?? readTsconfig(path);
    this.#read.set(path, tsconfig);
    return tsconfig;
  }
}

export function nearestTsconfig(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  return (
    ["tsconfig.json", "jsconfig.json"].map((name) => join(folder, name)).find(existsSync) ?? nearestTsconfig(folder)
  );
}

function readTsconfig(path: string): Tsconfig {
  try {
    const config = parseTsconfig(path);
    const options = {
      ...(path.endsWith("jsconfig.json") && { allowJs: true, noEmit: true }),
      ...config.compilerOptions,
    };
    const parsed = { path, config: { ...config, compilerOptions: options } };
    const matches = createFilesMatcher(parsed);
    const references = (config.references ?? []).map(({ path: target }) =>
      resolve(dirname(path), target, target.endsWith(".json") ? "" : "tsconfig.json"),
    );
    const aliases = createPathsMatcher(parsed) ?? (() => []);
    return { path, options, references, includes: (file) => matches(file) !== undefined, aliases };
  } catch (cause) {
    // get-tsconfig does not check the types of options.
    const { message } = cause instanceof TypeError ? unreadablePaths() : (cause as Error);
    throw new LecternError(unusableTsconfig(displayPath(path), message), { cause });
  }
}
