import { toJson } from "./escapers/to-json.js";

const JSON_BRAND: unique symbol = /* @__PURE__ */ Symbol.for("lectern.json");

/** Data that prints as JSON. */
export class Json {
  readonly #text: string;

  /** @internal */
  constructor(data: unknown) {
    this.#text = toJson(data);
  }

  get [JSON_BRAND](): true {
    return true;
  }

  toString(): string {
    return this.#text;
  }

  /** In a script, this prints the data itself rather than a string that contains it. */
  toJSON(): unknown {
    return JSON.parse(this.#text);
  }
}

export function isJson(value: unknown): value is Json {
  return (value as Json | null | undefined)?.[JSON_BRAND] === true;
}

/** Marks data to be printed as JSON. In `data-props="<<props>>"`, `JSON.parse` can read the attribute back. */
export function json(data: unknown): Json {
  return new Json(data);
}
