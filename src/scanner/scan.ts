import * as components from "../diagnostics/catalogue/components.js";
import * as say from "../diagnostics/catalogue/syntax.js";
import type { Problem } from "../diagnostics/problem.js";
import type { Report } from "../diagnostics/report.js";
import { reportEscapedTags } from "./escaped-tags.js";
import { explainComment, explainHandlebars } from "./handlebars.js";
import { PathReader, startsName } from "./path-reader.js";
import {
  DELIMITERS,
  type Delimiters,
  type Marker,
  type OpenToken,
  type Path,
  spellCall,
  spellPath,
  type Token,
  type Word,
} from "./tokens.js";

const MARKERS = "#^*@/!";
const LONG_COMMENT = { open: "<<!--", close: "-->>" };

const CHAINED_ELSE = /else\s+([#^*@])/y;

/**
 * Splits a template into tokens. A malformed tag is reported and skipped. Scanning stops once more than `maxDepth`
 * blocks are open. A template with more than `maxTags` tags returns no tokens.
 */
export function scan(report: Report, delimiters: Delimiters, maxDepth = Infinity, maxTags = Infinity): Token[] {
  return new Scanner(report, delimiters).scan(maxDepth, maxTags);
}

function namelessPath(start: number): Path {
  return { via: [], call: { name: "", identifier: undefined, predicate: false, attributes: [], start, end: start } };
}

class Scanner {
  readonly #tokens: Token[] = [];
  readonly #source: string;
  #depth = 0;
  #tags = 0;
  /** The last result of each search, so that many tags with no end do not each search the rest of the source. */
  readonly #found = new Map<string, number>();

  constructor(
    readonly report: Report,
    readonly delimiters: Delimiters,
  ) {
    this.#source = report.source;
  }

  scan(maxDepth: number, maxTags: number): Token[] {
    const source = this.#source;
    const { open } = this.delimiters;
    const escapes: number[] = [];
    let textStart = 0;
    for (let start = source.indexOf(open); start >= 0 && this.#depth <= maxDepth; ) {
      const count = this.#tokens.length;
      const escaped = source[start + 2] === open[0];
      if (escaped) escapes.push(start);
      this.#text(textStart, escaped ? start + 2 : start);
      const end = escaped ? start + 3 : this.#scanTag(start);
      if (end === undefined) this.#tokens.length = count;
      else textStart = end;
      if (end !== undefined && !escaped && ++this.#tags > maxTags) {
        this.report.error({ start, end: start + 2 }, say.tooManyTags(maxTags));
        return [];
      }
      start = source.indexOf(open, end ?? start + 2);
    }
    this.#text(textStart, source.length);
    reportEscapedTags(escapes, this.#tokens, this.delimiters, this.report);
    return this.#tokens;
  }

  #text(start: number, end: number): void {
    if (end > start) this.#tokens.push({ type: "text", start, end });
  }

  /** Returns the offset after the tag, or undefined if the delimiter is only text. */
  #scanTag(start: number): number | undefined {
    const source = this.#source;
    const reader = new PathReader(source, start + 2, this.delimiters);
    const spaced = reader.skipSpace();
    const next = source.charAt(reader.index);
    const loose =
      this.delimiters === DELIMITERS.angle &&
      (spaced || !((next && MARKERS.includes(next)) || startsName(source, start + 2)));
    CHAINED_ELSE.lastIndex = reader.index;
    const chained = CHAINED_ELSE.exec(source);
    const marker = chained?.[1] ?? (MARKERS.includes(next) ? next : "");
    reader.index += (chained?.[0] ?? marker).length;
    if (marker === "!") return this.#scanComment(start, reader.index, loose);

    const path = reader.readPath();
    const { fault, oddSpace, word } = reader;
    const foreign = fault && !word ? explainHandlebars(source, start, this.delimiters) : undefined;
    if (fault && loose && !fault.telling) {
      // `<<> card>>` and `<<../a>>` stay text, but get a warning because they were almost certainly meant as tags.
      if (foreign && !spaced && !source.startsWith(".>", start + 2))
        this.report.warn({ start, end: start + 3 }, foreign);
      return undefined;
    }
    this.#tags += reader.extras;
    const end = fault ? this.#recover(fault.start, start) : reader.index;
    const problem = fault ? foreign : path && this.#misuse(marker, path, word, chained !== null);
    const first = oddSpace ?? fault;
    if (problem) this.report.error({ start, end }, problem);
    else if (first) this.report.error(first.start < source.length ? first : { start, end: start + 2 }, first.problem);
    // `<<#> card>>` has no name, but it must open a block, or its end tag would be reported too.
    const named = path ?? (foreign && marker === "#" ? namelessPath(start) : undefined);
    const broken = problem !== undefined || fault !== undefined;
    const tag = named && { via: named.via, call: named.call, start, end, broken };
    if (tag && chained)
      this.#tokens.push({ type: "else", chained: { type: "open", marker: marker as Marker, ...tag }, start, end });
    else if (tag) this.#addTag(marker, tag, word);
    return end;
  }

  #addTag(marker: string, tag: Omit<OpenToken, "type" | "marker">, word: Word | undefined): void {
    const { via, call, start, end, broken } = tag;
    if (marker) this.#depth = Math.max(this.#depth + (marker === "/" ? -1 : 1), 0);
    if (marker === "/") this.#tokens.push({ type: "close", via, call, start, end });
    else if (word && (marker || !broken)) {
      const type = call.name as "render" | "slot";
      this.#tokens.push({ type, word, attributes: call.attributes, opens: marker !== "", broken, start, end });
    } else if (marker) this.#tokens.push({ type: "open", marker: marker as Marker, broken, via, call, start, end });
    else if (broken) return;
    else if (via.length === 0 && call.attributes.length === 0 && spellCall(call) === "else") {
      this.#tokens.push({ type: "else", start, end });
    } else this.#tokens.push({ type: "value", via, call, start, end });
  }

  /** Returns the problem with a `render` or `slot` tag, if it has one. */
  #keywordMisuse(marker: string, { call }: Path, { text }: Word): Problem | undefined {
    const tag = (inside: string): string => this.delimiters.open + inside + this.delimiters.close;
    const { name } = call;
    if (marker === "/") return components.wrongMarker(name, tag(`/${name}`));
    if (marker !== "" && marker !== "#") return components.wrongMarker(name, tag(`#${name} ${text}`));
    if (name === "render") return undefined;
    if (marker === "") return components.slotWithoutBody(tag(`#slot ${text}`), tag(text));
    return call.attributes.length > 0 ? components.slotAttributes() : undefined;
  }

  /** Returns the problem if the path does not suit the tag's marker, such as `#` or `*`. */
  #misuse(marker: string, path: Path, word: Word | undefined, chained: boolean): Problem | undefined {
    const { open, close } = this.delimiters;
    const { via, call } = path;
    const conditional = marker === "#" || marker === "^";
    if (chained && (word || !conditional)) return components.malformedElse(`${open}else #name?${close}`);
    if (word) return this.#keywordMisuse(marker, path, word);
    if (marker === "#" && /^(render|slot)$/.test(spellPath(path))) {
      const example = call.name === "slot" ? "footer" : "ui/card";
      return components.missingName(call.name, `${open}#${call.name} ${example}${close}`);
    }
    if (conditional && !call.predicate) {
      const name = spellPath(path);
      return say.missingQuestionMark(`${open}${marker}${name}?${close}`, `${open}*${name}${close}`);
    }
    const opensScope = marker === "*" || marker === "@";
    if (via.some(({ predicate }) => predicate) || (opensScope && call.predicate)) {
      const name = spellPath(path).replaceAll("?", "") + (call.predicate && !opensScope ? "?" : "");
      return say.misplacedQuestionMark(open + marker + name + close);
    }
    return undefined;
  }

  #scanComment(start: number, inside: number, loose: boolean): number | undefined {
    const long = this.#source.startsWith(LONG_COMMENT.open, start);
    const { close } = long ? LONG_COMMENT : this.delimiters;
    const found = this.#find(close, inside);
    if (loose && found >= this.#find(this.delimiters.open, inside)) return undefined;
    if (found === Infinity) {
      this.report.error({ start, end: inside }, say.unclosedComment(this.delimiters.open, close));
      return inside;
    }
    const end = found + close.length;
    const foreign = explainComment(this.#source.slice(start, end));
    if (foreign) this.report.warn({ start, end }, foreign);
    this.#tokens.push({ type: "comment", start, end });
    return end;
  }

  /** Returns where scanning resumes after a fault: after the tag's end, unless another tag starts first. */
  #recover(fault: number, start: number): number {
    const from = Math.max(fault, start + 2);
    const end = this.#find(this.delimiters.close, from);
    return end < this.#find(this.delimiters.open, from) ? end + 2 : from;
  }

  /** `from` never decreases from one call to the next. */
  #find(text: string, from: number): number {
    let found = this.#found.get(text) ?? -1;
    if (found < from) {
      found = this.#source.indexOf(text, from);
      if (found < 0) found = Infinity;
      this.#found.set(text, found);
    }
    return found;
  }
}
