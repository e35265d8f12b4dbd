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

/** A path as messages spell it: with forward slashes, and from the working folder if it is inside that. */
export function displayPath(path: string): string {
  const short = relative(process.cwd(), path);
  return (short === "" || short.startsWith("..") || isAbsolute(short) ? path : short).replaceAll(sep, "/");
}
