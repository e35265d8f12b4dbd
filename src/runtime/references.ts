// Decodes character references, for markup that is printed as plain text. The full table is larger than the rest of a
// bundled app, so a bundle includes it only if it has the compiler, `html` or a text view.
import { bundled, he } from "#packages";
import { escapeHtml, unescapeHtml } from "./escape.js";

export const REFERENCE = /&#?\w+;?/g;

const declared = /* @__PURE__ */ new Map<string, string>();

export function decodeReferences(text: string): string {
  if (bundled.he) return bundled.he().decode(text);
  return unescapeHtml(text.replace(REFERENCE, (reference) => declared.get(reference) ?? reference));
}

/** @internal A built module declares the references in its templates' text, with their characters. */
export function addReferences(references: Readonly<Record<string, string>>): void {
  for (const [reference, text] of Object.entries(references)) declared.set(reference, escapeHtml(text));
}

/** @internal A built module calls this if it has a text view, which may print any markup as text. */
export function addAllReferences(): void {
  bundled.he = he;
}
