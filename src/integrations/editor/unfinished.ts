// Reads as much of a malformed tag as has been typed. Any name in it may be empty.
import type { Attribute, Bound, Call, KeywordToken, ValueToken } from "../../scanner/tokens.js";

const HEAD = /(?:else\s+)?[#^*@]?(?<path>[\p{ID_Continue}$.:-]*)/uy;
const WORD = /[ \t]+(?<word>[^\s:?"'=<>{}]*)/uy;
const ATTRIBUTE =
  /\s+(?=[:\p{ID_Start}_$])(?<colon>:?)(?<name>[\p{ID_Continue}$-]*)(?:=(?<value>"[^"\n]*"|'[^'\n]*'|[^\s<>{}]*))?/uy;

function matchAt(pattern: RegExp, source: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(source);
}

/** `start` is the offset of the opening delimiter. */
export function readUnfinished(source: string, start: number): ValueToken | KeywordToken {
  const path = matchAt(HEAD, source, start + 2)?.groups?.path ?? "";
  const pathEnd = HEAD.lastIndex;
  const text = path === "render" || path === "slot" ? matchAt(WORD, source, pathEnd)?.groups?.word : undefined;
  if (text === undefined) {
    const { via, call } = valueAt(path, pathEnd);
    return { type: "value", via, call: { ...call, attributes: attributesAt(source, pathEnd) }, start, end: pathEnd };
  }
  const end = WORD.lastIndex;
  const word = { text, start: end - text.length, end };
  const type = path as KeywordToken["type"];
  return { type, word, attributes: attributesAt(source, end), opens: false, broken: true, start, end };
}

function attributesAt(source: string, from: number): Attribute[] {
  const attributes: Attribute[] = [];
  for (let found = matchAt(ATTRIBUTE, source, from); found; found = ATTRIBUTE.exec(source)) {
    const { colon = "", name = "", value: written } = found.groups ?? {};
    const end = ATTRIBUTE.lastIndex;
    const start = end - found[0].trimStart().length;
    const isQuoted = /^["']/.test(written ?? "");
    const value = isQuoted ? (written ?? "").replace(/^.|["']$/g, "") : (written ?? "");
    let bound: Bound | undefined;
    // The tags inside quotes are read as unfinished tags of their own.
    if (colon && written !== undefined) bound = isQuoted ? { type: "text", parts: [] } : valueAt(written, end);
    attributes.push({ name, value, bound, start, end });
  }
  return attributes;
}

/** Splits `a:b.c` into its calls. `pathEnd` is the offset at which the path ends. */
function valueAt(path: string, pathEnd: number): ValueToken {
  let end = pathEnd - path.length - 1;
  const via = path.split(":").map((written): Call => {
    const start = end + 1;
    end = start + written.length;
    const [name = "", ...rest] = written.split(".");
    const identifier = rest.length > 0 ? rest.join(".") : undefined;
    return { name, identifier, predicate: false, attributes: [], start, end };
  });
  return { type: "value", call: via.pop() as Call, via, start: pathEnd - path.length, end: pathEnd };
}
