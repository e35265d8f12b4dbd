// `<<<` is the escape for a literal `<<`, so a tag cannot directly follow a `<`. This finds the places where one was meant to.
import { escapedBlockTag, escapedValueTag } from "../diagnostics/catalogue/syntax.js";
import type { Report } from "../diagnostics/report.js";
import { PathReader } from "./path-reader.js";
import { DELIMITERS, type Delimiters, type Token } from "./tokens.js";

/** A longer tag is not recognised. The limit keeps the time linear in a source that is full of escapes. */
const LONGEST = 200;

/** `escapes` are the offsets at which the scanner found an escape. */
export function reportEscapedTags(
  escapes: readonly number[],
  tokens: readonly Token[],
  delimiters: Delimiters,
  report: Report,
): void {
  if (escapes.length === 0) return;
  const unclosed = countUnclosed(tokens);
  for (const start of escapes) {
    const text = report.source.slice(start + 1, start + LONGEST);
    const marker = /^[#^*@/]?/.exec(text.slice(2))?.[0] ?? "";
    const reader = new PathReader(text, 2 + marker.length, delimiters);
    const path = reader.readPath();
    if (!path || reader.fault) continue;
    const span = { start, end: start + 1 + reader.index };
    const tag = text.slice(0, reader.index);
    if (marker) {
      // The template is an error anyway if the other end of the block is a real tag. This error names the cause.
      const count = unclosed.get(path.call.name) ?? 0;
      if (marker === "/" ? count > 0 : count < 0) report.error(span, escapedBlockTag(tag, delimiters.open));
    } else if (delimiters === DELIMITERS.angle && closesBracket(text.slice(reader.index))) {
      report.warn(span, escapedValueTag(tag));
    }
  }
}

/** For each name, the number of opening tags minus the number of closing tags. */
function countUnclosed(tokens: readonly Token[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const token of tokens) {
    if (token.type !== "open" && token.type !== "close") continue;
    counts.set(token.call.name, (counts.get(token.call.name) ?? 0) + (token.type === "open" ? 1 : -1));
  }
  return counts;
}

/** Whether the rest of the line has a `>` that only a `<` before the tag would match. An arrow does not count. */
function closesBracket(rest: string): boolean {
  return /^[^<>\n]*(?<![-=])>/.test(rest.replace(/<<<?[^<>\n]*>>/g, ""));
}
