// Runs parse5's tokenizer over one text, and finds where it stops. The tokenizer cannot be copied for a branch, so each
// text gets a new one, whose state is restored from `HtmlContext.pending`.
import type { Token } from "parse5";
import { parse5 } from "#packages";
import { HtmlReader } from "../../scanner/html-reader.js";
import type { HtmlContext } from "./context.js";

/**
 * A placeholder for the next value. It is longer than the tokenizer's lookahead, so afterwards the tokenizer is in one
 * of a few steady states.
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

/** The tokenizer's state after a text. Offsets count from the start of `HtmlContext.pending`. */
export interface Stop {
  readonly state: Steady;
  readonly foreign: readonly string[];
  /** The token that was still open. It has been forced to end, and contains the probe. */
  readonly unfinished: Token.Token | undefined;
  /** The last and the first complete token, if there were any. */
  readonly last: Token.Token | undefined;
  readonly first: Token.Token | undefined;
  /** Whether `last` is a start tag that was read as SVG or MathML. */
  readonly lastIsForeign: boolean;
  /** The script or style of SVG that is open, with its start tag if that is in this text. */
  readonly svgCode: { readonly name: string; readonly start?: Token.Token } | undefined;
}

let steadyStates: Map<number, Steady> | undefined;

export function tokenize(context: Pick<HtmlContext, "pending" | "container" | "foreign">, text: string): Stop {
  // parse5 does not export its states, so learn their numbers by driving it into each one.
  steadyStates ??= new Map(
    Object.entries(STEADY).map(([name, [lead]]) => [
      new HtmlReader([]).read(lead + PROBE).tokenizer.state,
      name as Steady,
    ]),
  );
  let code: Stop["svgCode"] = context.container?.raw === false ? { name: context.container.name } : undefined;
  let earliest: Token.Token | undefined;
  const reader: HtmlReader = new HtmlReader(context.foreign, (token) => {
    earliest ??= token;
    code = svgCodeAfter(code, token, reader);
  });
  if (context.container?.raw) reader.enterRaw(context.container.name);
  const { tokenizer, foreign, last, lastIsForeign } = reader.read(context.pending + text + PROBE);
  const [svgCode, first] = [code, earliest];
  const state = steadyStates.get(tokenizer.state) ?? "doctype";
  const ending = state === "doctype" ? ">" : STEADY[state][1];
  if (ending) tokenizer.write(ending, false);
  return { state, foreign, unfinished: ending ? reader.last : undefined, last, first, lastIsForeign, svgCode };
}

function svgCodeAfter(open: Stop["svgCode"], token: Token.Token, reader: HtmlReader): Stop["svgCode"] {
  if (reader.foreign.length === 0) return undefined;
  if (token.type === parse5().Token.TokenType.END_TAG) return token.tagName === open?.name ? undefined : open;
  if (open || token.type !== parse5().Token.TokenType.START_TAG || !reader.lastIsForeign || token.selfClosing)
    return open;
  return /^(script|style)$/.test(token.tagName) ? { name: token.tagName, start: token } : undefined;
}
