// The context inside a tag that a text leaves unfinished.
import type { Token } from "parse5";
import { parse5 } from "#packages";
import { attributeKind } from "../../runtime/attribute-kinds.js";
import type { HtmlContext, OpenAttribute } from "./context.js";
import { attributeLanguage } from "./languages.js";
import { PROBE, type Steady } from "./tokenize.js";

/** For some elements, the attribute that decides what the other attributes and the content mean. Only it is stored. */
const DECIDING = new Map([
  ["script", "type"],
  ["meta", "http-equiv"],
  ["annotation-xml", "encoding"],
]);

/** The placeholder in a deciding attribute for a value that is unknown until the render. */
export const UNKNOWN = "?";

/** The placeholder in `pending` for an attribute whose name no longer matters. It must not match a real attribute. */
const ANY_NAME = "_any_";

/** Names and values are cut to this length. The rest never matters, and a context must stay small. */
const LONGEST = 80;

function isDeciding(element: string, attribute: string): boolean {
  return DECIDING.get(element) === attribute;
}

/** Returns part of a deciding attribute's value, in a form that is safe to put in `pending`. */
function remembered(value: string): string {
  return value.slice(0, LONGEST).replace(/[^\w/+.;= -]/g, UNKNOWN);
}

/** `pending` after more of the value of the attribute `name`. */
export function pendingAfter({ element, pending }: HtmlContext, name: string, text: string): string {
  const matters = isDeciding(element, name) && pending.length < 2 * LONGEST;
  return matters ? pending + remembered(text).replaceAll("=", " ") : pending;
}

export type OpenTag = Pick<HtmlContext, "mode" | "pending" | "element" | "attribute"> & {
  /** Offsets in the input of the open attribute's name and of its value. */
  readonly nameStart: number;
  readonly valueStart: number;
};

/** `token` is the tag as the probe finished it, and `input` the text up to the probe. */
export function openTag(state: Steady, token: Token.TagToken, input: string): OpenTag {
  const bare = { attribute: undefined, nameStart: -1, valueStart: -1 };
  const opening = token.type === parse5().Token.TokenType.END_TAG ? "</" : "<";
  if (state === "tag-name") {
    const element = token.tagName.slice(0, -PROBE.length).slice(0, LONGEST);
    return { ...bare, mode: "tag-name", element, pending: opening + element };
  }
  const element = token.tagName;
  const last = token.attrs.at(-1);
  const current = last && (state === "attribute-name" ? last.name : last.value).endsWith(PROBE) ? last : undefined;
  const earlier = token.attrs.filter((attribute) => attribute !== current);
  const deciding = earlier.find(({ name }) => isDeciding(element, name));
  const head = opening + element + (deciding ? ` ${deciding.name}="${remembered(deciding.value)}"` : "");

  if (state === "attribute-name") {
    const partial = current?.name.slice(0, -PROBE.length).slice(0, LONGEST);
    if (partial) return { ...bare, mode: "attribute-name", element, pending: `${head} ${partial}` };
    return {
      ...bare,
      mode: "between-attributes",
      element,
      pending: head + betweenAttributes(token, earlier.at(-1), input),
    };
  }

  const quote = state === "double" ? '"' : state === "single" ? "'" : "";
  const name = current?.name ?? ANY_NAME;
  const nameStart = (current && token.location?.attrs?.[name]?.startOffset) ?? input.length;
  const valueStart = quote ? input.lastIndexOf(quote) + 1 : unquotedStart(input, nameStart + name.length);
  let kind: OpenAttribute["kind"] = current ? attributeKind(element, name) : "repeated";
  if (kind === "refresh" && deciding && !/^refresh$|\?/i.test(remembered(deciding.value).trim())) kind = "plain";
  const unstarted = !quote && valueStart === input.length;
  const language = attributeLanguage(kind);
  const attribute = { name, kind, quote, unstarted, empty: true, language, reference: "", region: undefined };
  return { mode: "attribute-value", element, pending: `${head} ${name}=`, attribute, nameStart, valueStart };
}

function unquotedStart(input: string, nameEnd: number): number {
  const equals = /[\s]*=[ \t\n\f\r]*/y;
  equals.lastIndex = nameEnd;
  return equals.test(input) ? equals.lastIndex : input.length;
}

/**
 * Returns what still matters about the last attribute: a name that an `=` could follow, a slash, or a quote with no
 * space after it.
 */
function betweenAttributes(token: Token.TagToken, last: Token.Attribute | undefined, input: string): string {
  if (input.endsWith("/")) return " /";
  if (/["']/.test(input.slice(-1))) return ` ${ANY_NAME}=""`;
  const location = last && token.location?.attrs?.[last.name];
  const valueless = location && !input.includes("=", location.startOffset);
  if (!last || !valueless) return " ";
  return ` ${attributeKind(token.tagName, last.name) === "plain" ? ANY_NAME : last.name} `;
}
