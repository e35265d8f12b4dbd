// The ways to render a compiled template. None of them needs the compiler.

import { toBytes, toBytesAsync, toStream, toTextAsync } from "./async/output.js";
import { startBytes } from "./bytes/render.js";
import type { RenderOptions } from "./program.js";
import { Run } from "./run.js";
import { fit, type Template } from "./template.js";

/** Renders a template with a presenter. */
export function render<P extends object>(template: Template<P>, presenter: P, options?: RenderOptions): string {
  const compiled = fit(template, presenter, options);
  // A run with no scheduler leaves no holes.
  return compiled.start(presenter, new Run(options, compiled.defaults)) as string;
}

/** Like `render`, but waits for any promises and async iterables that components return. */
export async function renderAsync<P extends object>(
  template: Template<P>,
  presenter: P,
  options?: RenderOptions,
): Promise<string> {
  const compiled = fit(template, presenter, options);
  return toTextAsync((run) => compiled.start(presenter, run), options, compiled.defaults);
}

/** Like `render`, but returns the output as UTF-8 bytes. You may keep or modify the array. */
export function renderBytes<P extends object>(
  template: Template<P>,
  presenter: P,
  options?: RenderOptions,
): Uint8Array {
  const compiled = fit(template, presenter, options);
  return toBytes((run) => startBytes(compiled, presenter, run), options, compiled.defaults);
}

/** Like `renderBytes`, but waits for promises and async iterables as `renderAsync` does. */
export async function renderBytesAsync<P extends object>(
  template: Template<P>,
  presenter: P,
  options?: RenderOptions,
): Promise<Uint8Array> {
  const compiled = fit(template, presenter, options);
  return toBytesAsync((run) => startBytes(compiled, presenter, run), options, compiled.defaults);
}

/** Renders a template as a stream of UTF-8, and sends what is ready before it waits. It starts at the first read. */
export function renderStream<P extends object>(
  template: Template<P>,
  presenter: P,
  options?: RenderOptions,
): ReadableStream<Uint8Array> {
  const compiled = fit(template, presenter, options);
  return toStream((run) => startBytes(compiled, presenter, run), options, compiled.defaults);
}
