import * as say from "../diagnostics/catalogue/syntax.js";
import type { Problem } from "../diagnostics/problem.js";
import type { Report } from "../diagnostics/report.js";
import { reportEscapedTags } from "./escaped-tags.js";
import { PathReader, startsName } from "./path-reader.js";
import { DELIMITERS, type Delimiters, type Marker, type Path, spellCall, spellPath, type Token } from "./tokens.js";

const MARKERS = "#^*@/!";
const LONG_COMMENT = { open: "<<!--", close: "-->>" };

/** The markers that do the jobs of Handlebars' block helpers. */
const HELPER_MARKERS = new Map([
  ["if", "#name?"],
  ["unless", "^name?"],
  ["each", "*names"],
  ["with", "@name"],
]);

/** Splits a template into tokens. A malformed tag is reported and skipped, and scanning goes on, but not past `maxDepth` open blocks. */
export function scan(report: Report, delimiters: Delimiters, maxDepth = Infinity): Token[] {
  return new Scanner(report, delimiters).scan(maxDepth);
}

class Scanner {
  readonly #tokens: Token[] = [];
  readonly #source: string;
  #depth = 0;
  /** The last result of each search, so that many tags with no end do not each search the rest of the source. */
  readonly #found = new Map<string, number>();

  constructor(
    readonly report: Report,
    readonly delimiters: Delimiters,
  ) {
    this.#source = report.source;
  }

  scan(maxDepth: number): Token[] {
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
      start = source.indexOf(open, end ?? start + 2);
    }
    this.#text(textStart, source.length);
    reportEscapedTags(escapes, this.#tokens, this.delimiters, this.report);
    return this.#tokens;
  }

  #text(start: number, end: number): void {
    if (end > start) this.#tokens.push({ type: "text", start, end });
  }

  /** Gives the offset after the tag, or nothing if the delimiter is only text. */
  #scanTag(start: number): number | undefined {
    const source = this.#source;
    const reader = new PathReader(source, start + 2, this.delimiters);
    const spaced = reader.skipSpace();
    const next = source.charAt(reader.index);
    const marker = MARKERS.includes(next) ? next : "";
    const loose = this.delimiters === DELIMITERS.angle && (spaced || !(marker || startsName(source, start + 2)));
    reader.index += marker.length;
    if (marker === "!") return this.#scanComment(start, reader.index, loose);

    const path = reader.readPath();
    const { fault, oddSpace } = reader;
    if (fault && loose && !fault.telling) return undefined;
    const end = fault ? this.#recover(fault.start, start) : reader.index;
    const problem = path && this.#misuse(marker, path, fault !== undefined);
    const first = oddSpace ?? fault;
    if (problem) this.report.error({ start, end }, problem);
    else if (first) this.report.error(first.start < source.length ? first : { start, end: start + 2 }, first.problem);
    if (path) this.#addTag(marker, path, start, end, problem !== undefined || fault !== undefined);
    return end;
  }

  #addTag(marker: string, { via, call }: Path, start: number, end: number, broken: boolean): void {
    if (marker) this.#depth = Math.max(this.#depth + (marker === "/" ? -1 : 1), 0);
    if (marker === "/") this.#tokens.push({ type: "close", via, call, start, end });
    else if (marker) this.#tokens.push({ type: "open", marker: marker as Marker, broken, via, call, start, end });
    else if (broken) return;
    else if (via.length === 0 && call.attributes.length === 0 && spellCall(call) === "else") {
      this.#tokens.push({ type: "else", start, end });
    } else this.#tokens.push({ type: "value", via, call, start, end });
  }

  /** What is wrong with a path under its marker. */
  #misuse(marker: string, path: Path, faulty: boolean): Problem | undefined {
    const { open, close } = this.delimiters;
    const { via, call } = path;
    if (faulty) {
      const instead = marker === "#" ? HELPER_MARKERS.get(call.name) : undefined;
      return instead ? say.foreignTag(`"#${call.name}"`, open + instead + close) : undefined;
    }
    const conditional = marker === "#" || marker === "^";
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
    this.#tokens.push({ type: "comment", start, end });
    return end;
  }

  /** Where scanning goes on after a fault: after the tag's end, unless another tag starts first. */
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
