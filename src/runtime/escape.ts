const SPECIAL = /["&'<>]/;

/** Replaces `& < > " '` with references. Most text has none, so it tests first, in the way that is fastest for the length. */
export function escapeHtml(text: string): string {
  const length = text.length;
  if (length < 12) {
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code <= 62 && (code === 38 || code === 60 || code === 62 || code === 34 || code === 39)) {
        return escapeFrom(text, index);
      }
    }
    return text;
  }
  if (length < 100) return SPECIAL.test(text) ? escapeFrom(text, 0) : text;
  return escapeLong(text);
}

function escapeFrom(text: string, first: number): string {
  let escaped = "";
  let copied = 0;
  for (let index = first; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 62) continue;
    const reference = referenceFor(code);
    if (reference === "") continue;
    escaped = escaped + text.slice(copied, index) + reference;
    copied = index + 1;
  }
  return escaped + text.slice(copied);
}

/** `indexOf` scans many characters at a time, so five scans beat one loop over long text. */
function escapeLong(text: string): string {
  let amp = find(text, "&", 0);
  let less = find(text, "<", 0);
  let greater = find(text, ">", 0);
  let double = find(text, '"', 0);
  let single = find(text, "'", 0);
  let escaped = "";
  for (let copied = 0; ; ) {
    const index = Math.min(amp, less, greater, double, single);
    if (index === text.length) return escaped + text.slice(copied);
    escaped = escaped + text.slice(copied, index) + referenceFor(text.charCodeAt(index));
    copied = index + 1;
    if (index === amp) amp = find(text, "&", copied);
    else if (index === less) less = find(text, "<", copied);
    else if (index === greater) greater = find(text, ">", copied);
    else if (index === double) double = find(text, '"', copied);
    else single = find(text, "'", copied);
  }
}

function find(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index < 0 ? text.length : index;
}

function referenceFor(code: number): string {
  switch (code) {
    case 38:
      return "&amp;";
    case 60:
      return "&lt;";
    case 62:
      return "&gt;";
    case 34:
      return "&quot;";
    case 39:
      return "&#39;";
    default:
      return "";
  }
}

/** Escapes text that may already hold references, and leaves those alone. */
export function escapeKeepingReferences(text: string): string {
  return text.replace(/["'<>]/g, escapeHtml);
}

const NAMED: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', Tab: "\t", NewLine: "\n", colon: ":" };

/** Decodes numeric references, our own, and the named ones that can spell a URL's scheme. */
export function unescapeHtml(text: string): string {
  return text.replace(/&(?:#(\d+|[xX][\da-fA-F]+);?|(amp|lt|gt|quot|Tab|NewLine|colon);)/g, (whole, number, name) => {
    const code = Number(`0${number}`);
    return NAMED[name] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : whole);
  });
}
