import * as components from "../diagnostics/catalogue/components.js";
import * as say from "../diagnostics/catalogue/syntax.js";
import type { Problem, Span } from "../diagnostics/problem.js";
import { hintForValue, type Unquoted } from "./attribute-hints.js";
import {
  type Attribute,
  type Bound,
  type Call,
  DELIMITERS,
  type Delimiters,
  MOST_DEPTH,
  type Path,
  spellCall,
  type ValueToken,
  type Word,
} from "./tokens.js";

const NAME = /[\p{ID_Start}_$][\p{ID_Continue}$]*(?:-\p{ID_Continue}+)*/uy;
const IDENTIFIER = /[^\s\u200b:?"'=<>{}“”‘’„]+/y;
const QUOTED_NAME = /["']([^\s"'<>{}]+)["']/y;
const NUMBER = /-?\d+(?:\.\d+)?/y;
const SPACE = /[\s\u200b]*/y;
const ODD_SPACE = /[^ \t\n\r\f]/;
const CURLY_QUOTE = /[“”‘’„]/;

/** How deep tags may be nested in the attributes of other tags. */
const MOST_NESTING = 4;

export interface TagFault extends Span {
  readonly problem: Problem;
  /** Whether the fault shows that the author meant to write a tag, even where a stray `<<` could be text. */
  readonly telling: boolean;
}

export function startsName(source: string, index: number): boolean {
  NAME.lastIndex = index;
  return NAME.test(source);
}

/** Reads the inside of a tag: `a:b:name.identifier? key="value"`. It stops at the first fault. */
export class PathReader {
  fault: TagFault | undefined;
  /** A character that only looks like a space. It is read as one, and reported. */
  oddSpace: TagFault | undefined;
  /** The name after `render` or `slot`. Without one, those two words are ordinary components. */
  word: Word | undefined;
  /** The number of contexts and bound values that it has read, each of which costs as much as a tag. */
  extras = 0;
  #unquoted: Unquoted | undefined;

  /** With an empty closing delimiter, it reads up to `limit`. */
  constructor(
    readonly source: string,
    public index: number,
    readonly delimiters: Delimiters,
    readonly limit = source.length,
    readonly nesting = 0,
  ) {}

  skipSpace(): boolean {
    const start = this.index;
    // Visible ASCII is the usual case, and needs no pattern.
    const code = this.source.charCodeAt(start);
    if (code > 32 && code < 127) return false;
    const space = this.#match(SPACE) ?? "";
    const odd = space.search(ODD_SPACE);
    if (odd >= 0) this.oddSpace ??= this.#stray(start + odd, "a plain space");
    return space !== "";
  }

  /** Reads up to and including the closing delimiter. It returns the path even if the attributes have a fault. */
  readPath(): Path | undefined {
    this.skipSpace();
    const path = this.#readCalls();
    if (!path) return undefined;
    const { via, call } = path;
    const keyword = via.length === 0 ? spellCall(call) : "";
    if (keyword === "render" || keyword === "slot") this.#readWord(keyword);
    const attributes: Attribute[] = [];
    if (!this.fault) this.#readAttributes(attributes, keyword === "render" && this.word !== undefined);
    return attributes.length > 0 ? { via, call: { ...call, attributes } } : path;
  }

  #readCalls(): Path | undefined {
    const via: Call[] = [];
    for (let call = this.#readCall(); call; call = this.#readCall()) {
      if (!this.#skip(":")) return { via, call };
      // The parser will reject this many contexts, and storing them all could exhaust memory first.
      if (via.length <= MOST_DEPTH) via.push(call);
      this.extras++;
    }
    return undefined;
  }

  #readWord(keyword: string): void {
    const before = this.index;
    const spaced = this.skipSpace();
    const start = this.index;
    const quoted = spaced ? this.#match(QUOTED_NAME) : undefined;
    const text = quoted?.slice(1, -1) ?? (spaced ? this.#match(IDENTIFIER) : undefined);
    if (text === undefined || this.source[this.index] === "=") this.index = before;
    else this.word = { text, start, end: this.index };
    if (quoted && this.word) this.#fail(this.word, components.quotedName(keyword, this.word.text));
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

  /** With `flags`, a name with no value stands for `true`. */
  #readAttributes(attributes: Attribute[], flags: boolean): undefined {
    const { open, close } = this.delimiters;
    for (;;) {
      const spaced = this.skipSpace();
      if (this.#atEnd()) {
        this.index += close.length;
        return undefined;
      }
      const start = this.index;
      const binds = spaced && startsName(this.source, start + 1) && this.#skip(":");
      const name = spaced ? this.#match(NAME) : undefined;
      if (name === undefined) {
        const hint = attributes.length > 0 && this.source[start] === "," ? components.commaHint() : undefined;
        return this.#expected(spaced ? `an attribute or ${close || "the end"}` : close || "the end", hint);
      }
      const span = { start, end: this.index };
      const hasValue = this.#skip("=");
      if (!hasValue && !binds && !flags) {
        const problem = say.attributeWithoutValue(name, open);
        const spaces = this.#unquoted?.binds ? undefined : this.#hintAt(start);
        return this.#fail(span, spaces ? { ...problem, hint: `${spaces} ${components.passHint(name)}` } : problem);
      }
      if (hasValue || binds) {
        const isUnquoted = hasValue && !/["']/.test(this.source.charAt(this.index));
        this.#unquoted = isUnquoted ? { name, binds, start: this.index } : undefined;
      }
      if (hasValue && !binds) {
        const value = this.#readValue(name, span);
        if (value === undefined) return undefined;
        attributes.push({ name, value, start, end: this.index });
        continue;
      }
      // `:name` is short for `:name=name`, so the name is read again.
      if (binds && !hasValue) this.index = start + 1;
      const from = this.index;
      const bound: Bound | undefined = binds
        ? this.#readBound(name, span, hasValue)
        : { type: "constant", value: true };
      if (!bound) return undefined;
      this.extras++;
      attributes.push({ name, value: this.source.slice(from, this.index), bound, start, end: this.index });
    }
  }

  #readBound(name: string, span: Span, hasValue: boolean): Bound | undefined {
    const start = this.index;
    if (!hasValue) {
      this.index = span.end;
      const call = { name, identifier: undefined, predicate: this.#skip("?"), attributes: [], start, end: this.index };
      return { type: "value", via: [], call, start, end: this.index };
    }
    const quote = this.source.charAt(start);
    if (this.#skip('"') || this.#skip("'")) return this.#readText(name, span, quote);
    const number = this.#match(NUMBER);
    if (number !== undefined) return { type: "constant", value: Number(number) };
    const path = this.#readCalls();
    return path && { type: "value", ...path, start, end: this.index };
  }

  /** Reads text that contains tags, up to and including its closing quote. Those tags may use either kind of quote. */
  #readText(name: string, span: Span, quote: string): Bound | undefined {
    const { source } = this;
    const delimiters = this.delimiters.open ? this.delimiters : DELIMITERS.angle;
    const { open } = delimiters;
    const parts: (string | ValueToken)[] = [];
    let text = "";
    while (!this.#skip(quote)) {
      if (this.index >= this.limit) return this.#fail(span, say.unclosedQuote(name, quote, this.delimiters.open));
      if (!source.startsWith(open, this.index)) text += source[this.index++];
      else if (source[this.index + 2] === open[0]) [text, this.index] = [text + open, this.index + 3];
      else {
        const tag = this.#readInnerTag(name, delimiters);
        if (!tag) return undefined;
        parts.push(text, tag);
        text = "";
      }
    }
    const all = [...parts, text].filter((part) => part !== "");
    return all.length === 1 && typeof all[0] === "object" ? all[0] : { type: "text", parts: all };
  }

  #readInnerTag(name: string, delimiters: Delimiters): ValueToken | undefined {
    const start = this.index;
    const opening = { start, end: start + 2 };
    if (this.nesting >= MOST_NESTING) return this.#fail(opening, components.attributesTooDeep(MOST_NESTING));
    if (/[#^*@/!]/.test(this.source.charAt(start + 2))) return this.#fail(opening, components.blockInAttribute(name));
    const inner = new PathReader(this.source, start + 2, delimiters, this.limit, this.nesting + 1);
    const path = inner.readPath();
    this.fault = inner.fault;
    this.oddSpace ??= inner.oddSpace;
    this.extras += inner.extras + 1;
    if (inner.word) return this.#fail(opening, components.blockInAttribute(name));
    this.index = inner.index;
    return path && !inner.fault ? { type: "value", ...path, start, end: this.index } : undefined;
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

  #expected(what: string, advice?: string): undefined {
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
    const problem = say.malformedTag(what, JSON.stringify(found), open);
    const endsWithSlash = close !== "" && source.startsWith(`/${close}`, index);
    const hint = found === "|" ? say.filterHint() : endsWithSlash ? say.slashHint() : (advice ?? this.#hintAt(index));
    return this.#fail({ start: index, end: index + found.length }, { ...problem, hint: hint ?? problem.hint });
  }

  #hintAt(index: number): string | undefined {
    return this.#unquoted && hintForValue(this.#unquoted, this.source, index);
  }

  #stray(index: number, instead: string): TagFault {
    const problem = say.strayCharacter(this.source.charAt(index), instead);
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
