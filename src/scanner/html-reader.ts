// Reads HTML with parse5's tokenizer. Templates are fragments, which a tree builder would rearrange.
import type { Token, TokenHandler, Tokenizer } from "parse5";
import { parse5 } from "#packages";
import { afterEndTag, afterStartTag, beforeStartTag, isForeign } from "./foreign.js";

/** For an element whose content is text, returns the state to which a tree builder would switch the tokenizer. */
export function rawMode(name: string): Tokenizer["state"] | undefined {
  const { TokenizerMode } = parse5();
  if (name === "script") return TokenizerMode.SCRIPT_DATA;
  if (name === "title" || name === "textarea") return TokenizerMode.RCDATA;
  if (name === "plaintext") return TokenizerMode.PLAINTEXT;
  return /^(style|xmp|iframe|noembed|noframes)$/.test(name) ? TokenizerMode.RAWTEXT : undefined;
}

/** Switches the tokenizer's state as a tree builder would, without building a tree. */
export class HtmlReader implements TokenHandler {
  readonly tokenizer: Tokenizer = new (parse5().Tokenizer)({ sourceCodeLocationInfo: true }, this);
  readonly onParseError = null;
  last: Token.Token | undefined;
  lastIsForeign = false;
  #inRaw = false;

  /** `onToken` gets each tag, comment and doctype. */
  constructor(
    public foreign: readonly string[],
    readonly onToken?: (token: Token.Token) => void,
  ) {
    this.tokenizer.inForeignNode = isForeign(foreign);
  }

  read(text: string): this {
    this.tokenizer.write(text, false);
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
    this.foreign = foreign;
    this.tokenizer.inForeignNode = isForeign(foreign);
    this.onToken?.(token);
  }
}
