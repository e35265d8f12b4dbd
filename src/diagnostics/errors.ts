import { formatPlace, formatProblem } from "./frame.js";
import type { Diagnostic, Place, Problem } from "./problem.js";

/** Marks Lectern's errors, so that a second copy of the package in the same process recognises them. */
const PROBLEM = /* @__PURE__ */ Symbol.for("lectern.problem");

/** The base class of every error that Lectern throws. docs/diagnostics.md lists the values of `code`. */
export class LecternError extends Error {
  override name = "LecternError";
  readonly code: string;

  constructor(problem: Problem, options?: { cause?: unknown }, message?: string) {
    super(message ?? (problem.hint ? `${problem.message} ${problem.hint}` : problem.message), options);
    this.code = problem.code;
    Object.defineProperty(this, PROBLEM, { value: problem });
  }
}

/** Returns the catalogue entry of a Lectern error, or undefined for any other value. */
export function problemOf(error: unknown): Problem | undefined {
  return (error as { [PROBLEM]?: Problem } | null | undefined)?.[PROBLEM];
}

/** Formats a diagnostic for people to read. If you pass the template's `source`, it includes a code frame. */
export function formatDiagnostic(diagnostic: Diagnostic, source?: string): string {
  const { severity, line, endLine, column, endColumn } = diagnostic;
  return formatProblem(diagnostic, severity, diagnostic, line === endLine ? endColumn - column : Infinity, source);
}

const MOST_SHOWN = 20;

/** Thrown when a template does not compile. The message shows a code frame for each of the first 20 errors. */
export class TemplateError extends LecternError {
  override name = "TemplateError";
  /** Every problem that was found, including warnings. */
  readonly diagnostics: readonly Diagnostic[];

  /** `sources` is the template's source, or a map from file names to sources. */
  constructor(diagnostics: readonly Diagnostic[], sources?: string | ReadonlyMap<string, string>) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    const shown = errors
      .slice(0, MOST_SHOWN)
      .map((error) => formatDiagnostic(error, typeof sources === "object" ? sources.get(error.file) : sources));
    if (errors.length > MOST_SHOWN) shown.push(`… and ${errors.length - MOST_SHOWN} more errors.`);
    super(errors[0] as Diagnostic, undefined, shown.join("\n\n"));
    this.diagnostics = diagnostics;
  }
}

/** Thrown when a render fails at a tag. `cause` is the original error. */
export class RenderError extends LecternError implements Place {
  override name = "RenderError";
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The tags in other templates that led to this one, starting with the nearest. */
  readonly chain: readonly Place[];

  constructor(problem: Problem, cause: unknown, message: string, place: Place, chain: readonly Place[]) {
    super(problem, { cause }, message);
    this.file = place.file;
    this.line = place.line;
    this.column = place.column;
    this.chain = chain;
  }
}

/** Returns a copy of the error with one more caller. A copy is needed because a stack trace keeps its first message. */
export function calledFrom(error: RenderError, caller: Place): RenderError {
  const shown = error.chain.length < MOST_SHOWN ? `\n  rendered from ${formatPlace(caller)}` : "";
  const chain = [...error.chain, caller];
  return new RenderError(problemOf(error) as Problem, error.cause, error.message + shown, error, chain);
}
