// Finds values in the query of a `:name="…"` text. That text is a plain string, so nothing percent-encodes them.
import type { ValueToken } from "../scanner/tokens.js";
import type { Bindings } from "./bind/bindings.js";
import { isEncoded, readUrl, URL_PATH } from "./contexts/url.js";

/** Stands for a tag in the text. */
const TAG = "\uFFFC";

/** Text with no space up to a `?name=`, or a tag that is followed by `&name=`, and so holds the start of the query. */
const START_OF_QUERY = /^(?:[^\s?]*\?(?:[^\s=]*&)?|\uFFFC&(?:amp;)?)[\p{L}\p{N}_$\uFFFC][^\s=&]*=/u;
const START_OF_URL = /^(?:\.{0,2}\/|\?|https?:|mailto:)/i;

/** A member of a union whose values need no encoding. */
const HARMLESS_TYPE = /^(?:number|bigint|boolean|true|false|null|undefined|-?[\d.]+|"[\w.~-]*")$/;

/** Returns the tags that a URL attribute would percent-encode, if the text is plainly a URL. */
export function unencodedTags(parts: readonly (string | ValueToken)[], bindings: Bindings): ValueToken[] {
  const text = parts.map((part) => (typeof part === "string" ? part : TAG)).join("");
  if (!START_OF_QUERY.test(text) || (/\s/.test(text) && !START_OF_URL.test(text))) return [];
  let url = URL_PATH;
  return parts.filter((part, index): part is ValueToken => {
    if (typeof part === "string") {
      url = readUrl(url, part, "other", false);
      return false;
    }
    const next = parts[index + 1];
    return isEncoded(url, typeof next === "string" ? next : "") && !isHarmless(part, bindings);
  });
}

function isHarmless({ call }: ValueToken, { accesses }: Bindings): boolean {
  const access = accesses.get(call);
  // A tag with no access has an error of its own.
  if (!access || access.type === "position") return true;
  const isScalar = access.type === "member" && access.scope.shape.kind === "scalar";
  // The only other component of a scalar is its counter.
  if (isScalar && access.resolved.member !== access.scope.names?.item) return true;
  const type = isScalar ? access.scope.type : access.returns;
  return type?.text.split(" | ").every((one) => HARMLESS_TYPE.test(one)) ?? false;
}
