// Follows CSS just far enough to tell names, values, strings, comments and URLs apart.
import type { EscaperName } from "./escaping.js";

export interface CssState {
  /** `start` is where a declaration or a rule can begin. */
  readonly part: "start" | "name" | "value";
  /** What ends the string, comment or unquoted URL that is open. */
  readonly closer: "" | '"' | "'" | "*/" | ")";
  /** Inside `url(…)`: whether the text so far is empty, could be part of a scheme, or is past the scheme. */
  readonly url: "none" | "start" | "scheme" | "path";
  /** The text ended in a backslash. */
  readonly escaping: boolean;
}

export const CSS_START: CssState = { part: "start", closer: "", url: "none", escaping: false };

const TOKENS: Record<CssState["closer"], RegExp> = {
  "": /\\[\s\S]?|url\(\s*["']?|\/\*|[\w-]+|\S/gi,
  '"': /\\[\s\S]?|["\n]/g,
  "'": /\\[\s\S]?|['\n]/g,
  "*/": /\*\//g,
  ")": /\\[\s\S]?|\)/g,
};

export function readCss(before: CssState, text: string): CssState {
  let { part, closer, url } = before;
  for (let index = before.escaping ? 1 : 0; ; ) {
    const pattern = TOKENS[closer];
    pattern.lastIndex = index;
    const match = pattern.exec(text);
    const skipped = text.slice(index, match?.index).trim();
    if (url !== "none" && url !== "path" && skipped) url = /^[a-z]+$/i.test(skipped) ? "scheme" : "path";
    if (!match || match[0] === "\\") return { part, closer, url, escaping: match !== null };
    const [token] = match;
    index = pattern.lastIndex;
    if (token[0] === "\\") continue;
    if (closer) [closer, url] = ["", "none"];
    else if (token === "/*") closer = "*/";
    else if (token === '"' || token === "'") closer = token;
    else if (/^url\(/i.test(token)) [closer, url] = [(/["']$/.exec(token)?.[0] ?? ")") as CssState["closer"], "start"];
    else if (token === ":") part = "value";
    else if (token === ";" || token === "{" || token === "}") part = "start";
    else if (part === "start") part = "name";
  }
}

const URL_ESCAPERS = { start: "cssUrl", scheme: "cssUrlRest", path: "cssUrlPath" } as const;

/** `next` is the text after the tag, which shows whether it is a name or whole declarations. */
export function cssEscaper({ part, closer, url }: CssState, inAttribute: boolean, next: string): EscaperName {
  if (url !== "none") return URL_ESCAPERS[url];
  if (closer) return "cssString";
  if (part === "value") return "cssValue";
  const declares = inAttribute ? !/^[\w-]*\s*:/.test(next) : /^\s*[;}]/.test(next);
  return part === "start" && declares ? "cssDeclarations" : "cssName";
}

export function afterCssValue(state: CssState): CssState {
  return state.url === "start" ? { ...state, url: "scheme" } : state;
}
