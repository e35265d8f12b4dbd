// Reads the attributes that tell Lectern what to do with an element.
import { malformedFill } from "../../diagnostics/catalogue/fill.js";
import { duplicateAttribute } from "../../diagnostics/catalogue/syntax.js";
import type { Span } from "../../diagnostics/problem.js";
import type { Report } from "../../diagnostics/report.js";
import type { StartTag, TagAttribute } from "../../runtime/start-tag.js";
import { PathReader } from "../../scanner/path-reader.js";
import type { Call, Path } from "../../scanner/tokens.js";
import type { Element } from "./elements.js";

const DIRECTIVE = /^data-(if|unless|dummy|fill(-.+)?)$/is;

export function isDirective({ name }: { readonly name: string }): boolean {
  return DIRECTIVE.test(name);
}

export interface Directive {
  readonly attribute: TagAttribute;
  /** None for `data-dummy`, and for a value that is malformed. */
  readonly path: Path | undefined;
}

/** By name in lower case, in the order of the source. */
export function readDirectives(element: Element, tag: StartTag, report: Report): Map<string, Directive> {
  const directives = new Map<string, Directive>();
  const values = new Map(element.values.map(({ name, value }) => [name, value]));
  for (const attribute of tag.attributes.filter(isDirective)) {
    const name = attribute.name.toLowerCase();
    if (directives.has(name)) report.error(attribute, duplicateAttribute(name));
    else {
      const path = name === "data-dummy" ? undefined : readPath(attribute, values.get(name) ?? attribute.value, report);
      directives.set(name, { attribute, path });
    }
  }
  return directives;
}

function readPath(attribute: TagAttribute, decoded: string, report: Report): Path | undefined {
  const { value, valueStart } = attribute;
  // After a reference such as `&quot;`, offsets no longer match those of the source.
  const move = <T extends Span>(part: T): T =>
    decoded === value
      ? { ...part, start: valueStart + part.start, end: valueStart + part.end }
      : { ...part, start: valueStart, end: valueStart + value.length };
  const moveCall = (call: Call): Call => move({ ...call, attributes: call.attributes.map(move) });

  const reader = new PathReader(decoded, 0, { open: "", close: "" });
  const path = reader.readPath();
  const fault = reader.fault ?? reader.oddSpace;
  if (path && !fault) return { via: path.via.map(moveCall), call: moveCall(path.call) };
  if (fault) {
    const { problem } = fault;
    const general = problem.hint?.includes("For a literal");
    report.error(
      value ? move(fault) : attribute,
      general ? malformedFill(attribute.name, problem.message.replace(" in this tag", "")) : problem,
    );
  }
  return undefined;
}
