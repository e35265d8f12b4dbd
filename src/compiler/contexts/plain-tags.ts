// Most markup is whole tags that change nothing about the text after them. A pattern skips those much faster than the
// tokenizer does.

/** Start tags that begin raw text, SVG or MathML, or after which a line break is dropped. */
const SPECIAL = "script|style|title|textarea|xmp|iframe|noembed|noframes|plaintext|svg|math|pre|listing";
const NAME = "[a-z][a-z\\d-]*";
const SPACE = "[ \\t\\n\\r]";
/** `download` decides how an earlier `href` of its tag is checked. */
const ATTRIBUTE = `${SPACE}+(?!download)${NAME}(?:="[^"]*")?`;
const PLAIN_TAG = new RegExp(`<(?:/|(?!${SPECIAL}))${NAME}(?:${ATTRIBUTE}){0,32}${SPACE}*/?>`, "y");

/** The length of the start of some HTML that holds only text and plain tags. It may be less than that, but never more. */
export function plainLength(html: string): number {
  for (let start = html.indexOf("<"); start >= 0; start = html.indexOf("<", PLAIN_TAG.lastIndex)) {
    PLAIN_TAG.lastIndex = start;
    if (!PLAIN_TAG.test(html)) return start;
  }
  return html.length;
}
