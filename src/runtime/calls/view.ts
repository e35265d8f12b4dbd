// What `render` tags and the built-in `t` call.

import { needsViews } from "../../diagnostics/catalogue/render.js";
import { viewsTooDeep } from "../../diagnostics/catalogue/views.js";
import { LecternError } from "../../diagnostics/errors.js";
import { contentOf } from "../blocks.js";
import { text } from "../escapers/markup.js";
import type { Html } from "../html.js";
import { Markup } from "../markup.js";
import { type Compiled, presenterFor, type TemplateDefinition } from "../template.js";
import { Writer } from "../writer.js";

/** The services of a view's context that tags use. */
interface Services {
  render(name: string, props: object): Html;
  t(key: string, values: object): unknown;
  /** Starts a partial that is plain markup and is not cached, and sets `call.template`. Returns undefined for any other. */
  open?(call: ViewCall): Writer | undefined;
  close(): void;
}

/** One name in `render` tags, with the view that it found last. */
export class ViewCall {
  library: unknown;
  view: unknown;
  template: Compiled | undefined;

  constructor(readonly name: string) {}
}

/** Starts the partial, if it can be written straight into the output of `writer`. */
export function openView(writer: Writer, call: ViewCall): Writer | undefined {
  return (writer.program as TemplateDefinition).partials ? undefined : (writer.context as Services).open?.(call);
}

export function closeView(inner: Writer): void {
  (inner.context as Services).close();
}

/** A faster equivalent of `text(callView(…))`. */
export function printView(props: object, out: string, writer: Writer, call: ViewCall): string {
  const inner = openView(writer, call);
  if (!inner) return text(callView(props, writer, call.name), out, writer);
  const template = call.template as Compiled;
  let rest: string;
  try {
    rest = template.begin(presenterFor(template, props, inner.context), out, inner);
  } catch (error) {
    throw inner.fail(error);
  } finally {
    closeView(inner);
  }
  return inner.parts ? (writer.run.scheduler?.embed(writer, inner.close(rest), "") as string) : rest;
}

function servicesOf({ context }: Writer): Services {
  if (!context) throw new LecternError(needsViews());
  return context as Services;
}

export function translate(values: object, writer: Writer, key: string): unknown {
  return servicesOf(writer).t(key, values);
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
  const start = (_: unknown, out: string): string =>
    template.begin(presenterFor(template, props, context), out, writer);
  return new Markup(contentOf(writer.start(start, undefined)), definition.format === "text" ? "text" : "markup");
}
