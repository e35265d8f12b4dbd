// Tells the classes in cache keys apart, so that post 1 and user 1 never share an entry.
import { ambiguousCacheKey } from "../../diagnostics/catalogue/views.js";
import { LecternError } from "../../diagnostics/errors.js";
import { ancestryOf, codeOf, digestOf } from "./digest.js";

/** The process that stored an entry, and a hash of the fields of the models whose class is ambiguous. */
export type Origin = readonly [process: string, fields: string];

interface Identity {
  readonly text: string;
  /** The classes in this process that have the same name and code. */
  readonly lookalikes: { count: number };
}

/** A name this short may be a minifier's. */
const SHORT_NAME = 3;

/**
 * A class is known by its name, its code and its static strings, which are the same in every process
 * of a build. After minification, two classes can still agree in all three. They are numbered in the
 * order that this process meets them, but another process may meet them in another order, or meet only
 * one. So a model is ambiguous if its class has a short name or a lookalike, and the entry has an `Origin`.
 */
export class ModelClasses {
  readonly #identities = new WeakMap<object, Identity>();
  readonly #lookalikes = new Map<string, Identity["lookalikes"]>();
  #process: string | undefined;

  constructor(readonly report: (error: Error) => void) {}

  /** Returns the text that stands for the class of `model` in a key. */
  nameOf(model: object): string {
    return this.#identify(model).text;
  }

  /** Returns undefined if none of the models is ambiguous. */
  originOf(models: readonly object[]): Origin | undefined {
    const ambiguous = models.filter((model) => this.#hasLookalike(model) || classNameOf(model).length <= SHORT_NAME);
    if (ambiguous.length === 0) return undefined;
    this.#process ??= `${Math.random()}`;
    const hasLookalike = ambiguous.some((model) => this.#hasLookalike(model));
    return [this.#process, hasLookalike ? "" : digestOf(ambiguous.map((model) => fieldsOf(model)))];
  }

  #hasLookalike(model: object): boolean {
    return this.#identify(model).lookalikes.count > 1;
  }

  #identify(model: object): Identity {
    const prototype = Object.getPrototypeOf(model);
    const known = this.#identities.get(prototype);
    if (known) return known;
    const name = classNameOf(model);
    const digest = digestOf([
      name,
      ancestryOf(prototype.constructor).map((owner) => [codeOf(owner), stringsOf(owner)]),
    ]);
    const lookalikes = this.#lookalikes.get(digest) ?? { count: 0 };
    const identity = { text: `${digest}#${lookalikes.count++}`, lookalikes };
    this.#lookalikes.set(digest, lookalikes);
    this.#identities.set(prototype, identity);
    if (lookalikes.count === 2) this.report(new LecternError(ambiguousCacheKey(name)));
    return identity;
  }
}

/**
 * An entry with ambiguous models is valid in the process that stored it. Elsewhere, the models must have the same
 * fields.
 */
export function isSameOrigin(own: Origin | undefined, stored: Origin | undefined): boolean {
  if (!own || !stored) return !own && !stored;
  return own[0] === stored[0] || (own[1] !== "" && own[1] === stored[1]);
}

function classNameOf(model: object): string {
  const name = Object.getPrototypeOf(model).constructor?.name;
  return typeof name === "string" ? name : "";
}

/** Static numbers are left out, because they are often counters that differ between processes. */
function stringsOf(owner: object): [string, string][] {
  return fieldsOf(owner, (value) => typeof value === "string");
}

/** The fields that hold scalars. Getters are not run. */
function fieldsOf(object: object, wanted = (value: unknown) => Object(value) !== value): [string, string][] {
  return Object.entries(Object.getOwnPropertyDescriptors(object))
    .filter(([, { value }]) => wanted(value))
    .map(([name, { value }]) => [name, String(value)]);
}
