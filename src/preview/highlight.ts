// Splits source text into coloured tokens. The colours are only a reading aid: the tokens always add up to the text.
import type { Listing, Token } from "./model.js";

/** A longer text is cut, as the browser would take long to lay it out. */
const MOST_CHARACTERS = 300_000;

const TAGS = {
  angle: /(?<note><<![\s\S]{0,4000}?>>)|(?<tag><<(?!<)(?:"[^"\n]*"|[^">]|>(?!>)){1,1000}>>)/,
  curly: /(?<note>\{\{![\s\S]{0,4000}?\}\})|(?<tag>\{\{[^}]{1,1000}\}\})/,
};
const MARKUP = /(?<comment><!--[\s\S]{0,4000}?-->)|(?<open><[/!?]?[a-z][\w:-]*)|(?<close>[/?]?>)|(?<quote>")/;

export interface HighlightLanguage {
  /** The syntax of its template tags, if it has any. */
  readonly tags?: keyof typeof TAGS | undefined;
  readonly markup?: boolean;
}

export function listing(title: string, source: string, language: HighlightLanguage = {}): Listing {
  const lines: Listing["lines"] = [{ tokens: [] }];
  const shown = source.slice(0, MOST_CHARACTERS).replace(/\r?\n$/, "");
  for (const { kind, text } of tokensOf(shown, language)) {
    for (const [index, part] of text.split(/\r\n?|\n/).entries()) {
      if (index > 0) lines.push({ tokens: [] });
      if (part) lines.at(-1)?.tokens.push({ kind, text: part });
    }
  }
  const cut = source.length > MOST_CHARACTERS ? ` (the first ${MOST_CHARACTERS.toLocaleString("en")} characters)` : "";
  return { title: title + cut, lines };
}

function* tokensOf(source: string, { tags, markup }: HighlightLanguage): Generator<Token> {
  const patterns = [tags ? TAGS[tags].source : [], markup ? MARKUP.source : []].flat();
  let state: "text" | "attribute" | "string" = "text";
  let at = 0;
  for (const { 0: text, index, groups = {} } of source.matchAll(new RegExp(patterns.join("|") || "$", "gi"))) {
    yield { kind: state, text: source.slice(at, index) };
    at = index + text.length;
    if (groups.tag) yield { kind: "tag", text };
    else if (groups.note || groups.comment) yield { kind: "comment", text };
    else if (groups.quote && state !== "text") {
      state = state === "string" ? "attribute" : "string";
      yield { kind: "string", text };
    } else if ((groups.open && state === "text") || (groups.close && state === "attribute")) {
      state = groups.open ? "attribute" : "text";
      yield { kind: "element", text };
    } else yield { kind: state, text };
  }
  yield { kind: state, text: source.slice(at) };
}
