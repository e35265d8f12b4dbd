// The three formats in which `check` and `build` print their results.
import { formatDiagnostic } from "../diagnostics/errors.js";
import type { Diagnostic } from "../diagnostics/problem.js";
import { isError } from "../node/build/check.js";
import { sourceReader } from "../node/build/sources.js";
import { relativePath } from "../node/locate.js";
import { displayPath } from "../node/paths.js";
import { colourSeverities, count } from "./terminal.js";

/** Returns the text to print. The paths of the diagnostics are absolute. */
export type Reporter = (diagnostics: readonly Diagnostic[], summary: string) => string;

export const REPORTERS: ReadonlyMap<string, Reporter> = new Map<string, Reporter>([
  ["text", asText],
  ["json", (diagnostics) => JSON.stringify(diagnostics.map(displayed))],
  ["github", (diagnostics, summary) => [...diagnostics.map(asAnnotation), summary].join("\n")],
]);

/** "2 errors, 1 warning", or "no problems". */
export function tally(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(isError).length;
  const warnings = diagnostics.length - errors;
  const parts = [errors > 0 && count(errors, "error"), warnings > 0 && count(warnings, "warning")];
  return parts.filter(Boolean).join(", ") || "no problems";
}

function displayed(diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, file: displayPath(diagnostic.file) };
}

/** A code frame takes time in proportion to its file's size, so only the first diagnostics have one. */
const MOST_FRAMES = 200;

function asText(diagnostics: readonly Diagnostic[], summary: string): string {
  const sourceOf = sourceReader();
  const framed = diagnostics.map((one, index) =>
    formatDiagnostic(displayed(one), index < MOST_FRAMES ? sourceOf(one.file) : undefined),
  );
  return colourSeverities(process.stdout, [...framed, summary].join("\n\n"));
}

/** A workflow command of GitHub Actions. It takes paths from the root of the repository, wherever the step runs. */
function asAnnotation({ severity, code, message, hint, file, line, column, endLine, endColumn }: Diagnostic): string {
  const path = relativePath(process.env.GITHUB_WORKSPACE ?? process.cwd(), file);
  const columns = line === endLine ? { col: column, endColumn } : {};
  const properties = Object.entries({ file: path, line, endLine, ...columns, title: code }).map(
    ([name, value]) => `${name}=${`${value}`.replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  const text = hint ? `${message} ${hint}` : message;
  return `::${severity} ${properties.join(",")}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`;
}
