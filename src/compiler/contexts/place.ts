// Picks the escaper for a value in one context of HTML, or says why none would be safe.
import * as say from "../../diagnostics/catalogue/contexts.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { CommentLanguage } from "../../runtime/escapers/conditional.js";
import type { Container, EmbeddedLanguage, HtmlContext, OpenAttribute } from "./context.js";
import { afterCssValue, cssEscaper } from "./css.js";
import { type Escaper, type EscaperName, escaper, nested } from "./escaping.js";
import { pendingAfter, UNKNOWN } from "./open-tag.js";
import { nameElement, type Placement, type TagSurroundings } from "./placement.js";
import { afterScriptValue, scriptPlace } from "./script.js";
import { isEncoded, URL_PATH, URL_QUERY, type UrlState } from "./url.js";

const SCRIPT_REFUSALS = {
  comment: say.inScriptComment,
  regexp: say.inRegularExpression,
  name: say.inScriptName,
  escape: say.afterBackslash,
};

export function placeInHtml(context: HtmlContext, around: TagSurroundings): Placement | Problem {
  const { mode, pending, attribute, container } = context;
  const element = (): string => nameElement(context, around);
  const after = context.after ? { ...context, after: undefined } : context;
  switch (mode) {
    case "content":
      return container
        ? placeInContainer(after, container, around)
        : { escaper: escaper("text"), wrapper: "text", after };
    case "cdata":
      if (container) return placeInContainer(after, container, around);
      return { escaper: nested("attribute", "outsideCdata"), after: { ...context, pending: "<![CDATA[" } };
    case "attribute-value":
      return placeInAttribute(context, attribute as OpenAttribute, around);
    case "between-attributes":
      return placeBetweenAttributes(context, around);
    case "attribute-name":
      return say.inAttributeName(element());
    case "tag-name":
      if (context.element !== "h" || !/^[\s/>]|^$/.test(around.next)) return say.inTagName(element());
      return { escaper: escaper("headingLevel"), after: { ...context, pending: `${pending}1`, element: "h1" } };
    case "comment":
      return placeInComment(context, around);
    case "bogus-comment":
      if (!["<!--", "<!DOCTYPE", "<![CDATA["].some((whole) => whole.startsWith(pending.toUpperCase()))) {
        return asText(after);
      }
      return say.inDeclaration(`the start of ${element()}`);
    case "doctype":
    case "instruction":
      return say.inDeclaration(element());
  }
}

/** For a place that holds text but no elements. */
function asText(after: HtmlContext): Placement {
  return { escaper: escaper("attribute"), wrapper: "attribute", after };
}

function placeInComment(context: HtmlContext, around: TagSurroundings): Placement | Problem {
  const { next } = around;
  const mayEnd = /^-?!?(>|$)/.test(next);
  const afterDashes = !context.pending.endsWith("x");
  if (mayEnd && afterDashes && next.includes(">")) return say.nearCommentEnd(nameElement(context, around));
  // The value may be empty, so the dashes before it still count if another tag follows at once.
  const after: HtmlContext =
    mayEnd && afterDashes ? { ...context, after: "value" } : { ...context, pending: "<!--x", after: undefined };
  if (typeof context.conditional === "object") return placeInConditional(after, context.conditional, mayEnd, around);
  return mayEnd ? { escaper: nested("attribute", "beforeEnd"), after } : asText(after);
}

/** `inner` is the place in the HTML that Outlook reads. `mayEnd` is whether the next text could complete a `-->`. */
function placeInConditional(
  after: HtmlContext,
  inner: HtmlContext,
  mayEnd: boolean,
  around: TagSurroundings,
): Placement | Problem {
  const placed = placeInHtml(inner, around);
  if ("code" in placed) return placed;
  const { name } = placed.escaper;
  const quoted = Boolean(inner.attribute?.quote);
  // Inside a tag, a later attribute may be dropped, which brings the tag's `>` next to this value.
  const edge = mayEnd || (inner.element !== "" && !quoted) ? "open" : "closed";
  // A quoted attribute never holds a `>`. With no guard, it can be a whole URL or a boolean attribute, as elsewhere.
  const guarded = !(quoted && edge === "closed") && name !== "headingLevel";
  return {
    ...placed,
    guard: guarded ? { language: languageOf(name), edge } : undefined,
    wrapper: placed.wrapper && (placed.wrapper === "text" ? "conditionalText" : "conditionalAttribute"),
    after: { ...after, conditional: placed.after },
  };
}

/** The language of what an escaper prints. */
function languageOf(name: EscaperName): CommentLanguage {
  if (name === "scriptString") return "string";
  if (name.startsWith("css")) return "css";
  return name === "scriptValue" || name === "jsonValue" || name === "attributes" ? "code" : "markup";
}

function placeBetweenAttributes(context: HtmlContext, around: TagSurroundings): Placement | Problem {
  if (/^(\s*=|[^\s/>])/.test(around.next)) return say.inAttributeName(nameElement(context, around));
  const space = context.pending.endsWith(" ") && !context.after ? "" : " ";
  // These attributes may make a `<meta>` a refresh.
  const decides = context.element === "meta" && !context.pending.includes("http-equiv");
  const pending = context.pending + (decides ? ` http-equiv="${UNKNOWN}" ` : "");
  return {
    escaper: escaper("attributes", context.element, space),
    after: { ...context, pending, after: "attributes" },
  };
}

