import { problemOf } from "../diagnostics/errors.js";
import { type Html, isHtml, type Print } from "../runtime/html.js";
import { IN_CODE, Markup } from "../runtime/markup.js";
import { Run } from "../runtime/run.js";
import { silence, Writer } from "../runtime/writer.js";

let refusals = 0;
const TRIAL = /* @__PURE__ */ new Run({ onUnsafeValue: () => refusals++ });

/**
 * Makes Html from `print`. If all of `values` are at hand and none is refused, the markup is made
 * now. Otherwise it is made by the render that prints it, which can wait, and knows whom to tell.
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

/** An iterator as a list: it can be read only once, and Html can be printed many times. */
export function drained(value: unknown): unknown {
  const isIterator = typeof value === "object" && value !== null && "next" in value && Symbol.iterator in value;
  return isIterator ? [...(value as Iterable<unknown>)] : value;
}

/** False for what can be read only once, or only by a render. It visits every value, so that no promise goes unwatched. */
function isSettled(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return true;
  if (isHtml(value)) return typeof value.content === "string";
  silence(value);
  if (!Array.isArray(value)) return !("then" in value || "next" in value || Symbol.asyncIterator in value);
  let settled = depth < 8;
  if (settled) for (const item of value) settled = isSettled(item, depth + 1) && settled;
  return settled;
}
