// Reads the attributes that tell Lectern what to do with an element.
import { renderInAttribute } from "../../diagnostics/catalogue/components.js";
import { malformedFill } from "../../diagnostics/catalogue/fill.js";
import { duplicateAttribute } from "../../diagnostics/catalogue/syntax.js";
import type { Span } from "../../diagnostics/problem.js";
import type { Report } from "../../diagnostics/report.js";
import type { StartTag, TagAttribute } from "../../runtime/start-tag.js";
import { PathReader } from "../../scanner/path-reader.js";
import type { Attribute, Bound, Call, Path, ValueToken, Word } from "../../scanner/tokens.js";
import type { Element } from "./elements.js";

const DIRECTIVE = /^data-(if|unless|dummy|fill(-.+)?)$/is;

export function isDirective({ name }: { readonly name: string }): boolean {
  return DIRECTIVE.test(name);
}

export interface Directive {
  readonly attribute: TagAttribute;
  /** Undefined for `data-dummy` and for a malformed value. */
  readonly path?: Path | undefined;
  /** The name of the view, in `data-fill="render ui/card"`. */
  readonly view?: Word | undefined;
  /** How much it counts towards `limits.tags`. */
  readonly tags: number;
}

/** The problems whose hints mention tag delimiters, which an attribute does not have. */
const ABOUT_TAGS = ["malformed-tag", "attribute-without-value", "unclosed-quote"];

/** Returns an element's directives in source order, keyed by their lower-case names. */
export function readDirectives(element: Element, tag: StartTag, report: Report): Map<string, Directive> {
  const directives = new Map<string, Directive>();
  const values = new Map(element.values.map(({ name, value }) => [name, value]));
  for (const attribute of tag.attributes.filter(isDirective)) {
    const name = attribute.name.toLowerCase();
    if (directives.has(name)) report.error(attribute, duplicateAttribute(name));
    else if (name === "data-dummy") directives.set(name, { attribute, tags: 1 });
    else directives.set(name, readDirective(attribute, values.get(name) ?? attribute.value, report));
  }
  return directives;
}

function readDirective(attribute: TagAttribute, decoded: string, report: Report): Directive {
  const { value, valueStart } = attribute;
  // After a reference such as `&quot;`, offsets no longer match those of the source.
  const move = <T extends Span>(part: T): T =>
    decoded === value
      ? { ...part, start: valueStart + part.start, end: valueStart + part.end }
      : { ...part, start: valueStart, end: valueStart + value.length };
  const moveCall = (call: Call): Call => move({ ...call, attributes: call.attributes.map(moveAttribute) });
  const movePath = ({ via, call }: Path): Path => ({ via: via.map(moveCall), call: moveCall(call) });
  const moveTag = (tag: ValueToken): ValueToken => move({ ...tag, ...movePath(tag) });
  const moveBound = (bound: Bound): Bound => {
    if (bound.type !== "text") return bound.type === "value" ? moveTag(bound) : bound;
    return { ...bound, parts: bound.parts.map((part) => (typeof part === "string" ? part : moveTag(part))) };
  };
  const moveAttribute = (one: Attribute): Attribute => move({ ...one, bound: one.bound && moveBound(one.bound) });

  const reader = new PathReader(decoded, 0, { open: "", close: "" });
  const path = reader.readPath();
  const fault = reader.fault ?? reader.oddSpace;
  const { word } = reader;
  if (fault) {
    const { problem } = fault;
    const general = ABOUT_TAGS.includes(problem.code);
    report.error(value ? move(fault) : attribute, general ? malformedFill(attribute.name, problem.message) : problem);
  } else if (word && path?.call.name === "slot") {
    report.error(move(word), malformedFill(attribute.name, "Plain HTML has no slots."));
  } else if (word && attribute.name.toLowerCase() !== "data-fill") {
    report.error(move(word), renderInAttribute(attribute.name));
  } else if (path) return { attribute, path: movePath(path), view: word && move(word), tags: 1 + reader.extras };
  return { attribute, tags: 1 };
}
