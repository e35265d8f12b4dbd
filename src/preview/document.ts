// Makes a whole document of an example's output.
import type { DefaultTreeAdapterTypes as Tree } from "parse5";
import { html } from "../html/html.js";
import { requirePackage } from "../packages/require.js";

/** Keeps a component off the edge of its frame. It comes last, so that it overrides a reset of the margin. */
const MARGIN = "<style>html { padding: 16px; box-sizing: border-box } body { margin-block: 0 }</style>";

/** The elements of a document in the order of its source, each with its location. */
export function elementsOf(source: string): Tree.Element[] {
  const { parse } = requirePackage<typeof import("parse5")>("parse5");
  const found: Tree.Element[] = [];
  const pending: Tree.Node[] = [parse(source, { sourceCodeLocationInfo: true, scriptingEnabled: false })];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ("tagName" in node && node.sourceCodeLocation) found.push(node);
    const children = "content" in node ? [node.content] : "childNodes" in node ? node.childNodes : [];
    for (const child of children.toReversed()) pending.push(child);
  }
  return found;
}

export function isDocument(output: string): boolean {
  return /^\s*<!doctype/i.test(output) || elementsOf(output).some(({ tagName }) => /^(html|head|body)$/.test(tagName));
}

/** A page up to where its content starts: its head, and the start tag of its body if it has one. */
export function openingOf(page: string): string {
  const elements = elementsOf(page);
  const body = elements.find(({ tagName }) => tagName === "body")?.sourceCodeLocation?.startTag;
  const inHead = elements.findLast(({ parentNode }) => parentNode?.nodeName === "head")?.sourceCodeLocation;
  return page.slice(0, (body ?? inHead)?.endOffset ?? 0);
}

export function asDocument(output: string, opening: string | undefined, locale: string): string {
  const viewport = html`<meta name="viewport" content="width=device-width, initial-scale=1">`;
  const start = opening || html`<!doctype html><html lang="${locale}"><meta charset="utf-8">${viewport}<body>`;
  return `${start}${MARGIN}\n${output}`;
}

export function errorPage(message: string): string {
  return asDocument(`${html`<pre style="white-space: pre-wrap">${message}</pre>`}`, undefined, "en");
}
