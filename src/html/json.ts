import { toJson } from "../runtime/escapers/to-json.js";

/** Data that prints as JSON. */
export class Json {
  readonly #text: string;

  /** @internal */
  constructor(data: unknown) {
    this.#text = toJson(data);
  }

  toString(): string {
    return this.#text;
  }

  /** In a script it is the data itself, not a string that holds it. */
  toJSON(): unknown {
    return JSON.parse(this.#text);
  }
}

/** Puts data in an attribute: `data-props="<<props>>"` then reads back through `JSON.parse`. */
export function json(data: unknown): Json {
  return new Json(data);
}
