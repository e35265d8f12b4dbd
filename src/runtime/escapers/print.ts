// How any value becomes text, before an escaper makes that text safe for its place.
import { describe, unprintable } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import { each, isCollection } from "../blocks.js";
import { type Html, isHtml } from "../html.js";
import type { Invoke, Step } from "../writer.js";
import { isPromise, type Writer } from "../writer.js";

/** Lists that are being printed. One that holds itself would otherwise overflow the stack. */
const open = /* @__PURE__ */ new Set<unknown>();

/** Converts a value that is neither a string nor Html, and calls `step` with the result. */
export function printOther(value: unknown, out: string, writer: Writer, step: Step): string {
  if (value === null || value === undefined) return out;
  const type = typeof value;
  if (type === "number" || type === "boolean" || type === "bigint") return out + value;
  if (isPromise(value)) return writer.wait(value, out, step);
  if (type === "object" && !open.has(value)) {
    if (!Array.isArray(value) && typeof value.toString === "function") {
      const text = String(value);
      if (!/^\[object .*\]$/.test(text)) return (step as Invoke)(text, out, writer);
    }
    if (isCollection(value) && !(value instanceof Map)) {
      open.add(value);
      try {
        return each(value, out, writer, step, undefined);
      } finally {
        open.delete(value);
      }
    }
  }
  throw new LecternError(unprintable(open.has(value) ? "a list that holds itself" : describe(value)));
}

/** The text format, which escapes nothing. Markup loses its tags and its references. */
export function plain(value: unknown, out: string, writer: Writer): string {
  if (typeof value === "string") return out + value;
  return isHtml(value) ? value.asPlain(out, writer) : printOther(value, out, writer, plain);
}

export function isRaw(value: unknown): value is Html {
  return isHtml(value) && value.kind === "raw";
}

/**
 * For an escaper that must see a whole value. Calls `step` again with the value as one string, or calls `trusted` if
 * the value is `raw`.
 */
export function printWhole(value: unknown, out: string, writer: Writer, step: Step, trusted: Step): string {
  if (isPromise(value)) return writer.wait(value, out, step);
  return isRaw(value) ? (trusted as Invoke)(value, out, writer) : writer.filter(value, out, step, plain);
}

/** Applies two escapers in turn, for one language inside another, such as a script in an attribute. */
export function within(value: unknown, out: string, writer: Writer, inner: Step, outer: Step): string {
  return writer.filter(value, out, outer, inner);
}
