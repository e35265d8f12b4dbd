// Moves a context over the text between two tags.
import type { Token } from "parse5";
import { he, parse5 } from "#packages";
import { rawMode } from "../../scanner/html-reader.js";
import { type Container, type Context, type Language, type OpenAttribute, START } from "./context.js";
import { readCss } from "./css.js";
import type { Region } from "./escaping.js";
import { elementLanguage } from "./languages.js";
import { openTag, pendingAfter } from "./open-tag.js";
import { readScript } from "./script.js";
import { type Stop, tokenize } from "./tokenize.js";
import { readUrl } from "./url.js";

/** Is told of the attribute values that a text leaves open, or ends. Indexes are into the whole text. */
export interface Tracker {
  sourceOffset(index: number): number;
  open(nameStart: number, valueStart: number, attribute: OpenAttribute): Region | undefined;
  close(region: Region, index: number): void;
}

/** `base` is the index at which `text` starts in the whole text. */
export function advance(context: Context, text: string, tracker: Tracker, base = 0): Context {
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

function advanceValue(context: Context, attribute: OpenAttribute, text: string, tracker: Tracker): Context {
  if (text === "") return context;
  const { name, kind } = attribute;
  const { element } = context;
  const pending = pendingAfter(context, name, text);
  let { language } = attribute;
  let reference = "";
  if (language.type !== "text") {
    const whole = attribute.reference + text;
    reference = openReference(whole);
    // What follows could finish the reference as a letter of the scheme, so the scheme stays open.
    const inScheme = language.type === "url" && language.state.part === "scheme";
    const settled = inScheme ? whole.slice(0, whole.length - reference.length) : text;
    const decoded = settled.includes("&") ? he().decode(settled, { isAttributeValue: true }) : settled;
    const loads = kind === "image-url" ? "image" : element === "script" ? "script" : "other";
    const opened = context.opened;
    language =
      language.type === "url"
        ? { type: "url", state: readUrl(language.state, decoded, loads, kind !== "url" && kind !== "image-url") }
        : read(language, decoded, { ...tracker, sourceOffset: () => opened, open: () => undefined }, 0);
  }
  return { ...context, pending, attribute: { ...attribute, empty: false, language, reference } };
}

/** The start of a character reference that `text` ends in. */
function openReference(text: string): string {
  return /&#?\w{0,32}$/.exec(text.slice(-34))?.[0] ?? "";
}

function advanceMarkup(context: Context, text: string, tracker: Tracker, base: number): Context {
  if (context.mode === "content" && !context.container && !text.includes("<")) {
    return context.after ? { ...context, after: undefined } : context;
  }
  const stop = tokenize(context, text);
  const input = context.pending + text;
  const shift = base - context.pending.length;
  const offsetOf = (token: Token.Token): number => {
    const start = token.location?.startOffset ?? 0;
    return start < context.pending.length ? context.opened : tracker.sourceOffset(start + shift);
  };
  const container = advanceContainer(context, stop, input, tracker, shift, offsetOf);
  const next: Context = { ...START, foreign: stop.foreign, container };
  const { state, unfinished, last } = stop;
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
    const { nameStart, valueStart, ...tag } = openTag(state, unfinished, input);
    const inTag = { ...next, ...tag, opened };
    if (!tag.attribute) return inTag;
    const named = nameStart + shift >= base ? nameStart + shift : -1;
    const attribute = { ...tag.attribute, region: tracker.open(named, valueStart + shift, tag.attribute) };
    return advanceValue({ ...inTag, attribute }, attribute, input.slice(valueStart), tracker);
  }
  if (state === "doctype") return { ...next, mode: state, opened, pending: "<!DOCTYPE x" };
  const written = input.slice(
    Math.max(input.indexOf("<", last?.location?.endOffset), unfinished.location?.startOffset ?? 0),
  );
  if (state !== "comment")
    return { ...next, mode: "bogus-comment", opened, pending: written.length < 9 ? written : "<?x" };
  const dashes = /(--!|--|-)?$/.exec(written.slice(4).slice(-3))?.[0] ?? "";
  return { ...next, mode: state, opened, pending: written.length === 4 + dashes.length ? written : `<!--x${dashes}` };
}

function isStartTag(token: Token.Token | undefined): token is Token.TagToken {
  return token?.type === parse5().Token.TokenType.START_TAG;
}

/** In raw text: how deep in `<!--` a script is, and the end of the text if that could begin a tag. */
function rawPending({ state, last }: Stop, input: string): string {
  const level = state === "script-escaped" ? "<!--x" : state === "script-double-escaped" ? "<!--<script x" : "";
  const content = input.slice(Math.max(last?.location?.endOffset ?? 0, input.length - 12));
  return level + ((level ? /<\/?[a-z]*$|--?$/i : /<\/[a-z]*$|<(!-?)?$/i).exec(content)?.[0] ?? "");
}

function advanceContainer(
  context: Context,
  { state, last, lastIsForeign, unfinished, firstStart, svgCode }: Stop,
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
    if (container?.language.type === "html") feed(container, firstStart ?? input.length);
    start = last.location?.endOffset ?? start;
    container = isStartTag(last) ? openContainer(last, lastIsForeign, offsetOf(last)) : undefined;
    // Markup inside an SVG script hides where its code stands, until its end tag.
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

/** The code in an SVG script or style: references count, but not in CDATA sections. */
function decodeSvgCode(text: string, inCdata: boolean): string {
  const parts = ((inCdata ? "<![CDATA[" : "") + text).split(/<!\[CDATA\[([\s\S]*?)(?:\]\]>|$)/);
  return parts.map((part, index) => (index % 2 ? part : he().decode(part))).join("");
}

function read(language: Language, text: string, tracker: Tracker, base: number): Language {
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
