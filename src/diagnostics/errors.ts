import { formatPlace, formatProblem } from "./frame.js";
import type { Diagnostic, Place, Problem } from "./problem.js";

/** Set on our errors, so that a second copy of the package in one process knows them too. */
const PROBLEM = /* @__PURE__ */ Symbol.for("lectern.problem");

/** The base of every error that Lectern throws. `code` is one from docs/diagnostics.md. */
export class LecternError extends Error {
  override name = "LecternError";
  readonly code: string;

  constructor(problem: Problem, options?: { cause?: unknown }, message?: string) {
    super(message ?? (problem.hint ? `${problem.message} ${problem.hint}` : problem.message), options);
    this.code = problem.code;
    Object.defineProperty(this, PROBLEM, { value: problem });
  }
}

/** The catalogue entry behind one of our errors. */
export function problemOf(error: unknown): Problem | undefined {
  return (error as { [PROBLEM]?: Problem } | null | undefined)?.[PROBLEM];
}

/** A diagnostic as people read it, with a code frame if `source` is given. */
export function formatDiagnostic(diagnostic: Diagnostic, source?: string): string {
  const { severity, line, endLine, column, endColumn } = diagnostic;
  return formatProblem(diagnostic, severity, diagnostic, line === endLine ? endColumn - column : Infinity, source);
}

const MOST_SHOWN = 20;

/** A template does not compile. The message shows a code frame for each of the first errors. */
export class TemplateError extends LecternError {
  override name = "TemplateError";
  /** Every problem found, warnings too. */
  readonly diagnostics: readonly Diagnostic[];

  /** `sources` is the template's source, or each template's by its file. */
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

/** A render failed at a tag. `cause` is what was thrown there. */
export class RenderError extends LecternError implements Place {
  override name = "RenderError";
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The tags of other templates that led here, the nearest first. */
  readonly chain: readonly Place[];

  constructor(problem: Problem, cause: unknown, message: string, place: Place, chain: readonly Place[]) {
    super(problem, { cause }, message);
    this.file = place.file;
    this.line = place.line;
    this.column = place.column;
    this.chain = chain;
  }
}

/** The same failure, with one more caller. It is a new error because a stack trace holds its message for good. */
export function calledFrom(error: RenderError, caller: Place): RenderError {
  const shown = error.chain.length < MOST_SHOWN ? `\n  rendered from ${formatPlace(caller)}` : "";
  const chain = [...error.chain, caller];
  return new RenderError(problemOf(error) as Problem, error.cause, error.message + shown, error, chain);
}
