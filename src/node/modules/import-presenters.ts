// Imports the presenters of a folder, and again when they have changed.

import { noDefaultClass, unloadablePresenter } from "../../diagnostics/catalogue/views.js";
import { LecternError } from "../../diagnostics/errors.js";
import { isPlainObject } from "../../shapes/brand.js";
import type { PresenterClass } from "../../shapes/shape.js";
import type { Folder } from "../folder.js";
import { displayPath, realPath, stampOf } from "../paths.js";
import type { Importers } from "../project/graph.js";
import { currentHost, type ModuleHost } from "./hosts.js";

interface Imported {
  readonly scripts: string;
  /** The state of each file when it was last seen. */
  readonly stamps: Map<string, string>;
  readonly typeFiles: Set<string>;
}

const imported = new Map<string, Imported>();

/** The default export of each presenter file, by name. A file that exports only types has no entry. */
export async function importPresenters(folder: Folder, importers: Importers): Promise<Record<string, PresenterClass>> {
  if (folder.presenters.size === 0) return {};
  const host = currentHost();
  forgetChanged(host, folder, importers);
  const entries = [...folder.presenters].map(async ([name, path]) => [name, await importClass(host, path)] as const);
  // Of several failures, the same one is reported each time.
  await Promise.allSettled(entries);
  return Object.fromEntries((await Promise.all(entries)).flatMap(([name, owner]) => (owner ? [[name, owner]] : [])));
}

/** Notes the files that the presenters' types were read from. After a change to one, the presenters are loaded again. */
export function dependOnTypes(folder: Folder, files: readonly string[]): void {
  const last = imported.get(`${folder.roots}`);
  for (const file of files) {
    last?.typeFiles.add(file);
    if (!last?.stamps.has(file)) last?.stamps.set(file, stampOf(file));
  }
}

/**
 * After any change, all of the folder's scripts are loaded again. A module outside it is only if it has changed, or
 * imports one that has, so that the others stay shared with the app.
 */
export function forgetChanged(host: ModuleHost, folder: Folder, importers: Importers): void {
  const scripts = folder.scripts.map(realPath);
  const last = imported.get(`${folder.roots}`);
  const typeFiles = last?.typeFiles ?? new Set<string>();
  const stamps = new Map([...scripts, ...importers.keys(), ...typeFiles].map((path) => [path, stampOf(path)]));
  const stale = new Set([...stamps].flatMap(([path, now]) => ((last?.stamps.get(path) ?? now) === now ? [] : path)));
  for (const path of stale) for (const importer of importers.get(path) ?? []) stale.add(importer);
  const isChanged = stale.size > 0 || (last !== undefined && last.scripts !== `${scripts}`);
  host.forget(isChanged ? [...new Set([...stale, ...scripts])] : []);
  imported.set(`${folder.roots}`, {
    scripts: `${scripts}`,
    stamps: new Map([...(last?.stamps ?? []), ...stamps]),
    typeFiles,
  });
}

export async function importModule(host: ModuleHost, path: string): Promise<Readonly<Record<string, unknown>>> {
  try {
    // Node remembers where a link led, though it may lead elsewhere by now.
    return (await host.import(realPath(path))) as Record<string, unknown>;
  } catch (cause) {
    const { message = `${cause}` } = Object(cause) as Partial<Error>;
    throw new LecternError(unloadablePresenter(displayPath(path), message), { cause });
  }
}

/** Returns undefined for a file that exports only types. */
export async function importClass(host: ModuleHost, path: string): Promise<PresenterClass | undefined> {
  const module = await importModule(host, path);
  if (exportsNothing(module)) return undefined;
  // TypeScript's CommonJS output has its default export one level down.
  const found = typeof module.default === "object" ? (module.default as typeof module | null)?.default : module.default;
  if (typeof found !== "function" || !found.prototype) throw new LecternError(noDefaultClass(displayPath(path)));
  // Messages name the class, and `export default class extends …` has no name of its own.
  if (/^(|default|\w+_default_*)$/.test(found.name)) Object.defineProperty(found, "name", { value: displayPath(path) });
  return found as PresenterClass;
}

/** A CommonJS module that exports nothing still has an empty object as its default export. */
function exportsNothing(module: object): boolean {
  return Object.entries(module).every(([name, value]) => {
    const isWrapper = (name === "default" || name === "module.exports") && isPlainObject(value);
    return name === "__esModule" || (isWrapper && Object.keys(value).length === 0);
  });
}
