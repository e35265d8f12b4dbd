// Finds where elements end. A tree builder would drop or move the tags of a fragment, such as a `<tr>`
// after a `<div>`, so this follows only the standard's rules for "optional tags" and "scope".
import type { Token } from "parse5";
import { VOID_ELEMENTS } from "../../runtime/attribute-kinds.js";
import { HtmlReader } from "../../scanner/html-reader.js";

export interface Element {
  /** The name, in lower case. */
  readonly name: string;
  /** Its attributes, with lower-case names and with character references decoded. */
  readonly values: readonly Token.Attribute[];
  readonly start: number;
  readonly contentStart: number;
  contentEnd: number;
  end: number;
  /** Whether it is a void element, or a self-closing one in SVG or MathML. */
  readonly empty: boolean;
  /** Set if its end is unclear: it is never closed, or the end tag of a descendant comes after its own. */
  fault?: "unclosed" | { readonly name: string; readonly start: number };
}

const words = (list: string): string[] => list.split(" ");

const OPTIONAL_END = words("html body li dt dd p rb rt rp optgroup option colgroup caption thead tbody tfoot tr td th");
const TABLE = words("table template");
const CELL = [...TABLE, ...words("td th caption object marquee applet")];
const SCOPE = [...CELL, ...words("foreignobject desc mi mo mn ms mtext annotation-xml")];
const LISTS = [...SCOPE, ...words("ul ol menu dl dir")];
const CELLS = words("td th caption colgroup");
const BLOCKS =
  "address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu nav ol p plaintext pre search section summary table ul xmp";

/** Each row lists start tags, the open elements that they implicitly close, and the elements that stop the search. */
const IMPLIED_ENDS: readonly (readonly [starts: Set<string>, ended: string[], shields: string[]])[] = (
  [
    ["li", ["li"], LISTS],
    ["dd dt", ["dd", "dt"], LISTS],
    [BLOCKS, ["p"], [...SCOPE, "button"]],
    ["option", ["option"], ["select", "datalist", "template"]],
    ["optgroup", ["option", "optgroup"], ["select", "template"]],
    ["rb rt rp", ["rb", "rt", "rp"], ["ruby", "template"]],
    ["td th", CELLS, TABLE],
    ["tr", [...CELLS, "tr"], TABLE],
    ["thead tbody tfoot caption colgroup", [...CELLS, ...words("tr thead tbody tfoot")], TABLE],
    ["body", ["head"], []],
    ["a", ["a"], SCOPE],
    ["button", ["button"], SCOPE],
  ] as const
).map(([starts, ended, shields]) => [new Set(words(starts)), [...ended], [...shields]]);

export interface MarkedElements {
  /** The elements that have a directive, in the order of their start tags. */
  readonly marked: readonly Element[];
  /** The element that exceeded the depth limit and stopped the search. */
  readonly tooDeep: Element | undefined;
}

/**
 * Finds the elements that have an attribute for which `marks` returns true. It stops if more than `maxDepth` of them
 * are open at once, or after it has found more than `maxCount`.
 */
export function findElements(
  source: string,
  marks: (attribute: Token.Attribute) => boolean,
  maxDepth: number,
  maxCount: number,
): MarkedElements {
  const finder = new ElementFinder(source, marks);
  const reader: HtmlReader = new HtmlReader([], (token) => {
    if (!("tagName" in token)) return;
    if (source[(token.location as Token.Location).startOffset + 1] === "/") finder.close(token);
    else finder.open(token, reader.lastIsForeign || token.tagName === "svg" || token.tagName === "math");
    if (finder.openMarked.size > maxDepth || finder.marked.length > maxCount) reader.tokenizer.pause();
  });
  reader.tokenizer.write(source, true);
  const tooDeep = finder.openMarked.size > maxDepth ? finder.marked.at(-1) : undefined;
  finder.endFrom(0, source.length);
  return { marked: finder.marked, tooDeep };
}

class ElementFinder {
  readonly marked: Element[] = [];
  readonly openMarked = new Set<Element>();
  readonly #open: Element[] = [];
  /** For each name, the indexes of its elements in `#open`. This avoids searching that list, so time stays linear. */
  readonly #depths = new Map<string, number[]>();
  /** For each name, the last element that forced an element of that name to close early. */
  readonly #cutShort = new Map<string, Element>();

  constructor(
    readonly source: string,
    readonly marks: (attribute: Token.Attribute) => boolean,
  ) {}

  open({ tagName: name, attrs: values, selfClosing, location }: Token.TagToken, foreign: boolean): void {
    const { startOffset: start, endOffset: end } = location as Token.Location;
    for (const [starts, ended, shields] of foreign ? [] : IMPLIED_ENDS) {
      if (!starts.has(name)) continue;
      const depths = ended.map((one) => this.#innermost([one])).filter((depth) => depth >= 0);
      const shield = depths.length > 0 ? this.#innermost(shields) : -1;
      this.endFrom(Math.min(...depths.filter((depth) => depth > shield)), start, name === "body");
    }
    const empty = foreign ? selfClosing : VOID_ELEMENTS.has(name);
    const element: Element = { name, values, start, contentStart: end, contentEnd: end, end, empty };
    const isMarked = values.some(this.marks);
    if (isMarked) this.marked.push(element);
    if (empty) return;
    if (isMarked) this.openMarked.add(element);
    // HTML ignores the slash in `<div />`, which the author probably did not expect.
    if (selfClosing) element.fault = "unclosed";
    const depths = this.#depths.get(name) ?? [];
    this.#depths.set(name, depths);
    depths.push(this.#open.push(element) - 1);
  }

  close({ tagName: name, location }: Token.TagToken): void {
    const { startOffset: start, endOffset: end } = location as Token.Location;
    const depth = this.#innermost([name]);
    const element = this.#open[depth];
    const shields = name === "template" ? [] : /^(t(able|body|head|foot|r|d|h)|caption)$/.test(name) ? TABLE : CELL;
    if (!element || (depth < this.#open.length - 1 && this.#innermost(shields) > depth)) {
      const culprit = this.#cutShort.get(name);
      if (culprit) culprit.fault ??= { name, start };
      this.#cutShort.delete(name);
      return;
    }
    this.endFrom(depth + 1, start, false, element);
    this.#pop();
    element.contentEnd = start;
    element.end = end;
  }

  /** Closes elements that have no end tag. They do not include the white space before `offset`. */
  endFrom(depth: number, offset: number, endsHead = false, outer?: Element): void {
    if (depth >= this.#open.length) return;
    let end = offset;
    while (end > 0 && " \t\n\r\f".includes(this.source.charAt(end - 1))) end--;
    const culprit = outer ?? (this.#open[depth] as Element);
    while (this.#open.length > depth) {
      const element = this.#pop();
      element.contentEnd = element.end = end;
      if (!OPTIONAL_END.includes(element.name) && !(endsHead && element.name === "head")) element.fault = "unclosed";
      this.#cutShort.set(element.name, culprit);
    }
  }

  #pop(): Element {
    const element = this.#open.pop() as Element;
    this.#depths.get(element.name)?.pop();
    this.openMarked.delete(element);
    return element;
  }

  /** The depth of the innermost open element that has one of these names, or -1. */
  #innermost(names: readonly string[]): number {
    return names.reduce((found, name) => Math.max(found, this.#depths.get(name)?.at(-1) ?? -1), -1);
  }
}
