import { problemOf } from "../diagnostics/errors.js";
import { type Html, isHtml, type Print } from "../runtime/html.js";
import { IN_CODE, Markup } from "../runtime/markup.js";
import { Run } from "../runtime/run.js";
import { silence, Writer } from "../runtime/writer.js";

let refusals = 0;
const TRIAL = /* @__PURE__ */ new Run({ onUnsafeValue: () => refusals++ });

/**
 * Creates Html from `print`. If every value is available and none is rejected as unsafe, the markup is built now.
 * Otherwise the render that prints it builds it, because a render can wait and can report unsafe values.
 */
export function markupOf(values: readonly unknown[], print: Print, program = IN_CODE): Html {
  if (isSettled(values, 0)) {
    const before = refusals;
    try {
      const content = print("", new Writer(IN_CODE, TRIAL, undefined));
      if (refusals === before) return new Markup(content);
    } catch (error) {
      if (problemOf(error)?.code !== "needs-async") throw error;
    }
  }
  return new Markup(print, "markup", program);
}

/** Copies an iterator into an array, because an iterator can be read only once and Html can be printed many times. */
export function drained(value: unknown): unknown {
  const isIterator = typeof value === "object" && value !== null && "next" in value && Symbol.iterator in value;
  return isIterator ? [...(value as Iterable<unknown>)] : value;
}

/**
 * Returns false if the value can be read only once, or only by a render. It visits every nested value, so that no
 * promise is left with an unhandled rejection.
 */
function isSettled(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return true;
  if (isHtml(value)) return typeof value.content === "string";
  silence(value);
  if (!Array.isArray(value)) return !("then" in value || "next" in value || Symbol.asyncIterator in value);
  let settled = depth < 8;
  if (settled) for (const item of value) settled = isSettled(item, depth + 1) && settled;
  return settled;
}
