// HTML escaping as tables, for the code that escapes UTF-8 byte by byte.
import { REFERENCES } from "../entities.js";

/** What each byte becomes. */
export const ESCAPED = /* @__PURE__ */ Array.from(
  { length: 256 },
  (_, code) => REFERENCES[code] ?? String.fromCharCode(code),
);

export const LENGTHS = /* @__PURE__ */ Uint8Array.from(ESCAPED, ({ length }) => length);

/** The same as eight bytes, which one little-endian store of a float writes. `LENGTHS` says how many of them count. */
export const WORDS = /* @__PURE__ */ Float64Array.from(ESCAPED, (text) =>
  new DataView(Uint8Array.from({ length: 8 }, (_, index) => text.charCodeAt(index)).buffer).getFloat64(0, true),
);
