import type { Place, Problem } from "./problem.js";

/** How many characters of a long line are shown on each side of the problem. */
const MARGIN = 70;

export function formatPlace({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}

/** Formats a problem on one line. Built templates use only this, so their bundles omit the code for frames. */
export function formatLine({ code, message, hint }: Problem, severity: string, place: Place): string {
  return `${formatPlace(place)} ${severity} ${code}: ${message}${hint ? ` ${hint}` : ""}`;
}

/** Formats a problem as a heading and, if the source is available, its line with `width` characters underlined. */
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
