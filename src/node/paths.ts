import { realpathSync, type Stats, statSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";

export function absolutePath(path: string | URL): string {
  if (path instanceof URL || (typeof path === "string" && path.startsWith("file:")))
    return resolve(fileURLToPath(path));
  if (typeof path === "string") return resolve(path);
  throw new LecternError(wrongArgument("A path", "a string or a file URL", describe(path)));
}

/** Formats a path for a message: with forward slashes, and relative to the working folder if it is inside it. */
export function displayPath(path: string): string {
  const short = relative(process.cwd(), path);
  return (short === "" || short.startsWith("..") || isAbsolute(short) ? path : short).replaceAll(sep, "/");
}

export function isInside(folder: string, path: string): boolean {
  const inner = relative(folder, path);
  return inner.split(sep)[0] !== ".." && !isAbsolute(inner);
}

/** Whether a file belongs to an installed package. */
export function isInstalled(path: string): boolean {
  return /[\\/]node_modules([\\/]|$)/.test(path);
}

/** Returns undefined if nothing can be read at the path. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Text that changes when a file is edited, replaced, made or removed. */
export function stampOf(path: string): string {
  const stats = statOf(path);
  return stats?.isFile() ? `${stats.ino} ${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : "";
}

/** Resolves symbolic links. A path that does not exist is returned unchanged. */
export function realPath(path: string): string {
  return statOf(path) ? realpathSync(path) : path;
}

/** The version of each of some files. */
export type Stamps = ReadonlyMap<string, string>;

export function changedSince(stamps: Stamps): string[] {
  return [...stamps].flatMap(([file, stamp]) => (stampOf(file) === stamp ? [] : file));
}
