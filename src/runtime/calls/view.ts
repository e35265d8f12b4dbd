// What `render` tags and the built-in `t` call.

import { needsViews } from "../../diagnostics/catalogue/render.js";
import { viewsTooDeep } from "../../diagnostics/catalogue/views.js";
import { LecternError } from "../../diagnostics/errors.js";
import { contentOf } from "../blocks.js";
import type { Html } from "../html.js";
import { Markup } from "../markup.js";
import { type Compiled, callOf, type TemplateDefinition } from "../template.js";
import { type Invoke, Writer } from "../writer.js";

/** The services of a view's context that tags use. */
interface Services {
  render(name: string, props: object): Html;
  t(key: string, values: object): unknown;
  /** Starts a partial that is markup and is not cached. Returns undefined for any other. */
  open(call: ViewCall): Writer | undefined;
  close(): void;
}

/** One name in `render` tags, with the view that it found last. Generated code calls `strings` or `bytes` itself. */
export class ViewCall {
  library: unknown = undefined;
  view: unknown = undefined;
  template: Compiled | undefined = undefined;
  strings: Invoke | undefined = undefined;
  bytes: unknown = undefined;

  constructor(readonly name: string) {}

  link(library: unknown, view: { readonly template: Compiled }): void {
    const { template } = view;
    Object.assign(this, { strings: callOf(template), bytes: undefined, library, view, template });
  }
}

// Together these are a quick form of `text(callView(…))`, which writes a partial straight into its caller's output.

/** Returns the partial's writer, or undefined if the quick form does not apply. */
export function openView(writer: Writer, call: ViewCall): Writer | undefined {
  return (writer.program as TemplateDefinition).partials ? undefined : (writer.context as Services).open(call);
}

export function closeView(out: string, inner: Writer, writer: Writer): string {
  (inner.context as Services).close();
  return inner.parts ? (writer.run.scheduler?.embed(writer, inner.close(out), "") as string) : out;
}

export function failView(error: unknown, inner: Writer): unknown {
  (inner.context as Services).close();
  return inner.fail(error);
}

function servicesOf({ context }: Writer): Services {
  if (!context) throw new LecternError(needsViews());
  return context as Services;
}

export function translate(values: object, writer: Writer, key: string): unknown {
  const result = servicesOf(writer).t(key, values);
  // A partial that calls itself could pass each translation into the next, and so double it without printing it.
  const text = (result as Partial<Html>).content ?? result;
  if (typeof text === "string") writer.run.measure(text.length);
  return result;
}

/** A template imported through a bundler's plugin contains its partials. Any other looks them up among the views. */
export function callView(props: object, writer: Writer, name: string): Html {
  const imported = (writer.program as TemplateDefinition).partials?.()[name];
  return imported ? callImported(imported as Compiled, props, writer, name) : servicesOf(writer).render(name, props);
}

/** For each writer of an imported partial, how many partials are around it. */
const depths = /* @__PURE__ */ new WeakMap<Writer, number>();

function callImported(template: Compiled, props: object, caller: Writer, name: string): Html {
  const { run, context } = caller;
  const { definition } = template;
  const depth = depths.get(caller.root) ?? 0;
  if (depth >= run.depth) throw new LecternError(viewsTooDeep(name, run.depth));
  run.iterate("");
  const writer = new Writer(definition, run, context);
  depths.set(writer, depth + 1);
  return new Markup(contentOf(writer.start(callOf(template), props)), definition.format === "text" ? "text" : "markup");
}
