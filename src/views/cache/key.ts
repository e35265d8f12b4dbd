// Turns what a presenter's `cacheKey()` returns into text.
import { describe } from "../../diagnostics/catalogue/render.js";
import { unusableCacheKey } from "../../diagnostics/catalogue/views.js";
import { LecternError } from "../../diagnostics/errors.js";
import { silence } from "../../runtime/writer.js";
import { isPlainObject } from "../../shapes/brand.js";
import { digestOf, sourceOf } from "./digest.js";
import type { ModelClasses } from "./models.js";

const MAX_DEPTH = 32;

/** Serialises one key. Each type has its own notation, so that `1`, `"1"` and `[1]` are different keys. */
export class KeyWriter {
  /** The class instances that the key holds. */
  readonly models: object[] = [];
  /** Set if the key, or the key of any model in it, identifies nothing. An unsaved record is the usual case. */
  anonymous = false;
  /** How many values have been written that could identify something. */
  #values = 0;

  constructor(readonly classes: ModelClasses) {}

  /** Writes the result of a `cacheKey()` method. */
  writeKey(key: unknown, depth = 0): string {
    const before = this.#values;
    const text = this.write(key, depth);
    if (key === false || this.#values === before) this.anonymous = true;
    return text;
  }

  write(value: unknown, depth = 0): string {
    if (value === null || value === undefined || Number.isNaN(value)) return `${value}`;
    const scalar = scalarText(value);
    if (scalar !== undefined) {
      this.#values++;
      return scalar;
    }
    if (depth > MAX_DEPTH) throw new LecternError(unusableCacheKey("itself"));
    const write = (part: unknown): string => this.write(part, depth + 1);
    if (Array.isArray(value)) return `[${Array.from(value, write)}]`;
    const { cacheKey } = value as { cacheKey?: unknown };
    if (typeof cacheKey === "function") {
      const kind = isPlainObject(value) ? digestOf(sourceOf(cacheKey)) : this.writeClass(value);
      return `${kind}(${this.writeKey(cacheKey.call(value), depth + 1)})`;
    }
    silence(value);
    if (!isPlainObject(value)) throw new LecternError(unusableCacheKey(describe(value)));
    const names = Object.keys(value).sort();
    return `{${names.map((name) => `${JSON.stringify(name)}:${write(value[name])}`)}}`;
  }

  writeClass(instance: object): string {
    this.models.push(instance);
    return this.classes.nameOf(instance);
  }
}

function scalarText(value: unknown): string | undefined {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "number" || typeof value === "boolean") return `${value}`;
  return value instanceof Date && !Number.isNaN(value.getTime()) ? `@${value.getTime()}` : undefined;
}