function placeInContainer(context: HtmlContext, container: Container, around: TagSurroundings): Placement | Problem {
  const { name, language, raw } = container;
  const element = (): string => nameElement(context, around);
  const withLanguage = (next: EmbeddedLanguage): HtmlContext => ({
    ...context,
    pending: context.pending.replace(/(?<!^<!-?)(<\/?[a-z]*|--?|&)$/i, ""),
    container: { ...container, language: next },
  });
  const code = language.type === "script" || language.type === "json" || language.type === "css";
  const placed = code ? placeInCode(language, false, element, around) : undefined;
  if (placed && "code" in placed) return placed;

  // No JSON value starts with `/`, `!` or `s`, so `i<` before one is harmless.
  const partial = /<(?:!-?|\/?([a-z]*))$/i.exec(context.pending);
  const harmless = partial?.[0] === "<" && placed?.name.endsWith("Value") && language.type !== "css";
  if (partial && !harmless && name.startsWith(partial[1]?.toLowerCase() ?? "")) {
    return say.afterLessThan(partial[0], element());
  }
  if (placed) {
    // In SVG, references are decoded before the code is read.
    const references = !raw && context.mode === "content";
    if (references && couldComplete(context.pending, placed.name))
      return say.afterReference(context.pending, element());
    return {
      escaper: references && language.type === "css" ? nested(placed.name, "attribute") : escaper(placed.name),
      after: withLanguage(placed.after),
    };
  }
  if (language.type === "unknown") return (raw ? say.inUnknownScript : say.inSvgCode)(element());
  if (language.type !== "html") return asText(withLanguage(language));
  const inner = placeInHtml(language.state, around);
  if ("code" in inner) return inner;
  const after = withLanguage({ type: "html", state: inner.after });
  if (inner.escaper.name !== "text") return { ...inner, after };
  return { escaper: nested("text", "insideTemplate"), after };
}

function placeInCode(
  language: Extract<EmbeddedLanguage, { type: "script" | "json" | "css" }>,
  inAttribute: boolean,
  element: () => string,
  { next }: TagSurroundings,
): { name: EscaperName; after: EmbeddedLanguage } | Problem {
  if (language.type === "css") {
    if (language.state.escaping) return say.afterBackslash(element());
    return {
      name: cssEscaper(language.state, inAttribute, next),
      after: { ...language, state: afterCssValue(language.state) },
    };
  }
  const where = scriptPlace(language.state);
  if (where !== "value" && where !== "string") return SCRIPT_REFUSALS[where](element());
  const name = where === "string" ? "scriptString" : language.type === "json" ? "jsonValue" : "scriptValue";
  return { name, after: { ...language, state: afterScriptValue(language.state) } };
}

export function placeInAttribute(
  context: HtmlContext,
  attribute: OpenAttribute,
  around: TagSurroundings,
): Placement | Problem {
  const { name, kind, quote, language, reference, region } = attribute;
  const element = (): string => `the "${name}" attribute of ${nameElement(context, around)}`;
  const done = (chosen: Escaper, next: EmbeddedLanguage = language, check?: EscaperName): Placement => {
    const pending = pendingAfter(context, name, UNKNOWN);
    const after = { ...attribute, unstarted: false, empty: false, language: next, reference: "" };
    // The tag in a boolean attribute prints the name and the quotes too, so a wrapper would stand outside them.
    const wrapper = chosen.name === "attribute" && !region?.boolean ? chosen.name : undefined;
    return { escaper: chosen, wrapper, region, check, after: { ...context, pending, attribute: after } };
  };

  if (kind === "repeated") return say.inRepeatedAttribute(nameElement(context, around));
  if (!quote && around.next.startsWith("/>")) return say.unquotedBeforeSlash(element());
  switch (language.type) {
    case "text":
    case "unknown":
      return done(escaper("attribute"));
    case "url": {
      if (language.state.part === "code") return say.inCodeUrl(language.state.head, element());
      // While the scheme is undecided, a trailing `&` has been held back.
      const afterScheme = /^&\w*$/.test(reference) ? URL_QUERY : URL_PATH;
      const state = language.state.part === "scheme" ? afterScheme : language.state;
      const chosen = escaper(urlEscaper(attribute, state, around));
      const afterAmpersand = reference === "&";
      return { ...done(chosen, { type: "url", state }, urlCheck(attribute, language.state)), afterAmpersand };
    }
    case "html": {
      if (reference) return say.afterReference(reference, element());
      const inner = placeInHtml(language.state, around);
      if ("code" in inner) return inner;
      const simple =
        /^(text|attribute)$/.test(inner.escaper.name) && !inner.check && language.state.attribute?.quote !== "";
      if (!simple) return say.inEmbeddedTag(element());
      return done(nested(inner.escaper.name, "attribute"), { type: "html", state: inner.after });
    }
    default: {
      const placed = placeInCode(language, true, element, around);
      if ("code" in placed) return placed;
      if (couldComplete(reference, placed.name)) return say.afterReference(reference, element());
      return done(nested(placed.name, "attribute"), placed.after);
    }
  }
}

/** Whether a value could finish a character reference. No JSON value can after `&&`. */
function couldComplete(reference: string, name: EscaperName): boolean {
  return reference !== "" && !(reference === "&" && /^(script|json)Value$/.test(name));
}

function urlEscaper({ kind, empty, quote }: OpenAttribute, url: UrlState, { next }: TagSurroundings): EscaperName {
  if (isEncoded(url, next)) return "query";
  const whole = empty && (next === "" || (quote ? next.startsWith(quote) : /^[\s>]/.test(next)));
  return kind === "srcset" && !whole ? "srcsetPart" : "attribute";
}

function urlCheck({ kind }: OpenAttribute, { part }: UrlState): EscaperName | undefined {
  if (kind === "srcset") return "checkSrcset";
  if (kind === "url-list") return "checkUrlList";
  if (kind === "refresh") return "checkRefresh";
  if (part !== "scheme") return undefined;
  if (kind === "file-url") return "checkFileUrl";
  return kind === "image-url" ? "checkImageUrl" : "checkUrl";
}
