// Parses plain HTML into a tree. `<a data-fill="link" data-fill-href="url">x</a>` becomes a fill whose body is the text
// `<a`, a second fill for the attribute, the text `>`, a choice between the value and `x`, and the text `</a>`.
import { misnested, neverClosed, voidFill } from "../../diagnostics/catalogue/fill.js";
import { nestedTooDeep, tooManyTags } from "../../diagnostics/catalogue/syntax.js";
import type { Span } from "../../diagnostics/problem.js";
import type { Report } from "../../diagnostics/report.js";
import { unescapeHtml } from "../../runtime/escape.js";
import { cutFrom, readStartTag, type StartTag } from "../../runtime/start-tag.js";
import { depthOfPath, type Path } from "../../scanner/tokens.js";
import { appendText, type Fill, type FilledContent, type FilledElement, type Filler, type Node } from "../tree.js";
import { type Directive, isDirective, readDirectives } from "./directives.js";
import { type Element, findElements } from "./elements.js";
import { type ElementLines, lineOf } from "./lines.js";

export function parseFill(report: Report, maxDepth: number, maxTags: number): Node[] {
  const { source } = report;
  const { marked, tooDeep } = findElements(source, isDirective, maxDepth, maxTags);
  if (tooDeep) {
    report.error({ start: tooDeep.start, end: tooDeep.contentStart }, nestedTooDeep(maxDepth));
    return [];
  }
  const parser = new FillParser(report, marked, maxDepth, maxTags);
  const nodes = marked.length > maxTags ? [] : parser.parseContent([], { start: 0, end: source.length }, 0);
  if (Math.max(marked.length, parser.tags) <= maxTags) return nodes;
  report.error({ start: 0, end: 0 }, tooManyTags(maxTags));
  return [];
}

const CONDITIONS = { "data-if": "conditional", "data-unless": "inverse" } as const;

class FillParser {
  #next = 0;
  tags = 0;

  constructor(
    readonly report: Report,
    readonly elements: readonly Element[],
    readonly maxDepth: number,
    readonly maxTags: number,
  ) {}

  /** Parses a range of the source, including the marked elements in it, and adds the result to `nodes`. */
  parseContent(nodes: Node[], { start, end }: Span, depth: number): Node[] {
    const { source } = this.report;
    let cursor = start;
    for (let element = this.#take(end); element; element = this.#take(end)) {
      const tag = readStartTag(source, element.start);
      const directives = readDirectives(element, tag, this.report);
      for (const { tags } of directives.values()) this.tags += tags;
      if (this.tags > this.maxTags) break;
      const whole = this.#hasClearEnd(element, directives);
      const line = whole ? lineOf(source, element, { start: cursor, end }) : { start: element.start, end: tag.end };
      appendText(nodes, source, { start: cursor, end: line.start });
      cursor = line.end;
      if (!whole) this.#parseStartTag(nodes, tag, line.start, directives, depth);
      else if (directives.has("data-dummy")) while (this.#take(element.end));
      else this.#parseElement(nodes, element, tag, directives, line, depth);
    }
    appendText(nodes, source, { start: cursor, end });
    return nodes;
  }

  #take(before: number): Element | undefined {
    return (this.elements[this.#next]?.start ?? before) < before ? this.elements[this.#next++] : undefined;
  }

  /** Also returns false if the element only sets attributes, and so needs no end. */
  #hasClearEnd({ name, fault }: Element, directives: Map<string, Directive>): boolean {
    const needy = [...directives].find(([one]) => !isSetter(one));
    if (!needy) return false;
    const [key, { attribute }] = needy;
    if (fault === "unclosed") this.report.error(attribute, neverClosed(name, key));
    else if (fault) this.report.error(attribute, misnested(name, key, fault.name, this.report.position(fault.start)));
    return !fault;
  }

  #parseElement(
    outer: Node[],
    element: Element,
    tag: StartTag,
    directives: Map<string, Directive>,
    line: ElementLines,
    outerDepth: number,
  ): void {
    const { source } = this.report;
    let nodes = outer;
    let depth = outerDepth;
    for (const [name, kind] of Object.entries(CONDITIONS)) {
      const { attribute, path } = directives.get(name) ?? {};
      if (!attribute || !path) continue;
      const body: Node[] = [];
      depth = this.#deeper(depth, path, attribute);
      const call = { ...path.call, predicate: true };
      nodes.push({
        type: "block",
        kind,
        via: path.via,
        call,
        body,
        otherwise: [],
        broken: false,
        ...spanOf(attribute),
      });
      nodes = body;
    }
    const { attribute, path, view } = directives.get("data-fill") ?? {};
    const content = { start: element.contentStart, end: element.contentEnd };
    const rest = { start: element.contentEnd, end: line.end };
    if (!attribute || !path || view) {
      this.#parseStartTag(nodes, tag, line.start, directives, depth);
      // After a malformed `data-fill`, the scope of the content is unknown. A partial replaces the content anyway.
      this.parseContent(attribute ? [] : nodes, content, depth);
      if (attribute && path && view) {
        this.#deeper(depth - 1, path, attribute);
        if (element.empty) this.report.error(attribute, voidFill(element.name));
        nodes.push({
          type: "render",
          view,
          attributes: path.call.attributes,
          body: [],
          broken: false,
          ...spanOf(attribute),
        });
      }
      appendText(nodes, source, rest);
      return;
    }
    depth = this.#deeper(depth, path, attribute);
    const body: Node[] = [];
    const setters = this.#parseStartTag(body, tag, line.start, directives, depth);
    const filler: Filler = { type: "filler", ...spanOf(attribute) };
    const otherwise = this.parseContent([], content, depth);
    const choice: FilledContent = { type: "choice", body: [filler], otherwise, ...spanOf(attribute) };
    body.push(choice);
    appendText(body, source, rest);
    const filled: FilledElement = {
      name: element.name,
      empty: element.empty,
      setters,
      choice,
      layout: {
        before: element.start - line.start,
        endTag: element.end - element.contentEnd,
        after: line.end - element.end,
        between: line.between,
        decoded: decodedValues(element, tag),
      },
    };
    nodes.push({ type: "fill", ...path, body, filler, element: filled, ...spanOf(attribute) });
  }

