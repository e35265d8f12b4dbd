// Reads XML just far enough to know where a text ends. No element changes how its content is read.
import { xmlAttributeKind } from "../../runtime/attribute-kinds.js";
import { type HtmlContext, type OpenAttribute, openReference } from "./context.js";
import { attributeLanguage } from "./languages.js";

/** Where an input ends. */
export interface XmlStop extends Pick<HtmlContext, "mode" | "pending" | "element" | "attribute"> {
  /** The indexes in the input at which the open tag, comment or section starts, and its open attribute's value. */
  readonly start: number;
  readonly valueStart: number;
}

type OpenPart = Pick<XmlStop, "mode" | "pending"> & Partial<XmlStop>;

/** Names are cut to this length. The rest never matters, and a context must stay small. */
const LONGEST = 80;

/** `input` starts in element content, or with the `pending` text of a context. */
export function readXml(input: string): XmlStop {
  const defaults = { element: "", attribute: undefined, start: 0, valueStart: 0 };
  let end = 0;
  for (let start = input.indexOf("<"); start >= 0; start = input.indexOf("<", end)) {
    const found = readMarkup(input, start);
    if (typeof found !== "number") return { ...defaults, ...found, start };
    end = found;
  }
  const content = input.slice(end);
  return { ...defaults, mode: "content", pending: openReference(content) || lastBrackets(content) };
}

/** The start of a `]]>` that the text ends in. */
function lastBrackets(text: string): string {
  return /\]*$/.exec(text.slice(-2))?.[0] ?? "";
}

/** Reads what starts with the `<` at `start`. Returns the index after it, or the place inside it where the input ends. */
function readMarkup(input: string, start: number): number | OpenPart {
  const after = (opener: string, closer: string): number | undefined => {
    const index = input.indexOf(closer, start + opener.length);
    return index < 0 ? undefined : index + closer.length;
  };
  if (input.startsWith("<!--", start)) {
    const dashes = /-*$/.exec(input.slice(start + 4).slice(-2))?.[0];
    return after("<!--", "-->") ?? { mode: "comment", pending: `<!--x${dashes}` };
  }
  if (input.startsWith("<![CDATA[", start)) {
    return after("<![CDATA[", "]]>") ?? { mode: "cdata", pending: `<![CDATA[${lastBrackets(input)}` };
  }
  if (input.startsWith("<!", start))
    return endOfDeclaration(input, start) ?? { mode: "doctype", pending: input.slice(start) };
  if (input.startsWith("<?", start)) return after("<?", "?>") ?? openInstruction(input, start);
  return readTag(input, start);
}

/** A doctype can hold declarations in square brackets, and those can hold a `>`. */
function endOfDeclaration(input: string, start: number): number | undefined {
  const tokens = /<!--.*?(?:-->|$)|"[^"]*"?|'[^']*'?|[[\]>]/gs;
  tokens.lastIndex = start + 2;
  let inBrackets = false;
  for (let match = tokens.exec(input); match; match = tokens.exec(input)) {
    if (match[0] === ">" && !inBrackets) return tokens.lastIndex;
    if (match[0] === "[" || match[0] === "]") inBrackets = match[0] === "[";
  }
  return undefined;
}

/** A processing instruction is read as a tag, because most have attributes: `<?xml-stylesheet href="…"?>`. */
function openInstruction(input: string, start: number): OpenPart {
  const tag = readTag(input, start);
  if (typeof tag !== "number" && (tag.attribute || !input.endsWith("?"))) {
    return tag.attribute ? tag : { ...tag, mode: "instruction" };
  }
  return { mode: "instruction", element: "?", pending: input.endsWith("?") ? "<?x ?" : "<?x >" };
}

function readTag(input: string, start: number): number | OpenPart {
  const tokens = /"[^"]*"?|'[^']*'?|[^\s"'=/>]+|\S/g;
  tokens.lastIndex = start + (input[start + 1] === "/" ? 2 : 1);
  const opening = input.slice(start, tokens.lastIndex);
  let element: string | undefined;
  let name = "";
  let last = "";
  for (let match = tokens.exec(input); match; match = tokens.exec(input)) {
    const [token] = match;
    const quote = /^["']/.exec(token)?.[0];
    if (token === ">") return tokens.lastIndex;
    if (quote && (token.length === 1 || !token.endsWith(quote))) {
      const attribute = openAttribute(element ?? "", name, quote);
      const pending = `${opening}${element} ${name}=`;
      return { mode: "attribute-value", element: element ?? "", pending, attribute, valueStart: match.index + 1 };
    }
    last = quote ? '""' : token.slice(0, LONGEST);
    if (element === undefined) element = last;
    else if (!quote && token !== "=" && token !== "/") name = last;
  }
  const space = /\s$/.test(input.slice(-1)) ? " " : "";
  const head = opening + (element ?? "");
  if (element === undefined || (name === "" && last === element && !space)) {
    return { mode: "tag-name", element: element ?? "", pending: head };
  }
  if (last === "=") return { mode: "attribute-value", element, pending: `${head} ${name}=` };
  if (last === name || last === "/") return { mode: "attribute-name", element, pending: `${head} ${last}${space}` };
  return { mode: "between-attributes", element, pending: `${head} ${space ? "" : '_=""'}` };
}

function openAttribute(element: string, name: string, quote: string): OpenAttribute {
  const kind = xmlAttributeKind(element.toLowerCase(), name.toLowerCase());
  const language = attributeLanguage(kind);
  return { name, kind, quote, unstarted: false, empty: true, language, reference: "", region: undefined };
}
