import type { Place, Problem } from "./problem.js";

/** How much of a long line shows on each side of the place. */
const MARGIN = 70;

export function formatPlace({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}

/** A problem on one line. It stands apart so that built templates, which have no source, bundle no code for frames. */
export function formatLine({ code, message, hint }: Problem, severity: string, place: Place): string {
  return `${formatPlace(place)} ${severity} ${code}: ${message}${hint ? ` ${hint}` : ""}`;
}

/** A heading, then the line with `width` characters underlined, when the source is at hand. */
export function formatProblem(
  problem: Problem,
  severity: string,
  place: Place,
  width: number,
  source?: string,
): string {
  const text = source?.split(/\r\n?|\n/, place.line)[place.line - 1];
  if (!text) return formatLine(problem, severity, place);
  const { code, message, hint } = problem;
  const heading = formatLine({ code, message }, severity, place);
  const at = place.column - 1;
  const before = text.slice(Math.max(0, at - MARGIN), at);
  const after = text.slice(at, at + MARGIN);
  const marker = before.replace(/[^\t]/g, " ") + "^".repeat(Math.max(1, Math.min(width, after.length)));
  const gutter = " ".repeat(`${place.line}`.length);
  return `${heading}\n  ${place.line} | ${before}${after}\n  ${gutter} | ${marker}${hint ? ` ${hint}` : ""}`;
}
