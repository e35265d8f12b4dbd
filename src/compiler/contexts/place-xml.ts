// Picks the escaper for a value in one context of XML, or says why none would keep the document well-formed.
import * as say from "../../diagnostics/catalogue/contexts.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { HtmlContext, OpenAttribute } from "./context.js";
import { escaper, nested } from "./escaping.js";
import { placeInAttribute, placeInHtml } from "./place.js";
import { nameElement, type Placement, type TagSurroundings } from "./placement.js";

export function placeInXml(context: HtmlContext, around: TagSurroundings): Placement | Problem {
  const { mode, pending, element, attribute } = context;
  switch (mode) {
    case "content":
      return pending.startsWith("&") ? say.afterReference(pending, "text") : placeInText(context, around);
    case "cdata":
      return placeInText(context, around);
    case "comment":
      return { escaper: escaper("xmlComment"), after: { ...context, pending: "<!--x" } };
    case "attribute-value":
      return attribute ? placeInValue(context, attribute, around) : say.unquotedInXml(nameElement(context, around));
    case "between-attributes": {
      if (/^(\s*=|[^\s/>])/.test(around.next)) return say.inAttributeName(nameElement(context, around));
      const space = pending.endsWith(" ") && !context.after ? "" : " ";
      const chosen = escaper("xmlAttributes", element.toLowerCase(), space);
      return { escaper: chosen, after: { ...context, after: "attributes" } };
    }
    case "tag-name":
    case "attribute-name":
    case "doctype":
    case "instruction":
    case "bogus-comment":
      return placeInHtml(context, around);
  }
}

/** In element content or a CDATA section. In both, a value must not help to form `]]>`. */
function placeInText(context: HtmlContext, around: TagSurroundings): Placement | Problem {
  const inCdata = context.mode === "cdata";
  const mayEnd = /^\]?(>|$)/.test(around.next);
  const afterBracket = context.pending.endsWith("]");
  if ((context.pending + around.next.slice(0, 2)).includes("]]>")) return say.betweenBrackets();
  // The value may be empty, so the brackets before it still count if another tag follows at once.
  const after: HtmlContext =
    mayEnd && afterBracket && !around.next.includes(">")
      ? { ...context, after: "value" }
      : { ...context, pending: inCdata ? "<![CDATA[" : "", after: undefined };
  const [name, finish, wrapper] = inCdata
    ? (["xmlCdata", "xmlCdataBeforeBracket", "xmlCdataWrapper"] as const)
    : (["xmlText", "xmlBeforeBracket", "xmlText"] as const);
  return { escaper: mayEnd ? nested(name, finish) : escaper(name), wrapper, after };
}

function placeInValue(context: HtmlContext, attribute: OpenAttribute, around: TagSurroundings): Placement | Problem {
  const { name, quote, empty, reference } = attribute;
  const element = (): string => nameElement(context, around);
  if (reference) return say.afterReference(reference, element());
  const placed = placeInAttribute(context, attribute, around);
  if ("code" in placed) return placed;
  if (context.element === "?xml") {
    const isWhole = empty && around.next.startsWith(quote) && /^(version|encoding|standalone)$/.test(name);
    return isWhole ? { escaper: escaper("xmlDeclaration", name), after: placed.after } : say.inDeclaration(element());
  }
  // What `query` prints is valid in XML as it is.
  return placed.escaper.name === "query"
    ? placed
    : { ...placed, escaper: escaper("xmlAttribute"), wrapper: "xmlAttribute" };
}
