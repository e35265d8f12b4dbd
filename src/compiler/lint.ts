// Checks that need the results of more than one pass.

import { unprintableType } from "../diagnostics/catalogue/binding.js";
import {
  commaInAttribute,
  quotedComponent,
  tagInAttribute,
  unencodedQuery,
} from "../diagnostics/catalogue/components.js";
import { otherFill, otherSyntax, tripleCurly } from "../diagnostics/catalogue/syntax.js";
import type { Report } from "../diagnostics/report.js";
import { branchesOf, everyNode, type Node, sourceOffset } from "../parser/tree.js";
import { PathReader, startsName } from "../scanner/path-reader.js";
import { type Attribute, DELIMITERS, spellPath, tagsIn } from "../scanner/tokens.js";
import { FALLBACK } from "../shapes/names.js";
import { resolve } from "../shapes/resolve.js";
import type { Bindings, BoundScope } from "./bind/bindings.js";
import type { Escaper, Escaping } from "./contexts/escaping.js";
import type { Syntax } from "./options.js";
import { unencodedTags } from "./queries.js";

/** Whether a type can be printed depends on the place: a script takes data, and a tag takes `attrs`. */
export function checkPrintable(nodes: readonly Node[], bindings: Bindings, escaping: Escaping, report: Report): void {
  for (const node of everyNode(nodes)) {
    if (node.type !== "value" && node.type !== "fill") continue;
    const type = node.type === "fill" ? bindings.fills.get(node)?.printed : bindings.accesses.get(node.call)?.returns;
    const escaper = escaping.values.get(node.type === "fill" ? node.filler : node);
    if (type && !type.printable && escaper && !takesData(escaper))
      report.error(node.call, unprintableType(node.call.name, type.text));
  }
}

/** Whether the place of this escaper takes an object, and not only a value that can be printed as text. */
export function takesData({ name, parameters }: Escaper): boolean {
  const steps = [name, ...parameters.map((parameter) => (typeof parameter === "string" ? "" : parameter.step))];
  return steps.some((step) => ["scriptValue", "jsonValue", "attributes", "xmlAttributes"].includes(step));
}

/** The values in `a=x, b=y` and `a=x,b=y`. A comma alone, or one in a list such as `1,2`, is probably meant. */
const SEPARATING_COMMA = /.,$|^[^=,]+,:?[\p{ID_Start}_][\p{ID_Continue}-]*=/u;

/** Finds attributes that pass something other than their author probably meant. */
export function checkAttributes(nodes: readonly Node[], syntax: Syntax, bindings: Bindings, report: Report): void {
  const delimiters = syntax === "curly" ? DELIMITERS.curly : DELIMITERS.angle;
  const holdsTag = (text: string): boolean => {
    const start = text.indexOf(delimiters.open) + 2;
    const reader = new PathReader(text, start, delimiters);
    return (
      start > 1 && startsName(text.slice(start).trimStart(), 0) && reader.readPath() !== undefined && !reader.fault
    );
  };
  const check = (attribute: Attribute, inRender: boolean, scope: BoundScope | undefined): void => {
    const { name, value, bound } = attribute;
    // In a value with no quotes, the end of the inner tag is read as the end of the outer one.
    const isUnquoted = attribute.end - attribute.start === `${name}=${value}`.length;
    const written = isUnquoted ? value + delimiters.close : value;
    if (!bound && holdsTag(written)) report[inRender ? "error" : "warn"](attribute, tagInAttribute(name));
    else if (!bound && isUnquoted && SEPARATING_COMMA.test(value))
      report[inRender ? "error" : "warn"](attribute, commaInAttribute(name, value));
    const [text, more] = bound?.type === "text" ? bound.parts : [];
    const found =
      typeof text === "string" &&
      !more &&
      scope &&
      resolve(scope.shape, { name: text, predicate: false, attributes: [] });
    if (found && found.member !== FALLBACK) report.warn(attribute, quotedComponent(name, text));
    for (const tag of bound?.type === "text" ? unencodedTags(bound.parts, bindings) : [])
      report.warn(tag, unencodedQuery(name, spellPath(tag)));
    for (const tag of tagsIn([attribute])) {
      const type = bound?.type === "text" ? bindings.accesses.get(tag.call)?.returns : undefined;
      if (type && !type.printable) report.error(tag.call, unprintableType(tag.call.name, type.text));
      for (const inner of tag.call.attributes) check(inner, false, scope);
    }
  };
  visitScopes(nodes, bindings.root, bindings, (node, scope) => {
    const attributes = node.type === "render" ? node.attributes : "call" in node ? node.call.attributes : [];
    for (const attribute of attributes) check(attribute, node.type === "render", scope);
  });
}

/** Visits each node with its scope, if that is known. */
function visitScopes(
  nodes: readonly Node[],
  scope: BoundScope | undefined,
  bindings: Bindings,
  visit: (node: Node, scope: BoundScope | undefined) => void,
): void {
  for (const node of nodes) {
    visit(node, scope);
    if (!("body" in node)) continue;
    const [body = [], otherwise = []] = branchesOf(node);
    const opened =
      "call" in node ? [...node.via, node.call].map((call) => bindings.scopes.get(call)).findLast(Boolean) : undefined;
    const isBound = !("call" in node) || bindings.accesses.has(node.call);
    visitScopes(body, isBound ? (opened ?? scope) : undefined, bindings, visit);
    visitScopes(otherwise, scope, bindings, visit);
  }
}

/** For each syntax, a pattern for text that was probably meant as a tag. */
const STRAYS: Readonly<Record<Syntax, RegExp | undefined>> = {
  angle:
    /\{\{\s*([#^*@]?)([\p{ID_Start}_]\p{ID_Continue}*)(\??)\s*\}\}|\bdata-fill=["']?([\p{ID_Start}_]\p{ID_Continue}*)["']?/gu,
  // Handlebars' `{{{body}}}`, after the scanner has read its first three braces as two.
  curly: /\{\{\s*()([\p{ID_Start}_]\p{ID_Continue}*)()(?:\.\p{ID_Continue}+)*\s*\}\}\}/gu,
  fill: undefined,
};

/** Warns about text such as `{{title}}` in a template of another syntax, if the presenter has `title`. */
export function warnOfStrayTags(nodes: readonly Node[], syntax: Syntax, bindings: Bindings, report: Report): void {
  const pattern = STRAYS[syntax];
  if (!pattern) return;
  visitScopes(nodes, bindings.root, bindings, (node, scope) => {
    if (node.type !== "text" || !scope || node.text.search(pattern) < 0) return;
    for (const { 0: tag, 1: marker, 4: filled, 2: name = filled ?? "", 3: question, index } of node.text.matchAll(
      pattern,
    )) {
      const found = resolve(scope.shape, { name, predicate: question === "?", attributes: [] });
      // A literal `{{name}}` ends in two braces, so three are a mistake even where the components are not known.
      const isLikely = found ? found.member !== FALLBACK : syntax === "curly" && scope.shape.kind === "unknown";
      if (!isLikely) continue;
      const curly =
        syntax === "curly" ? tripleCurly(tag.slice(2, -3).trim()) : otherSyntax(tag, `<<${marker}${name}${question}>>`);
      const span = { start: sourceOffset(node, index), end: sourceOffset(node, index + tag.length - 1) + 1 };
      report.warn(span, filled ? otherFill(tag) : curly);
    }
  });
}
