// The parts of an object literal that the attributes of a component and those of a `render` tag have in common.
import type { Span } from "../../diagnostics/problem.js";
import { type Attribute, tagsIn } from "../../scanner/tokens.js";
import { FEATURES, type Piece, quoted } from "./virtual-file.js";

/** For each attribute that passes the value of one tag, an expression that has its type. */
export type BoundValues = ReadonlyMap<Attribute, string>;

/** The span of an attribute's name, without its colon. */
export function nameSpan({ start, name }: Attribute, source: string): Span {
  const from = source[start] === ":" ? start + 1 : start;
  return { start: from, end: from + name.length };
}

/** Whether it is `:name`, which names both an attribute and a component. Renaming either would break the other. */
export function isShorthand({ start, bound }: Attribute): boolean {
  return bound?.type === "value" && bound.start === start + 1;
}

export function valueOfAttribute(attribute: Attribute, values: BoundValues, source: string): Piece[] {
  const { value, bound } = attribute;
  const passed = values.get(attribute);
  if (passed) return [[passed, attribute]];
  if (tagsIn([attribute]).length > 0) return [["rules.text()", attribute]];
  if (bound?.type === "constant") return [[String(bound.value), attribute]];
  const afterEquals = Math.min(nameSpan(attribute, source).end + 1, attribute.end);
  const start = afterEquals + (afterEquals < attribute.end && /["']/.test(source.charAt(afterEquals)) ? 1 : 0);
  const text = bound?.type === "text" ? bound.parts.join("") : value;
  const hasValue = source[afterEquals - 1] === "=";
  return quoted(text, { start, end: start + text.length }, hasValue ? FEATURES.completion : FEATURES.none);
}

/** Maps the white space after `end` to white space in the literal, so that completion there offers the unused keys. */
export function gapAfter(end: number, source: string): Piece[] {
  const space = /[ \t\r\n]+/y;
  space.lastIndex = end;
  if (!space.test(source)) return [];
  // A cursor that touches the previous or the next attribute belongs to that attribute.
  const touchesNext = /[:\p{ID_Start}_$]/u.test(source.charAt(space.lastIndex));
  const span = { start: end + 1, end: space.lastIndex - (touchesNext ? 1 : 0) };
  return span.start > span.end ? [] : [[source.slice(span.start, span.end), span, FEATURES.completion], " "];
}
