// Picks the escaper for a value in one context, or says why none would be safe.
import * as say from "../../diagnostics/catalogue/contexts.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Container, Context, Language, OpenAttribute } from "./context.js";
import { afterCssValue, cssEscaper } from "./css.js";
import { type Escaper, type EscaperName, escaper, nested, type Region } from "./escaping.js";
import { pendingAfter, UNKNOWN } from "./open-tag.js";
import { afterScriptValue, scriptPlace } from "./script.js";
import { URL_PATH, type UrlState } from "./url.js";

export interface Placement {
  readonly escaper: Escaper;
  /** The context after the value. */
  readonly after: Context;
  /** The attribute that the value is part of, and the step that must then see all of it. */
  readonly region?: Region | undefined;
  readonly check?: EscaperName | undefined;
}

/** What a placement needs to know beyond its context. */
export interface Surroundings {
  /** The text directly after the tag, or "" if none follows. */
  readonly next: string;
  /** An offset of the source, as messages spell it. */
  position(offset: number): string;
}

const SCRIPT_REFUSALS = {
  comment: say.inScriptComment,
  regexp: say.inRegularExpression,
  name: say.inScriptName,
  escape: say.afterBackslash,
};

export function place(context: Context, around: Surroundings): Placement | Problem {
  const { mode, pending, attribute, container } = context;
  const element = (): string => nameElement(context, around);
  const after = context.after ? { ...context, after: undefined } : context;
  switch (mode) {
    case "content":
      return container ? placeInContainer(after, container, around) : { escaper: escaper("text"), after };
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
        return { escaper: escaper("attribute"), after };
      }
      return say.inDeclaration(`the start of ${element()}`);
    case "doctype":
      return say.inDeclaration(element());
  }
}

/** As messages name it: `<a>, which opened at 3:1`. */
export function nameElement(
  { mode, element, opened, container }: Context,
  { position }: Pick<Surroundings, "position">,
): string {
  if (container && (mode === "content" || mode === "cdata"))
    return `<${container.name}>, which opened at ${position(container.opened)}`;
  if (mode === "content" || mode === "cdata") return "text";
  const what =
    mode === "doctype"
      ? "the doctype"
      : mode.endsWith("comment")
        ? "the comment"
        : element
          ? `<${element}>`
          : "the element";
  return `${what}, which opened at ${position(opened)}`;
}

function placeInComment(context: Context, around: Surroundings): Placement | Problem {
  // The value may be empty, so the dashes before it still count for a tag that follows at once.
  const after = around.next === "" ? context : { ...context, pending: "<!--x" };
  if (!/^-?!?(>|$)/.test(around.next)) return { escaper: escaper("attribute"), after };
  if (around.next.includes(">") && !context.pending.endsWith("x")) {
    return say.nearCommentEnd(nameElement(context, around));
  }
  return { escaper: nested("attribute", "beforeEnd"), after };
}

function placeBetweenAttributes(context: Context, around: Surroundings): Placement | Problem {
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

function placeInContainer(context: Context, container: Container, around: Surroundings): Placement | Problem {
  const { name, language, raw } = container;
  const element = (): string => nameElement(context, around);
  const withLanguage = (next: Language): Context => ({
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
  if (language.type !== "html") return { escaper: escaper("attribute"), after: withLanguage(language) };
  const inner = place(language.state, around);
  if ("code" in inner) return inner;
  const after = withLanguage({ type: "html", state: inner.after });
  return { ...inner, escaper: inner.escaper.name === "text" ? nested("text", "insideTemplate") : inner.escaper, after };
}

function placeInCode(
  language: Extract<Language, { type: "script" | "json" | "css" }>,
  inAttribute: boolean,
  element: () => string,
  { next }: Surroundings,
): { name: EscaperName; after: Language } | Problem {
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

function placeInAttribute(context: Context, attribute: OpenAttribute, around: Surroundings): Placement | Problem {
  const { name, kind, quote, language, reference, region } = attribute;
  const element = (): string => `the "${name}" attribute of ${nameElement(context, around)}`;
  const done = (chosen: Escaper, next: Language = language, check?: EscaperName): Placement => {
    const pending = pendingAfter(context, name, UNKNOWN);
    const after = { ...attribute, unstarted: false, empty: false, language: next, reference: "" };
    return { escaper: chosen, region, check, after: { ...context, pending, attribute: after } };
  };

  if (kind === "repeated") return say.inRepeatedAttribute(nameElement(context, around));
  if (!quote && around.next.startsWith("/>")) return say.unquotedBeforeSlash(element());
  switch (language.type) {
    case "text":
    case "unknown":
      return done(escaper("attribute"));
    case "url": {
      if (language.state.part === "code") return say.inCodeUrl(language.state.head, element());
      const state = language.state.part === "scheme" ? URL_PATH : language.state;
      return done(
        escaper(urlEscaper(attribute, state, around)),
        { type: "url", state },
        urlCheck(attribute, language.state),
      );
    }
    case "html": {
      if (reference) return say.afterReference(reference, element());
      const inner = place(language.state, around);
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

function urlEscaper({ kind, empty, quote }: OpenAttribute, { part }: UrlState, { next }: Surroundings): EscaperName {
  if (part === "query-value" || (part === "query-name" && /^(\][\w[\]]*)?=/.test(next))) return "query";
  const whole = empty && (next === "" || (quote ? next.startsWith(quote) : /^[\s>]/.test(next)));
  return kind === "srcset" && !whole ? "srcsetPart" : "attribute";
}

function urlCheck({ kind }: OpenAttribute, { part }: UrlState): EscaperName | undefined {
  if (kind === "srcset") return "checkSrcset";
  if (kind === "url-list") return "checkUrlList";
  if (kind === "refresh") return "checkRefresh";
  if (part !== "scheme") return undefined;
  return kind === "image-url" ? "checkImageUrl" : "checkUrl";
}
