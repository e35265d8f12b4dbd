import type { Place, Problem } from "../diagnostics/problem.js";

/** The version of the contract between generated code and this runtime. A built module states the one it needs. */
export const FORMAT_VERSION = 2;

/** A tag of the template, for messages. */
export type Site = readonly [line: number, column: number, tag: string];

/** The language of the output, which decides how values are escaped. `text` escapes nothing. */
export type Format = "html" | "text" | "xml";

/** What a writer needs to know about the template that it runs. */
export interface Program {
  readonly file: string;
  readonly format: Format;
  /** `Writer.at` is an index into these. */
  readonly sites: readonly Site[];
  /** Formats a problem with a code frame. Built templates omit this, because they have no source. */
  readonly frame?: ((problem: Problem, severity: string, place: Place, width: number) => string) | undefined;
}

/** Limits on the size of a template and on the work of one render. */
export interface Limits {
  /** The maximum number of characters in the source. Default: 10 million. */
  readonly templateLength?: number | undefined;
  /** The maximum number of tags in one template. Default: 250,000, and 100,000 in plain HTML. */
  readonly tags?: number | undefined;
  /** How deep blocks can nest, and how deep partials can nest. Default: 200. */
  readonly depth?: number | undefined;
  /** The maximum number of items, wrapped blocks and partials in one render. Off by default. */
  readonly iterations?: number | undefined;
  /** The maximum number of characters in the output. Off by default. */
  readonly outputLength?: number | undefined;
}

export const DEFAULT_DEPTH = 200;

/** A value that was rejected as unsafe, with the position of its tag. */
export interface UnsafeValue extends Place {
  readonly value: string;
  /** The kind of value that was expected there, such as "URL" or "CSS value". */
  readonly expected: string;
}

/** The options that apply to a render, whether or not the template is already compiled. */
export interface RenderOptions {
  readonly limits?: Limits | undefined;
  /** Called for each value that is rejected as unsafe. By default, Lectern logs one warning for each tag. */
  readonly onUnsafeValue?: ((unsafe: UnsafeValue) => void) | undefined;
}
