// At start-up, finds the literal names in `context.render` and `renderEach` that are no view.
import { problemOf } from "../diagnostics/errors.js";
import type { Diagnostic } from "../diagnostics/problem.js";
import { isError } from "./build/check.js";
import { sourceReader } from "./build/sources.js";
import type { Folder } from "./folder.js";
import { isInside } from "./paths.js";
import { proveViewNames, weigh } from "./proof/code.js";
import { Findings } from "./proof/proof.js";
import type { TypeReader } from "./types/reader.js";

const CALL = /\bcontext\s*\.\s*render(?:Each)?\(\s*(["'`])([^"'`$\\]+)\1\s*[,)]/g;

/** The text of a file only raises the suspicion, so that a sound folder never waits for TypeScript. The tree decides. */
export function unknownViewsInCode({ views, presenters, roots }: Folder, types: TypeReader): Diagnostic[] {
  const names = new Set(views.map(({ name }) => name));
  const sourceOf = sourceReader();
  const suspects = [...presenters.values()].filter((file) => {
    const source = sourceOf(file) ?? "";
    const isUnknown = ([, , name = ""]: RegExpMatchArray): boolean => !names.has(name) && !names.has(`${name}.xml`);
    return [...source.matchAll(CALL)].some(isUnknown);
  });
  if (suspects.length === 0) return [];
  const findings = new Findings();
  try {
    const calls = weigh(types.calls(suspects), [], (file) => roots.some((root) => isInside(root, file)));
    proveViewNames(calls, { names, findings });
  } catch (error) {
    // Where TypeScript cannot run, the render still reports the name.
    if (!problemOf(error)) throw error;
  }
  return findings.diagnostics().filter(isError);
}
