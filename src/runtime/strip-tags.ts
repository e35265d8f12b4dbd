// Turns markup into its text, for the places that can hold no element.

/** An unclosed construct runs to the end, as in a browser. So the pattern never backtracks far, and time is linear. */
const MARKUP =
  /<(script|style)[\s>].*?(?:<\/\1\s*>|$)|<!--.*?(?:-->|$)|<[/!]?[a-z](?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>?/gis;

/** The start and end tags of the elements that a browser puts on lines of their own. */
const BLOCK =
  /^<\/?(address|article|aside|blockquote|body|caption|center|d[dlt]|details|dialog|dir|div|fieldset|figcaption|figure|footer|form|h[1-6r]|header|hgroup|legend|li|listing|main|menu|nav|[ou]l|optgroup|option|p|pre|search|section|summary|table|tbody|tfoot|thead|title|tr|xmp)[\s/>]/i;

/** The tags of the elements that a browser draws as separate boxes on one line. */
const BOX = /^<\/?(t[dh]|button|select|textarea)[\s/>]/i;

/**
 * Returns the text of some markup, with its character references left as they are. Where only tags
 * separate two blocks, their texts get `blockSeparator` between them. Table cells get a space.
 */
export function stripTags(markup: string, blockSeparator: string): string {
  let text = "";
  let separator = "";
  let endsInWord = false;
  const append = (next: string): void => {
    if (next === "") return;
    text += endsInWord && !/^\s/.test(next) ? separator + next : next;
    separator = "";
    endsInWord = !/\s/.test(next.slice(-1));
  };
  let position = 0;
  for (const { 0: tag, index } of markup.matchAll(MARKUP)) {
    append(markup.slice(position, index));
    position = index + tag.length;
    if (/^<br[\s/>]/i.test(tag)) append("\n");
    else if (BLOCK.test(tag)) separator = blockSeparator;
    else if (BOX.test(tag)) separator ||= " ";
  }
  append(markup.slice(position));
  return text;
}
