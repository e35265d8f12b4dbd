// Imports the presenters of a folder, and again when they have changed.
import { realpathSync, statSync } from "node:fs";
import { createRequire, register } from "node:module";
import { pathToFileURL } from "node:url";
import { bundledLoader, noDefaultClass, unloadablePresenter } from "../diagnostics/catalogue/views.js";
import { LecternError } from "../diagnostics/errors.js";
import type { PresenterClass } from "../shapes/shape.js";
import type { Folder } from "./folder.js";
import { displayPath } from "./paths.js";
import { openTransformPort } from "./types/erasure.js";

let registered = false;

/** For each folder, the state of its scripts when it was last imported, and the query that was used then. */
const imported = new Map<string, { state: string; query: string }>();
let reloads = 0;

/** The default export of each presenter file, by name. */
export async function importPresenters(folder: Folder): Promise<Record<string, PresenterClass>> {
  if (folder.presenters.size === 0) return {};
  try {
    if (!registered) {
      const port = openTransformPort();
      register("#hooks", import.meta.url, { data: { importer: import.meta.url, port }, transferList: [port] });
    }
  } catch (cause) {
    const unresolved = /^ERR_(PACKAGE_IMPORT|UNSUPPORTED_RESOLVE|INVALID_URL)/.test(
      (cause as { code?: string }).code ?? "",
    );
    throw unresolved ? new LecternError(bundledLoader(), { cause }) : cause;
  }
  registered = true;
  const query = queryFor(folder);
  const entries = [...folder.presenters].map(async ([name, path]) => [name, await importClass(path, query)] as const);
  // Of several failures, the same one is told each time.
  await Promise.allSettled(entries);
  return Object.fromEntries(await Promise.all(entries));
}

/** Node never forgets a module, so a changed one needs a new URL. The first import has the plain one, as the app's would. */
function queryFor({ roots, scripts }: Folder): string {
  const stats = scripts.map((path) => statSync(path, { throwIfNoEntry: false }));
  const state = JSON.stringify([scripts, stats.map((stat) => [stat?.mtimeMs, stat?.size])]);
  const last = imported.get(`${roots}`);
  if (last?.state === state) return last.query;
  const parameters = roots.map((root) => ["lectern-root", `${pathToFileURL(realpathSync(root))}/`] as [string, string]);
  const query = last ? `?${new URLSearchParams([["lectern-reload", `${++reloads}`], ...parameters])}` : "";
  const { cache } = createRequire(import.meta.url);
  if (last) for (const [index, path] of scripts.entries()) if (stats[index]) delete cache[realpathSync(path)];
  imported.set(`${roots}`, { state, query });
  return query;
}

async function importClass(path: string, query: string): Promise<PresenterClass> {
  let module: { default?: unknown };
  try {
    module = await import(/* @vite-ignore */ pathToFileURL(path).href + query);
  } catch (cause) {
    throw new LecternError(
      unloadablePresenter(displayPath(path), cause instanceof Error ? cause.message : `${cause}`),
      { cause },
    );
  }
  // TypeScript's CommonJS output has its default export one level down.
  const found = typeof module.default === "object" ? (module.default as typeof module | null)?.default : module.default;
  if (typeof found !== "function" || !found.prototype) throw new LecternError(noDefaultClass(displayPath(path)));
  // Messages name the class, and `export default class extends …` has no name of its own.
  if (/^(|default|\w+_default)$/.test(found.name)) Object.defineProperty(found, "name", { value: displayPath(path) });
  return found as PresenterClass;
}
