// The one place where files are written. A reader sees the old file or the new one, never a part.
import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { unwritable } from "../diagnostics/catalogue/build.js";
import { LecternError } from "../diagnostics/errors.js";
import { displayPath } from "./paths.js";

/** Text by absolute path. */
export type Files = ReadonlyMap<string, string>;

/** Replaces no file until all are on the disk. One that would not change is not touched, so that no watcher wakes. */
export function writeFiles(files: Files): void {
  const drafts = new Map<string, string>();
  try {
    for (const [path, text] of files) {
      attempt(path, () => {
        const exists = existsSync(path);
        if (exists && !statSync(path).isFile()) throw new Error("it is not a file");
        if (exists && readFileSync(path, "utf8") === text) return;
        const target = exists ? realpathSync(path) : path;
        mkdirSync(dirname(target), { recursive: true });
        const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
        drafts.set(draft, target);
        writeFileSync(draft, text, exists ? { mode: statSync(path).mode } : {});
      });
    }
    for (const [draft, target] of drafts) attempt(target, () => renameSync(draft, target));
  } finally {
    for (const draft of drafts.keys()) rmSync(draft, { force: true });
  }
}

/** Whether a file has text that Lectern did not generate. A mistyped path must not cost anyone a source file. */
export function isForeign(path: string, mark: string): boolean {
  try {
    const text = statSync(path).isFile() ? readFileSync(path, "utf8") : "";
    return text.trim() !== "" && !text.includes(mark);
  } catch {
    // There is no such file, or writing it will fail and say why.
    return false;
  }
}

const REASONS: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EEXIST: "a part of its path is a file",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is a file",
};

/** Runs a write, and reports its failure as a problem with `path`. */
export function attempt(path: string, write: () => void): void {
  try {
    write();
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException;
    throw new LecternError(unwritable(displayPath(path), REASONS[code] ?? message), { cause });
  }
}
