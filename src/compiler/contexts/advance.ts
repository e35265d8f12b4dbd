// Advances a context over the text between two tags.

import type { Token } from "parse5";
import { he, parse5 } from "#packages";
import { isDownloadable } from "../../runtime/attribute-kinds.js";
import { rawMode } from "../../scanner/html-reader.js";
import { continueConditional, openConditional } from "./conditional.js";
import {
  type Container,
  type EmbeddedLanguage,
  type HtmlContext,
  INNER_START,
  type OpenAttribute,
  openReference,
  START,
} from "./context.js";
import { readCss } from "./css.js";
import { elementLanguage } from "./languages.js";
import { openTag, pendingAfter } from "./open-tag.js";
import { plainLength } from "./plain-tags.js";
import { readScript } from "./script.js";
import { type Stop, tokenize } from "./tokenize.js";
import type { Tracker } from "./tracker.js";
import { readUrl } from "./url.js";
import { readXml } from "./xml.js";

/** `base` is the index at which `text` starts in the whole text. */
export function advance(context: HtmlContext, text: string, tracker: Tracker, base = 0): HtmlContext {
  const { attribute } = context;
  if (!attribute || attribute.unstarted) return advanceMarkup(context, text, tracker, base);
  const end = attribute.quote ? text.indexOf(attribute.quote) : text.search(/[ \t\n\f\r>]/);
  const inside = advanceValue(context, attribute, end < 0 ? text : text.slice(0, end), tracker);
  if (end < 0) return inside;
  if (attribute.region) tracker.close(attribute.region, base + end);
  const pending = inside.pending.replace(/=([^=]*)$/, '="$1"');
  const rest = end + attribute.quote.length;
  return advanceMarkup({ ...inside, pending, attribute: undefined }, text.slice(rest), tracker, base + rest);
}

function advanceValue(context: HtmlContext, attribute: OpenAttribute, text: string, tracker: Tracker): HtmlContext {
  if (text === "") return context;
  const { name, kind } = attribute;
  const { element } = context;
  const pending = pendingAfter(context, name, text);
  let { language } = attribute;
  let reference = "";
  if (language.type !== "text" || context.dialect === "xml") {
    const whole = attribute.reference + text;
    reference = openReference(whole);
    if (language.type === "url") {
      const loads = kind === "image-url" ? "image" : element === "script" ? "script" : "other";
      const isList = kind === "srcset" || kind === "url-list" || kind === "refresh";
      const inScheme = language.state.part === "scheme";
      // The next text could complete an open character reference into a letter of the scheme, so hold it back.
      const heldBack = inScheme ? reference : "";
      const known = inScheme ? whole.slice(0, whole.length - heldBack.length) : text;
      let state = readUrl(language.state, decodeAttribute(known), loads, isList);
      if (state.part !== "scheme") state = readUrl(state, decodeAttribute(heldBack), loads, isList);
      language = { type: "url", state };
    } else {
      const inner = { ...tracker, sourceOffset: () => context.opened, open: () => undefined };
      language = read(language, decodeAttribute(text), inner, 0);
    }
  }
  return { ...context, pending, attribute: { ...attribute, empty: false, language, reference } };
}

function decodeAttribute(text: string): string {
  return text.includes("&") ? he().decode(text, { isAttributeValue: true }) : text;
}

function advanceMarkup(context: HtmlContext, text: string, tracker: Tracker, base: number): HtmlContext {
  // This text is too short to show whether a `-->` or `]]>` spans the value before it.
  if (context.after === "value" && /^(\]|-|-?!)$/.test(text)) {
    return { ...advanceMarkup({ ...context, after: undefined }, text, tracker, base), after: "value" };
  }
  if (context.dialect === "xml") return advanceXml(context, text, tracker, base);
  if (context.conditional) {
    const conditional = continueConditional(context, text, tracker, (inner, start, end) =>
      advance(inner, text.slice(start, end), tracker, base + start),
    );
    if (conditional) return { ...advanceHtml(context, text, tracker, base), conditional };
  }
  return advanceHtml(context, text, tracker, base);
}

function advanceXml(context: HtmlContext, text: string, tracker: Tracker, base: number): HtmlContext {
  const { start, valueStart, ...place } = readXml(context.pending + text);
  const index = start - context.pending.length;
  const opened = index < 0 ? context.opened : tracker.sourceOffset(base + index);
  const next: HtmlContext = { ...START, dialect: "xml", ...place, opened };
  if (!place.attribute) return next;
  const valueIndex = valueStart - context.pending.length;
  const attribute = { ...place.attribute, region: tracker.open(-1, base + valueIndex, place.attribute) };
  return advanceValue({ ...next, attribute }, attribute, text.slice(valueIndex), tracker);
}

