import { escapeHtml } from "#escape";

export { escapeHtml };

/** Escapes text that may already contain character references, and leaves those unchanged. */
export function escapeKeepingReferences(text: string): string {
  return text.replace(/["'<>]/g, escapeHtml);
}

const NAMED: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', Tab: "\t", NewLine: "\n", colon: ":" };

/** Decodes numeric references, those that Lectern writes, and the named ones that can form a URL's scheme. */
export function unescapeHtml(text: string): string {
  return text.replace(/&(?:#(\d+|[xX][\da-fA-F]+);?|(amp|lt|gt|quot|Tab|NewLine|colon);)/g, (whole, number, name) => {
    const code = Number(`0${number}`);
    return NAMED[name] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : whole);
  });
}
