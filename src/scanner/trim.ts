import type { Span } from "../diagnostics/problem.js";
import type { Token } from "./tokens.js";

const LINE_END = /[ \t]*(?:\r\n?|\n|$)/y;

/** Drops the white space and the line break of each line that holds only block tags and comments. */
export function trimBlockLines(tokens: readonly Token[], source: string): Token[] {
  const lines = blockLines(tokens, source);
  const trimmed: Token[] = [];
  let next = 0;
  for (const token of tokens) {
    if (token.type !== "text") {
      trimmed.push(token);
      continue;
    }
    let { start, end } = token;
    while ((lines[next]?.end ?? Infinity) <= token.start) next++;
    // Each of these lines contains a tag, so it can overlap only the start or the end of a text.
    for (const line of lines.slice(next, next + 2)) {
      if (line.start <= start) start = line.end;
      else if (line.start < end) end = line.start;
    }
    if (start < end) trimmed.push({ type: "text", start, end });
  }
  return trimmed;
}

function blockLines(tokens: readonly Token[], source: string): Span[] {
  const lines: Span[] = [];
  let start: number | undefined;
  let previousEnd = -1;
  for (const token of tokens) {
    if (token.type === "text" || token.type === "value" || (token.type === "render" && !token.opens)) continue;
    let before = token.start;
    while (source[before - 1] === " " || source[before - 1] === "\t") before--;
    if (before === 0 || source[before - 1] === "\n" || source[before - 1] === "\r") start = before;
    else if (before !== previousEnd) start = undefined;
    previousEnd = token.end;
    LINE_END.lastIndex = token.end;
    if (start !== undefined && LINE_END.test(source)) lines.push({ start, end: LINE_END.lastIndex });
  }
  return lines;
}
