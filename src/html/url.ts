import { describe, missingPathParameter, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { encodeComponent } from "../runtime/escapers/url.js";
import { isPlainObject } from "../shapes/brand.js";

type Scalar = string | number | bigint | boolean | Date;

/** The values for `url`. A list repeats its name in the query. `null` and `undefined` are left out. */
export type UrlValues = Readonly<Record<string, Scalar | readonly Scalar[] | null | undefined>>;

/**
 * Builds a URL. Each `/:name` in `path` is replaced by the value of that name, and the other values go into the query.
 * Values are percent-encoded, but `path` must already be encoded.
 */
export function url(path: string, values: UrlValues = {}): string {
  if (typeof path !== "string") throw new LecternError(wrongArgument("The path of url", "a string", describe(path)));
  if (!isPlainObject(values)) {
    throw new LecternError(wrongArgument("The values of url", "a plain object", describe(values)));
  }
  const [, route = "", query = "", fragment = ""] = /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(path) ?? [];
  const rest = new Map(Object.entries(values));
  const filled = route.replace(/(?<=^|\/):([A-Za-z_]\w*)/g, (_, name: string) => {
    const segment = Object.hasOwn(values, name) ? encode(name, values[name] ?? "") : "";
    // A browser treats "." and ".." as relative segments, even if they are percent-encoded.
    if (/^\.{0,2}$/.test(segment)) throw new LecternError(missingPathParameter(path, name));
    rest.delete(name);
    return segment;
  });
  const pairs = [...rest].flatMap(([name, value]) =>
    [value]
      .flat()
      .flatMap((item) => (item === null || item === undefined ? [] : `${encodeComponent(name)}=${encode(name, item)}`)),
  );
  const search = [query, ...pairs].filter(Boolean).join("&");
  return filled + (search && `?${search}`) + fragment;
}

function encode(name: string, value: unknown): string {
  if (value instanceof Date && !Number.isNaN(value.getTime())) return encodeComponent(value.toISOString());
  if (Object(value) === value || typeof value === "symbol") {
    throw new LecternError(
      wrongArgument(`"${name}" in a URL`, "text, a number, a boolean or a valid date", describe(value)),
    );
  }
  return encodeComponent(String(value));
}
