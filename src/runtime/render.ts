// The three ways to render a compiled template. None of them needs the compiler.
import { toPromise, toStream } from "./async/output.js";
import type { RenderOptions } from "./program.js";
import { PLAIN_RUN, Run } from "./run.js";
import { fit, type Template } from "./template.js";

/** Renders a template with a presenter. */
export function render<P extends object>(template: Template<P>, presenter: P, options?: RenderOptions): string {
  const compiled = fit(template, presenter);
  const run = options || compiled.defaults ? new Run(options, compiled.defaults) : PLAIN_RUN;
  // A run with no scheduler leaves no holes.
  return compiled.start(presenter, run) as string;
}

/** Renders a template, and waits for promises and async iterables wherever a value may stand. */
export async function renderAsync<P extends object>(
  template: Template<P>,
  presenter: P,
  options?: RenderOptions,
): Promise<string> {
  const compiled = fit(template, presenter);
  return toPromise((run) => compiled.start(presenter, run), options, compiled.defaults);
}

/** Renders a template as UTF-8, and sends what is ready before it waits. It starts at the first read. */
export function renderStream<P extends object>(
  template: Template<P>,
  presenter: P,
  options?: RenderOptions,
): ReadableStream<Uint8Array> {
  const compiled = fit(template, presenter);
  return toStream((run) => compiled.start(presenter, run), options, compiled.defaults);
}
