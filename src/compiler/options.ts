import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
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
  /** Drops the lines that hold only block tags or comments. */
  readonly trimBlockLines?: boolean | undefined;
}

const CHOICES = { syntax: ["angle", "curly", "fill"], format: ["html", "text", "xml"] };

const NAMES = ["syntax", "format", "filename", "presenters", "strict", "trimBlockLines", "limits", "onUnsafeValue"];

/** For the options that a user gives to the function `owner`. */
export function checkNames(owner: string, options: Options | undefined): void {
  if (options !== undefined) checkOptionNames(owner, options, NAMES);
}

/** A mistyped option would otherwise turn escaping or a limit off in silence. */
export function checkOptions(options: Options): void {
  for (const key of ["syntax", "format"] as const) {
    const value = options[key];
    if (value === undefined || CHOICES[key].includes(value)) continue;
    const expected = CHOICES[key].map((choice) => `"${choice}"`).join(" or ");
    throw new LecternError(
      wrongArgument(`The option ${key}`, expected, typeof value === "string" ? `"${value}"` : describe(value)),
    );
  }
  for (const [name, value] of Object.entries(options.limits ?? {})) {
    if (!/^(templateLength|depth|iterations|outputLength)$/.test(name)) {
      throw new LecternError(wrongArgument("A limit", "templateLength, depth, iterations or outputLength", name));
    }
    if (value !== undefined && !(typeof value === "number" && value >= 0)) {
      throw new LecternError(
        wrongArgument(`limits.${name}`, "a number from 0", typeof value === "number" ? `${value}` : describe(value)),
      );
    }
  }
}
