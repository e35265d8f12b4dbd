// Guesses what the author meant when a tag has a fault in the value of an attribute, or just after it.
import * as say from "../diagnostics/catalogue/components.js";

/** The last attribute whose value has no quotes. */
export interface Unquoted {
  readonly name: string;
  readonly binds: boolean;
  /** The offset of its value. */
  readonly start: number;
}

/** A name in the brackets of another language: `{title}`, `${title}`, `{{ title }}` or `<<title>>`. */
const WRAPPED = /^[$#]?(?:\{+|<<|\()\s*([\p{ID_Start}_][\p{ID_Continue}:?-]*)\s*(?:\}|>>|\)(?=[\s>}]|$))/u;
const OPERATOR = /^(?:[!([{+*]|&&|[=!]=)/;
const SPACED_OPERATOR = /^[-/%?=]/;

/** A fault further than this from the value, or on another line, probably comes from a tag that was never closed. */
const NEAR = 80;

export function hintForValue({ name, binds, start }: Unquoted, source: string, fault: number): string | undefined {
  if (fault - start > NEAR) return undefined;
  const read = source.slice(start, fault);
  const rest = source.slice(fault, fault + NEAR);
  if (read.includes("\n")) return undefined;
  const isAfter = /\s/.test(read);
  if (!binds) return isAfter && !/^[<>{}]/.test(rest) ? say.spacesHint(name, `${read.trim()} …`) : undefined;
  const inner = WRAPPED.exec(read + rest)?.[1];
  if (inner) return say.bracketsHint(name, inner);
  if (OPERATOR.test(rest) || (isAfter && SPACED_OPERATOR.test(rest))) return say.expressionHint(name);
  // An angle bracket or a brace is more likely to be a mistake in the end of the tag.
  return isAfter || /^[<>}]/.test(rest) ? undefined : say.boundTextHint(name);
}
