import { describe, notData } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import { isPresenter } from "../../shapes/brand.js";
import { isCollection } from "../blocks.js";
import { isPromise, silence } from "../writer.js";

/**
 * Like `JSON.stringify`, but throws for a value that would be dropped or become `{}`, and for a presenter, whose props
 * would leak.
 */
export function toJson(data: unknown): string {
  const ancestors: unknown[] = [];
  function check(this: unknown, _key: string, value: unknown): unknown {
    if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) return Number(value);
    const lost = typeof value === "function" || typeof value === "symbol" || typeof value === "bigint";
    if (lost || isPromise(value) || isPresenter(value) || (isCollection(value) && !Array.isArray(value))) {
      silence(value);
      throw new LecternError(notData(typeof value === "bigint" ? "a bigint this large" : describe(value)));
    }
    if (typeof value !== "object" || value === null) return value;
    while (ancestors.length > 0 && ancestors.at(-1) !== this) ancestors.pop();
    if (ancestors.includes(value)) throw new LecternError(notData("a value that holds itself"));
    ancestors.push(value);
    return value;
  }
  return JSON.stringify(data, check) ?? "null";
}
