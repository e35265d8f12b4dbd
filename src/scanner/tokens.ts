import type { Span } from "../diagnostics/problem.js";

export interface Delimiters {
  readonly open: string;
  readonly close: string;
}

export const DELIMITERS = {
  angle: { open: "<<", close: ">>" },
  curly: { open: "{{", close: "}}" },
} as const satisfies Record<string, Delimiters>;

/** The passes recurse once for each block, and twice for a `data-fill`. This is the most that the stack is sure to hold. */
export const MOST_DEPTH = 500;

export interface Attribute extends Span {
  readonly name: string;
  readonly value: string;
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

/** A stretch of the source that is printed as it is. */
export interface TextToken extends Span {
  readonly type: "text";
}

export interface ValueToken extends Span, Path {
  readonly type: "value";
}

export interface OpenToken extends Span, Path {
  readonly type: "open";
  readonly marker: Marker;
  /** The tag is malformed and has been reported. It still opens a block, so that its end causes no second error. */
  readonly broken: boolean;
}

export interface CloseToken extends Span, Path {
  readonly type: "close";
}

export interface MarkToken extends Span {
  readonly type: "else" | "comment";
}

export type Token = TextToken | ValueToken | OpenToken | CloseToken | MarkToken;

export function spellCall({ name, identifier, predicate }: Omit<Call, keyof Span>): string {
  return name + (identifier === undefined ? "" : `.${identifier}`) + (predicate ? "?" : "");
}

/** A path as its closing tag must repeat it. */
export function spellPath({ via, call }: Path): string {
  return [...via, call].map(spellCall).join(":");
}
