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

  /** In a script it is the data itself, not a string that holds it. */
  toJSON(): unknown {
    return JSON.parse(this.#text);
  }
}

export function isJson(value: unknown): value is Json {
  return (value as Json | null | undefined)?.[JSON_BRAND] === true;
}

/** Puts data in an attribute: `data-props="<<props>>"` then reads back through `JSON.parse`. */
export function json(data: unknown): Json {
  return new Json(data);
}
