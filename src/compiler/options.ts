import { checkOptionNames } from "../diagnostics/options.js";
import type { Format, RenderOptions } from "../runtime/program.js";
import type { Presenters } from "../shapes/statics.js";

/** `angle` is `<<name>>`, `curly` is `{{name}}`, and `fill` is plain HTML with `data-fill="name"`. */
export type Syntax = "angle" | "curly" | "fill";

/** The options of `compile`, `validate`, `isValid` and the render functions. */
export interface Options extends RenderOptions {
  /** How tags are written. Default: `"angle"`. */
  readonly syntax?: Syntax | undefined;
  /** The language of the output, which decides how values are escaped. Default: `"html"`. */
  readonly format?: Format | undefined;
  /** The template's name in messages. */
  readonly filename?: string | undefined;
  /** Presenters for blocks, by name. They are used where no enclosing class declares one. */
  readonly presenters?: Presenters | undefined;
  /** Rejects blocks that cannot be checked before they render. On by default in `validate` and `isValid`. */
  readonly strict?: boolean | undefined;
  /**
   * Removes lines that contain only block tags or comments. Pass `true` for every format, or the name of one format.
   */
  readonly trimBlockLines?: boolean | Format | undefined;
}

export function trimsLines({ trimBlockLines, format = "html" }: Options): boolean {
  return typeof trimBlockLines === "string" ? trimBlockLines === format : !!trimBlockLines;
}

const NAMES = ["syntax", "format", "filename", "presenters", "strict", "trimBlockLines", "limits", "onUnsafeValue"];

/** Checks the names of the options that a user passed to the function `owner`. */
export function checkNames(owner: string, options: Options | undefined): void {
  if (options !== undefined) checkOptionNames(owner, options, NAMES);
}