  /** Adds the start tag without its directives, and returns the fills that set attributes. */
  #parseStartTag(
    nodes: Node[],
    tag: StartTag,
    from: number,
    directives: Map<string, Directive>,
    depth: number,
  ): Fill[] {
    const { source } = this.report;
    const samples = new Set(tag.attributes.map(({ name }) => name.toLowerCase()));
    const setters: Fill[] = [];
    const done = new Set<Directive>();
    let cursor = from;
    for (const attribute of tag.attributes) {
      const own = isDirective(attribute);
      const name = own ? attribute.name.slice("data-fill-".length) : attribute.name;
      const setter = own && !isSetter(attribute.name) ? undefined : directives.get(`data-fill-${name.toLowerCase()}`);
      if (!own && !setter) continue;
      const start = cutFrom(source, tag, attribute);
      appendText(nodes, source, { start: cursor, end: start });
      cursor = attribute.end;
      // The fill replaces the sample attribute if there is one, and otherwise the directive.
      if (!setter?.path || done.has(setter) || (own && samples.has(name.toLowerCase()))) continue;
      done.add(setter);
      this.#deeper(depth - 1, setter.path, setter.attribute);
      const quote = (!own && attribute.quote) || '"';
      const filler: Filler = { type: "filler", ...spanOf(setter.attribute) };
      const opener = `${source.slice(start, attribute.start)}${name}=${quote}`;
      const body: Node[] = [
        { type: "text", text: opener, spans: [attribute], detachable: true },
        filler,
        { type: "text", text: quote, spans: [attribute] },
      ];
      setters.push({ type: "fill", ...setter.path, body, filler, ...spanOf(setter.attribute) });
      nodes.push(setters.at(-1) as Fill);
    }
    appendText(nodes, source, { start: cursor, end: tag.end });
    return setters;
  }

  /** Past the depth limit, the rest of the template is treated as text. */
  #deeper(outer: number, path: Path, span: Span): number {
    const depth = outer + depthOfPath(path) + 1;
    if (depth > this.maxDepth && this.#next !== Infinity) {
      this.report.error(span, nestedTooDeep(this.maxDepth));
      this.#next = Infinity;
    }
    return depth;
  }
}

function isSetter(name: string): boolean {
  return /^data-fill-/i.test(name);
}

function spanOf({ start, end }: Span): Span {
  return { start, end };
}

/** Decodes the attribute values that the runtime cannot, because it knows only a few character references. */
function decodedValues(
  { values }: Element,
  { attributes }: StartTag,
): [written: string, decoded: string][] | undefined {
  const decoded = new Map(values.map(({ name, value }) => [name, value]));
  const pairs = attributes
    .filter((attribute) => attribute.value.includes("&") && !isDirective(attribute))
    .map(({ name, value }): [string, string] => [value, decoded.get(name.toLowerCase()) ?? value])
    .filter(([written, value]) => unescapeHtml(written) !== value);
  return pairs.length > 0 ? pairs : undefined;
}
