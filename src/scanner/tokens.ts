import type { Span } from "../diagnostics/problem.js";

export interface Delimiters {
  readonly open: string;
  readonly close: string;
}

export const DELIMITERS = {
  angle: { open: "<<", close: ">>" },
  curly: { open: "{{", close: "}}" },
} as const satisfies Record<string, Delimiters>;

/** The passes recurse once for each block, and twice for a `data-fill`. The call stack can always hold this many. */
export const MOST_DEPTH = 500;

export interface Attribute extends Span {
  readonly name: string;
  /** Its text. For a bound attribute, this is the source of its value. */
  readonly value: string;
  /** The value that `:name` passes instead of text. A bare name in a `render` tag is bound to `true`. */
  readonly bound?: Bound | undefined;
}

export type Bound =
  | { readonly type: "constant"; readonly value: number | true }
  | ValueToken
  | { readonly type: "text"; readonly parts: readonly (string | ValueToken)[] };

/** The name of a view or a slot, as it follows `render` or `slot`. */
export interface Word extends Span {
  readonly text: string;
}

/** One use of a component. The span covers its name, identifier and question mark. */
export interface Call extends Span {
  readonly name: string;
  readonly identifier: string | undefined;
  /** Whether it ends in `?`. */
  readonly predicate: boolean;
  readonly attributes: readonly Attribute[];
}

/** What a tag names: in `a:b:name`, the contexts `a` and `b` and then the call. */
export interface Path {
  readonly via: readonly Call[];
  readonly call: Call;
}

export type Marker = "#" | "^" | "*" | "@";

/** A range of the source that is printed as it is. */
export interface TextToken extends Span {
  readonly type: "text";
}

export interface ValueToken extends Span, Path {
  readonly type: "value";
}

export interface OpenToken extends Span, Path {
  readonly type: "open";
  readonly marker: Marker;
  /** Whether the tag is malformed. It has been reported, but still opens a block so that its end tag is no error. */
  readonly broken: boolean;
}

export interface CloseToken extends Span, Path {
  readonly type: "close";
}

export interface ElseToken extends Span {
  readonly type: "else";
  /** The conditional of `<<else #other?>>`. */
  readonly chained?: OpenToken | undefined;
}

export interface CommentToken extends Span {
  readonly type: "comment";
}

/** A `render` or `slot` tag. */
export interface KeywordToken extends Span {
  readonly type: "render" | "slot";
  readonly word: Word;
  readonly attributes: readonly Attribute[];
  /** Whether it opens a block. */
  readonly opens: boolean;
  readonly broken: boolean;
}

export type Token = TextToken | ValueToken | OpenToken | CloseToken | ElseToken | CommentToken | KeywordToken;

/** The tags directly inside the bound attributes of a tag. */
export function tagsIn(attributes: readonly Attribute[]): ValueToken[] {
  const tags: ValueToken[] = [];
  for (const { bound } of attributes) {
    if (bound?.type === "value") tags.push(bound);
    else if (bound?.type === "text") for (const part of bound.parts) if (typeof part !== "string") tags.push(part);
  }
  return tags;
}

export function spellCall({ name, identifier, predicate }: Omit<Call, keyof Span>): string {
  return name + (identifier === undefined ? "" : `.${identifier}`) + (predicate ? "?" : "");
}

/** Formats a path as its closing tag must repeat it. */
export function spellPath({ via, call }: Path): string {
  return via.length === 0 ? spellCall(call) : [...via, call].map(spellCall).join(":");
}

/** How many contexts a path opens inside each other, counting those in its attributes. */
export function depthOfPath({ via, call }: Path): number {
  return via.length + depthOfAttributes(call.attributes);
}

export function depthOfAttributes(attributes: readonly Attribute[]): number {
  return tagsIn(attributes).reduce((most, tag) => Math.max(most, depthOfPath(tag)), 0);
}
