// The render functions that accept a source as well as a compiled template.

import { checkOptions } from "../runtime/check-options.js";
import * as compiled from "../runtime/render.js";
import { isTemplate, type Template } from "../runtime/template.js";
import { cached } from "./cache.js";
import { checkNames, type Options } from "./options.js";

function templateOf<P extends object>(template: string | Template<P>, presenter: P, options?: Options): Template<P> {
  checkNames("render", options);
  if (typeof template === "string" || !isTemplate(template)) return cached(template as string, presenter, options);
  if (options) checkOptions(options);
  return template;
}

/** Renders a compiled template or a template's source with a presenter, and returns a string. */
export function render<P extends object>(template: string | Template<P>, presenter: P, options?: Options): string {
  return compiled.render(templateOf(template, presenter, options), presenter, options);
}

/** Like `render`, but waits for any promises and async iterables that components return. */
export async function renderAsync<P extends object>(
  template: string | Template<P>,
  presenter: P,
  options?: Options,
): Promise<string> {
  return compiled.renderAsync(templateOf(template, presenter, options), presenter, options);
}

/** Like `render`, but returns UTF-8 bytes, which are faster to send as a response. You may keep or modify the array. */
export function renderBytes<P extends object>(
  template: string | Template<P>,
  presenter: P,
  options?: Options,
): Uint8Array {
  return compiled.renderBytes(templateOf(template, presenter, options), presenter, options);
}

/** Like `renderBytes`, but waits for promises and async iterables as `renderAsync` does. */
export async function renderBytesAsync<P extends object>(
  template: string | Template<P>,
  presenter: P,
  options?: Options,
): Promise<Uint8Array> {
  return compiled.renderBytesAsync(templateOf(template, presenter, options), presenter, options);
}

/** Like `renderAsync`, but returns a stream of UTF-8, and sends what is ready before it waits. */
export function renderStream<P extends object>(
  template: string | Template<P>,
  presenter: P,
  options?: Options,
): ReadableStream<Uint8Array> {
  return compiled.renderStream(templateOf(template, presenter, options), presenter, options);
}
