// The options of every command that compiles templates. They mirror those of `loadTemplates`.
import { statSync } from "node:fs";
import { unreadable } from "../diagnostics/catalogue/views.js";
import type { CheckOptions } from "../node/build/check.js";
import { absolutePath } from "../node/paths.js";
import { FORMATS } from "../runtime/check-options.js";
import type { Format } from "../runtime/program.js";
import { misuse, offer, UsageError, type Values } from "./command.js";

export const COMPILE_FLAGS = {
  "presenters-dir": { value: "<dir>", help: "Looks for presenters in this folder, which mirrors the views folder" },
  strict: { help: "Reports an error for each tag that cannot be checked before it renders" },
  "trim-block-lines": { help: "Removes lines that contain only a block tag or a comment" },
  "trim-block-lines-in": { value: "<format>", help: "Removes those lines in one format only: html, text or xml" },
} as const;

export function compileOptions(values: Values<typeof COMPILE_FLAGS>): CheckOptions {
  const format = values["trim-block-lines-in"];
  if (format !== undefined && !FORMATS.includes(format))
    throw misuse(`There is no format "${format}".`, offer(format, FORMATS));
  return { strict: values.strict, trimBlockLines: values["trim-block-lines"] || (format as Format | undefined) };
}

/** The absolute form of a path from the command line, which must exist. */
export function existing<Path extends string | undefined>(kind: "file" | "folder", path: Path): Path {
  if (path === undefined) return path;
  let isFolder: boolean;
  try {
    isFolder = statSync(absolutePath(path)).isDirectory();
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new UsageError(unreadable(path, code === "ENOENT" || code === "ENOTDIR" ? "it does not exist" : message));
  }
  if (isFolder !== (kind === "folder")) throw new UsageError(unreadable(path, `it is not a ${kind}`));
  return absolutePath(path) as Path;
}
