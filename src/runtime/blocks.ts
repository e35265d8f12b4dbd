// What generated code calls to run conditionals, collections and wrapping contexts.
import { cannotWrap, describe, needsAsync, notACollection } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import type { OutputPart } from "./async/part.js";
import { Html, type Print } from "./html.js";
import type { Invoke, Step } from "./writer.js";
import { isPromise, silence, type Writer } from "./writer.js";

export function isTruthy(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return !!value;
  if (Array.isArray(value)) return value.length > 0;
  return value instanceof Set || value instanceof Map ? value.size > 0 : true;
}

export type Collection = Iterable<unknown> | AsyncIterable<unknown>;

export function isCollection(value: unknown): value is Collection {
  return typeof value === "object" && value !== null && (Symbol.iterator in value || Symbol.asyncIterator in value);
}

/**
 * Calls `item(value, out, writer, counter, ...captured)` for each item, or `otherwise` if there is none.
 */
export function each(
  items: unknown,
  out: string,
  writer: Writer,
  item: Step,
  otherwise: Step | undefined,
  ...captured: unknown[]
): string {
  const collection = items ?? [];
  if (!isCollection(collection)) throw new LecternError(notACollection(describe(items)));
  const { run, at } = writer;
  if (run.scheduler) return run.scheduler.each(writer, collection, out, item, otherwise, captured);
  if (!(Symbol.iterator in collection)) throw new LecternError(needsAsync());
  let counter = 0;
  try {
    for (const value of collection) {
      run.iterate(out);
      out = (item as Invoke)(value, out, writer, ++counter, ...captured);
      writer.at = at;
    }
  } catch (error) {
    throw abandon(collection, error);
  }
  return counter === 0 && otherwise ? (otherwise as Invoke)(undefined, out, writer) : out;
}

/** Called when a loop ends early, because the promises among its remaining items will never be awaited. */
export function abandon(items: unknown, error: unknown): unknown {
  if (Array.isArray(items) || items instanceof Set) items.forEach(silence);
  return error;
}

type Wrapper = (inner: (value: unknown) => Html) => unknown;

/** Runs a context's wrapping function. `print` is the escaper for the block's position, if that allows markup. */
export function wrap(
  wrapper: Wrapper,
  out: string,
  writer: Writer,
  print: Step | undefined,
  block: Step,
  ...captured: unknown[]
): string {
  if (!print) throw new LecternError(cannotWrap());
  const { at, run, program } = writer;
  const wrapped = wrapper((value) => {
    run.iterate(out);
    const part = writer.fork(at).start(block, value, captured);
    return new Html(contentOf(part), program.format === "text" ? "text" : "markup");
  });
  return (print as Invoke)(wrapped, out, writer);
}

/** As `wrap`, for a fragment inside the block: it prints the block alone, without the markup around it. */
export function unwrap(
  wrapper: Wrapper,
  out: string,
  writer: Writer,
  print: Step,
  block: Step,
  ...captured: unknown[]
): string {
  const blocks: Html[] = [];
  const collect: Wrapper = (inner) => {
    const wrapped = wrapper((value) => blocks[blocks.push(inner(value)) - 1] as Html);
    return isPromise(wrapped) ? wrapped.then(() => blocks) : blocks;
  };
  return wrap(collect, out, writer, print, block, ...captured);
}

/** Captured output as the content of an Html. */
export function contentOf(part: OutputPart): string | Print {
  if (typeof part === "string") return part;
  return (out, writer) => {
    if (!writer.run.scheduler) throw new LecternError(needsAsync());
    return writer.run.scheduler.embed(writer, part, out);
  };
}

/** The props of a nested presenter. A spread that adds keys takes twenty times as long as this. */
export function nestProps(props: object, name: string, value: unknown, counter?: string, count = 0): object {
  const nested = Object.assign({}, props) as Record<string, unknown>;
  nested[name] = value;
  if (counter) nested[counter] = count;
  return nested;
}
