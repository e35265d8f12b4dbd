import type { Span } from "../../diagnostics/problem.js";

/** The range that is repeated or removed together with an element. */
export interface ElementLines extends Span {
  /** The separator between repeated elements, if the range has no line break of its own. */
  readonly between?: string | undefined;
}

const LINE_END = /[ \t]*(?:\r\n?|\n|$)/y;

/**
 * If an element is alone on its lines, the range covers those whole lines. `within` is the text that no other element
 * has claimed.
 */
export function lineOf(source: string, element: Span, within: Span): ElementLines {
  let start = element.start;
  while (start > within.start && /[ \t]/.test(source.charAt(start - 1))) start--;
  LINE_END.lastIndex = element.end;
  const rest = /^[\r\n]?$/.test(source.charAt(start - 1)) ? LINE_END.exec(source)?.[0] : undefined;
  if (rest === undefined || (element.start === 0 && !/[\r\n]/.test(rest))) return element;
  const end = element.end + rest.length;
  if (/[\r\n]/.test(rest) && end <= within.end) return { start, end };
  return { start, end: element.end, between: /\r\n?$/.exec(source.slice(Math.max(start - 2, 0), start))?.[0] ?? "\n" };
}
