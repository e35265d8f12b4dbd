import { checkOptionNames } from "../diagnostics/options.js";
import type { Format, RenderOptions } from "../runtime/program.js";
import type { Presenters } from "../shapes/statics.js";

/** `angle` is `<<name>>`, `curly` is `{{name}}`, and `fill` is plain HTML with `data-fill="name"`. */
export type Syntax = "angle" | "curly" | "fill";

/** The options of `compile`, `validate`, `isValid` and the three render functions. */
export interface Options extends RenderOptions {
  /** Default: `"angle"`. */
  readonly syntax?: Syntax | undefined;
  /** Default: `"html"`. */
  readonly format?: Format | undefined;
  /** The name that messages give the template. */
  readonly filename?: string | undefined;
  /** Nested presenters that no enclosing class declares. */
  readonly presenters?: Presenters | undefined;
  /** Refuses blocks that can be checked only as they render. On by default in `validate` and `isValid`. */
  readonly strict?: boolean | undefined;
  /** Drops the lines that hold only block tags or comments: in every format, or only in the one that it names. */
  readonly trimBlockLines?: boolean | Format | undefined;
}

export function trimsLines({ trimBlockLines, format = "html" }: Options): boolean {
  return typeof trimBlockLines === "string" ? trimBlockLines === format : !!trimBlockLines;
}

const NAMES = ["syntax", "format", "filename", "presenters", "strict", "trimBlockLines", "limits", "onUnsafeValue"];

/** For the options that a user gives to the function `owner`. */
export function checkNames(owner: string, options: Options | undefined): void {
  if (options !== undefined) checkOptionNames(owner, options, NAMES);
}
