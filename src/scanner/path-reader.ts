import * as say from "../diagnostics/catalogue/syntax.js";
import type { Problem, Span } from "../diagnostics/problem.js";
import { type Attribute, type Call, type Delimiters, MOST_DEPTH, type Path, spellCall } from "./tokens.js";

const NAME = /[\p{ID_Start}_$][\p{ID_Continue}$]*(?:-\p{ID_Continue}+)*/uy;
const IDENTIFIER = /[^\s\u200b:?"'=<>{}“”‘’„]+/y;
const SPACE = /[\s\u200b]*/y;
const ODD_SPACE = /[^ \t\n\r\f]/;
const CURLY_QUOTE = /[“”‘’„]/;

const CHARACTER_NAMES: Readonly<Record<string, string>> = {
  "\u00a0": "a no-break space",
  "\u202f": "a narrow no-break space",
  "\u200b": "a zero-width space",
  "\ufeff": "a byte-order mark",
};

export interface Fault extends Span {
  readonly problem: Problem;
  /** Whether it shows that a tag was meant, even where a loose `<<` could be text. */
  readonly telling: boolean;
}

export function startsName(source: string, index: number): boolean {
  NAME.lastIndex = index;
  return NAME.test(source);
}

/** Reads the inside of a tag: `a:b:name.identifier? key="value"`. It stops at the first fault. */
export class PathReader {
  fault: Fault | undefined;
  /** A character that only looks like a space. It is read as one, and reported. */
  oddSpace: Fault | undefined;

  /** With an empty closing delimiter, it reads up to `limit`. */
  constructor(
    readonly source: string,
    public index: number,
    readonly delimiters: Delimiters,
    readonly limit = source.length,
  ) {}

  skipSpace(): boolean {
    const start = this.index;
    const space = this.#match(SPACE) ?? "";
    const odd = space.search(ODD_SPACE);
    if (odd >= 0) this.oddSpace ??= this.#stray(start + odd, "a plain space");
    return space !== "";
  }

  /** Reads through the closing delimiter. After a fault in its attributes, the path is still given. */
  readPath(): Path | undefined {
    this.skipSpace();
    const via: Call[] = [];
    const attributes: Attribute[] = [];
    for (let call = this.#readCall(); call; call = this.#readCall()) {
      if (!this.#skip(":")) {
        this.#readAttributes(attributes);
        return { via, call: attributes.length > 0 ? { ...call, attributes } : call };
      }
      // The parser will refuse so many, and to keep them all could fill the heap first.
      if (via.length <= MOST_DEPTH) via.push(call);
    }
    return undefined;
  }

  #readCall(): Call | undefined {
    const start = this.index;
    const name = this.#match(NAME);
    if (name === undefined) return this.#expected("a name");
    const early = this.source.startsWith("?.", this.index) && this.#skip("?");
    const dotted = this.#skip(".");
    const identifier = dotted ? this.#match(IDENTIFIER) : undefined;
    if (dotted && identifier === undefined) return this.#expected("an identifier after the dot");
    const call = { name, identifier, predicate: this.#skip("?") || early, attributes: [], start, end: this.index };
    return early ? this.#fail(call, say.misplacedQuestionMark(spellCall(call))) : call;
  }

  #readAttributes(attributes: Attribute[]): undefined {
    const { open, close } = this.delimiters;
    for (;;) {
      const spaced = this.skipSpace();
      if (this.#atEnd()) {
        this.index += close.length;
        return undefined;
      }
      const start = this.index;
      const name = spaced ? this.#match(NAME) : undefined;
      if (name === undefined)
        return this.#expected(spaced ? `an attribute or ${close || "the end"}` : close || "the end");
      const span = { start, end: this.index };
      if (!this.#skip("=")) return this.#fail(span, say.attributeWithoutValue(name, open));
      const value = this.#readValue(name, span);
      if (value === undefined) return undefined;
      attributes.push({ name, value, start, end: this.index });
    }
  }

  #readValue(name: string, span: Span): string | undefined {
    const { source, index: start } = this;
    const { open } = this.delimiters;
    const first = source.charAt(start);
    if (start < this.limit && (first === '"' || first === "'")) {
      const end = source.indexOf(first, start + 1);
      if (end < 0 || end >= this.limit) return this.#fail(span, say.unclosedQuote(name, first, open));
      this.index = end + 1;
      return source.slice(start + 1, end);
    }
    if (CURLY_QUOTE.test(first)) {
      this.fault = this.#stray(start, "a straight quote");
      return undefined;
    }
    while (this.index < this.limit && !this.#atEnd() && !/[\s\u200b]/.test(source.charAt(this.index))) this.index++;
    return this.index > start
      ? source.slice(start, this.index)
      : this.#fail(span, say.attributeWithoutValue(name, open));
  }

  #atEnd(): boolean {
    const { close } = this.delimiters;
    return close ? this.source.startsWith(close, this.index) : this.index >= this.limit;
  }

  #expected(what: string): undefined {
    const { source, index } = this;
    const { open, close } = this.delimiters;
    if (index >= this.limit) {
      const problem = close ? say.unclosedTag(open, close) : say.malformedTag(what, "nothing", open);
      return this.#fail({ start: index, end: index }, problem);
    }
    const found = String.fromCodePoint(source.codePointAt(index) as number);
    if (CURLY_QUOTE.test(found)) {
      this.fault = { ...this.#stray(index, "a straight quote"), telling: false };
      return undefined;
    }
    return this.#fail({ start: index, end: index + found.length }, say.malformedTag(what, JSON.stringify(found), open));
  }

  #stray(index: number, instead: string): Fault {
    const character = this.source.charAt(index);
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    const kind = CURLY_QUOTE.test(character) ? `a curly quote, ${character}` : "an unusual space";
    const problem = say.strayCharacter(`${CHARACTER_NAMES[character] ?? kind} (U+${code})`, instead);
    return { start: index, end: index + 1, problem, telling: true };
  }

  #fail({ start, end }: Span, problem: Problem): undefined {
    this.fault = { start, end, problem, telling: false };
    return undefined;
  }

  #skip(character: string): boolean {
    if (this.index >= this.limit || this.source[this.index] !== character) return false;
    this.index++;
    return true;
  }

  #match(pattern: RegExp): string | undefined {
    const start = this.index;
    pattern.lastIndex = start;
    if (start >= this.limit || !pattern.test(this.source)) return undefined;
    this.index = Math.min(pattern.lastIndex, this.limit);
    return this.source.slice(start, this.index);
  }
}
