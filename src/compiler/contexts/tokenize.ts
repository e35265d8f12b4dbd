// Runs parse5's tokenizer over one text, and finds where it stops. The tokenizer cannot be copied
// for a branch, so each text gets a fresh one, put back in its place by `Context.pending`.
import { type Token, type TokenHandler, Tokenizer, TokenizerMode } from "parse5";
import type { Context } from "./context.js";
import { afterEndTag, afterStartTag, beforeStartTag, isForeign } from "./foreign.js";

/**
 * Stands in for the next value. It is longer than anything the tokenizer looks ahead for, so
 * afterwards the tokenizer is in one of a few steady states.
 */
export const PROBE = "zzzzzzzzzzzz_";

/** For each steady state, a text that leads to it and the text that ends its token. */
const STEADY = {
  content: ["", ""],
  "tag-name": ["<", ">"],
  "attribute-name": ["<a ", ">"],
  double: ['<a b="', '">'],
  single: ["<a b='", "'>"],
  unquoted: ["<a b=", ">"],
  comment: ["<!--", "-->"],
  "bogus-comment": ["<?", ">"],
  cdata: ["<svg><![CDATA[", ""],
  rcdata: ["<title>", ""],
  rawtext: ["<style>", ""],
  plaintext: ["<plaintext>", ""],
  script: ["<script>", ""],
  "script-escaped": ["<script><!--", ""],
  "script-double-escaped": ["<script><!--<script ", ""],
} as const;

export type Steady = keyof typeof STEADY | "doctype";

/** The elements whose content is text, with the state that the tree builder switches the tokenizer to. */
export function rawMode(name: string): Tokenizer["state"] | undefined {
  if (name === "script") return TokenizerMode.SCRIPT_DATA;
  if (name === "title" || name === "textarea") return TokenizerMode.RCDATA;
  if (name === "plaintext") return TokenizerMode.PLAINTEXT;
  return /^(style|xmp|iframe|noembed|noframes)$/.test(name) ? TokenizerMode.RAWTEXT : undefined;
}

/** Where a text left the tokenizer. Offsets count from the start of `Context.pending`. */
export interface Stop {
  readonly state: Steady;
  readonly foreign: readonly string[];
  /** The token that was still open, ended by force, with the probe in it. */
  readonly unfinished: Token.Token | undefined;
  /** The last whole token, if there was one, and where the first began. */
  readonly last: Token.Token | undefined;
  readonly firstStart: number | undefined;
  /** Whether `last` is a start tag that was read as SVG or MathML. */
  readonly lastIsForeign: boolean;
}

let steadyStates: Map<number, Steady> | undefined;

export function tokenize(context: Pick<Context, "pending" | "container" | "foreign">, text: string): Stop {
  // parse5 does not export its states, so we learn their numbers by leading it to each.
  steadyStates ??= new Map(
    Object.entries(STEADY).map(([name, [lead]]) => [new Reader([]).read(lead).tokenizer.state, name as Steady]),
  );
  const reader = new Reader(context.foreign);
  if (context.container?.raw) reader.enterRaw(context.container.name);
  const { tokenizer, foreign, last, firstStart, lastIsForeign } = reader.read(context.pending + text);
  const state = steadyStates.get(tokenizer.state) ?? "doctype";
  const ending = state === "doctype" ? ">" : STEADY[state][1];
  if (ending) tokenizer.write(ending, false);
  return { state, foreign, unfinished: ending ? reader.last : undefined, last, firstStart, lastIsForeign };
}

/** Does for the tokenizer the little that the tree builder would. */
class Reader implements TokenHandler {
  readonly tokenizer: Tokenizer = new Tokenizer({ sourceCodeLocationInfo: true }, this);
  readonly onParseError = null;
  last: Token.Token | undefined;
  firstStart: number | undefined;
  lastIsForeign = false;
  #inRaw = false;

  constructor(public foreign: readonly string[]) {
    this.tokenizer.inForeignNode = isForeign(foreign);
  }

  read(text: string): this {
    this.tokenizer.write(text + PROBE, false);
    return this;
  }

  enterRaw(name: string): void {
    const mode = rawMode(name);
    if (mode === undefined) return;
    this.#inRaw = true;
    this.tokenizer.state = mode;
    this.tokenizer.lastStartTagName = name;
  }

  onStartTag(token: Token.TagToken): void {
    const stack = beforeStartTag(this.foreign, token);
    this.lastIsForeign = isForeign(stack);
    if (!this.lastIsForeign) this.enterRaw(token.tagName);
    this.#finish(token, afterStartTag(stack, token));
  }

  onEndTag(token: Token.TagToken): void {
    this.#finish(token, this.#inRaw ? this.foreign : afterEndTag(this.foreign, token));
    this.#inRaw = false;
  }

  onComment(token: Token.CommentToken): void {
    this.#finish(token, this.foreign);
  }

  onDoctype(token: Token.DoctypeToken): void {
    this.#finish(token, this.foreign);
  }

  onEof(): void {}
  onCharacter(): void {}
  onNullCharacter(): void {}
  onWhitespaceCharacter(): void {}

  #finish(token: Token.Token, foreign: readonly string[]): void {
    this.last = token;
    this.firstStart ??= token.location?.startOffset;
    this.foreign = foreign;
    this.tokenizer.inForeignNode = isForeign(foreign);
  }
}
