// The result of the context pass: an escaper for each value, and the attributes that must be checked as a whole.
import type { Node, Printed, Tag, TextNode } from "../../parser/tree.js";
import type * as escapers from "../../runtime/escapers/index.js";

export type EscaperName = keyof typeof escapers;

/** A step of the runtime, with its arguments after the writer, which are strings or other steps. */
export interface Escaper {
  readonly name: EscaperName;
  readonly parameters: readonly (string | { readonly step: EscaperName })[];
}

export function escaper(name: EscaperName, ...parameters: Escaper["parameters"]): Escaper {
  return { name, parameters };
}

/** `inner` first, then `outer` on its result. */
export function nested(inner: EscaperName, outer: EscaperName): Escaper {
  return escaper("within", { step: inner }, { step: outer });
}

/** The value of an attribute that has tags or blocks in it. Offsets are into the texts that hold its ends. */
export interface Region {
  readonly id: number;
  readonly opener: TextNode;
  /** Where the attribute's name starts; -1 if that is in an earlier text. */
  readonly nameStart: number;
  readonly valueStart: number;
  readonly quote: string;
  readonly boolean: boolean;
  /** For the `href` of a link, the offset in the source of its start tag. */
  readonly link: number | undefined;
  /** The steps that must see the whole value. */
  readonly checks: Set<EscaperName>;
  /** Each place where it ends. Branches can give it several. */
  readonly ends: Map<TextNode, number>;
}

export interface Escaping {
  readonly values: ReadonlyMap<Printed, Escaper>;
  /** For each tag that may be wrapped, the escaper that prints the wrapping function's result. */
  readonly wrappers: ReadonlyMap<Tag, EscaperName>;
  /** The regions, keyed by the text that opens them. */
  readonly regions: ReadonlyMap<TextNode, Region>;
  /** The check of each branch that is a whole URL, by the first node of the branch. */
  readonly branchChecks: ReadonlyMap<Node, EscaperName>;
}