function advanceHtml(context: HtmlContext, text: string, tracker: Tracker, base: number): HtmlContext {
  if (context.mode === "content" && !context.container && !text.includes("<")) {
    return context.after ? { ...context, after: undefined } : context;
  }
  const input = context.pending + text;
  const shift = base - context.pending.length;
  const plain = context.container || context.foreign.length > 0 ? 0 : plainLength(input);
  if (plain > context.pending.length)
    return advanceHtml(context.dialect === "html" ? START : INNER_START, input.slice(plain), tracker, shift + plain);
  const stop = tokenize(context, text);
  const offsetOf = (token: Token.Token): number => {
    const start = token.location?.startOffset ?? 0;
    return start < context.pending.length ? context.opened : tracker.sourceOffset(start + shift);
  };
  const container = advanceContainer(context, stop, input, tracker, shift, offsetOf);
  const next: HtmlContext = { ...START, dialect: context.dialect, foreign: stop.foreign, container };
  const { state, unfinished, first, last } = stop;
  for (const token of [first, unfinished]) {
    if (isStartTag(token) && token.attrs.some(({ name }) => name === "download")) tracker.noteDownload(offsetOf(token));
  }
  if (!unfinished) {
    const dropsNewline = isStartTag(last) && /^(pre|textarea|listing)$/.test(last.tagName);
    const after = dropsNewline && last.location?.endOffset === input.length ? "newline" : undefined;
    if (state === "cdata")
      return { ...next, mode: state, pending: `<![CDATA[${/\]{0,2}$/.exec(input.slice(-2))?.[0]}` };
    if (!container) return { ...next, after };
    return { ...next, after, pending: container.raw ? rawPending(stop, input) : openReference(input) };
  }

  const opened = offsetOf(unfinished);
  if ("tagName" in unfinished) {
    const tag = openTag(state, unfinished, input);
    const { nameStart, valueStart } = tag;
    const inTag = { ...next, mode: tag.mode, pending: tag.pending, element: tag.element, opened };
    if (!tag.attribute) return inTag;
    const named = nameStart + shift >= base ? nameStart + shift : -1;
    const link = isDownloadable(tag.element, tag.attribute.name) ? opened : undefined;
    const attribute = { ...tag.attribute, region: tracker.open(named, valueStart + shift, tag.attribute, link) };
    return advanceValue({ ...inTag, attribute }, attribute, input.slice(valueStart), tracker);
  }
  if (state === "doctype") return { ...next, mode: state, opened, pending: "<!DOCTYPE x" };
  const written = input.slice(
    Math.max(input.indexOf("<", last?.location?.endOffset), unfinished.location?.startOffset ?? 0),
  );
  if (state !== "comment")
    return { ...next, mode: "bogus-comment", opened, pending: written.length < 9 ? written : "<?x" };
  const dashes = /(--!|--|-)?$/.exec(written.slice(4).slice(-3))?.[0] ?? "";
  const pending = written.length === 4 + dashes.length ? written : `<!--x${dashes}`;
  const conditional =
    context.dialect === "html"
      ? openConditional(written, (inner, start) =>
          advance(inner, written.slice(start), tracker, base + text.length - written.length + start),
        )
      : undefined;
  return { ...next, mode: state, opened, pending, conditional };
}

function isStartTag(token: Token.Token | undefined): token is Token.TagToken {
  return token?.type === parse5().Token.TokenType.START_TAG;
}

/** For raw text, returns how deep a script is inside `<!--`, plus the end of the text if that could begin a tag. */
function rawPending({ state, last }: Stop, input: string): string {
  const level = state === "script-escaped" ? "<!--x" : state === "script-double-escaped" ? "<!--<script x" : "";
  const content = input.slice(Math.max(last?.location?.endOffset ?? 0, input.length - 12));
  return level + ((level ? /<\/?[a-z]*$|--?$/i : /<\/[a-z]*$|<(!-?)?$/i).exec(content)?.[0] ?? "");
}

function advanceContainer(
  context: HtmlContext,
  { state, last, lastIsForeign, unfinished, first, svgCode }: Stop,
  input: string,
  tracker: Tracker,
  shift: number,
  offsetOf: (token: Token.Token) => number,
): Container | undefined {
  let { container } = context;
  let start = context.pending.length;
  const feed = (open: Container, end: number): Container => {
    const text = input.slice(start, end);
    const code = open.raw ? text : decodeSvgCode(text, start === context.pending.length && context.mode === "cdata");
    return { ...open, language: read(open.language, code, tracker, start + shift) };
  };
  if (last) {
    // An attribute of a template may end in the same text as the script that holds it.
    if (container?.language.type === "html") feed(container, first?.location?.startOffset ?? input.length);
    start = last.location?.endOffset ?? start;
    container = isStartTag(last) ? openContainer(last, lastIsForeign, offsetOf(last)) : undefined;
    // After markup inside an SVG script, the position in the code is unknown until the end tag.
    if (svgCode && svgCode.start !== last) {
      const opened = svgCode.start ? offsetOf(svgCode.start) : (context.container?.opened ?? 0);
      return { name: svgCode.name, raw: false, language: { type: "unknown" }, opened };
    }
  }
  if (!container || (container.raw && unfinished)) return undefined;
  return feed(container, state === "content" || !unfinished ? input.length : start);
}

function openContainer(
  { tagName: name, attrs, selfClosing }: Token.TagToken,
  foreign: boolean,
  opened: number,
): Container | undefined {
  const holdsText = foreign ? (name === "script" || name === "style") && !selfClosing : rawMode(name) !== undefined;
  if (!holdsText) return undefined;
  const language = elementLanguage(name, attrs.find((attribute) => attribute.name === "type")?.value ?? "");
  return {
    name,
    raw: !foreign,
    language: foreign && language.type === "html" ? { type: "unknown" } : language,
    opened,
  };
}

/** Decodes the code in an SVG script or style. Character references are decoded, except in CDATA sections. */
function decodeSvgCode(text: string, inCdata: boolean): string {
  const parts = ((inCdata ? "<![CDATA[" : "") + text).split(/<!\[CDATA\[([\s\S]*?)(?:\]\]>|$)/);
  return parts.map((part, index) => (index % 2 ? part : he().decode(part))).join("");
}

function read(language: EmbeddedLanguage, text: string, tracker: Tracker, base: number): EmbeddedLanguage {
  switch (language.type) {
    case "script":
    case "json":
      return { type: language.type, state: readScript(language.state, text) };
    case "css":
      return { type: "css", state: readCss(language.state, text) };
    case "html":
      return text ? { type: "html", state: advance(language.state, text, tracker, base) } : language;
    case "url":
    case "text":
    case "unknown":
      return language;
  }
}
