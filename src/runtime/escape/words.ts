// HTML escaping as tables, for the code that escapes UTF-8 byte by byte.
import { REFERENCES } from "../entities.js";

/** What each byte becomes. */
export const ESCAPED = /* @__PURE__ */ Array.from(
  { length: 256 },
  (_, code) => REFERENCES[code] ?? String.fromCharCode(code),
);

export const LENGTHS = /* @__PURE__ */ Uint8Array.from(ESCAPED, ({ length }) => length);

/** The same as eight bytes, which one little-endian store of a float writes. `LENGTHS` says how many of them count. */
export const WORDS = /* @__PURE__ */ Float64Array.from(
  ESCAPED,
  (text) => wordsOf(Array.from(text, (character) => character.charCodeAt(0)))[0] as number,
);

/** Returns at least one float. Written as little-endian, the floats are these bytes and then zeros. */
export function wordsOf(bytes: ArrayLike<number>): Float64Array {
  const padded = new Uint8Array((bytes.length + 8) & ~7);
  padded.set(bytes);
  const view = new DataView(padded.buffer);
  return Float64Array.from({ length: padded.length >> 3 }, (_, index) => view.getFloat64(index * 8, true));
}
