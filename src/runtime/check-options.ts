import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import type { RenderOptions } from "./program.js";

export const FORMATS = ["html", "text", "xml"];
const CHOICES = { syntax: ["angle", "curly", "fill"], format: FORMATS, trimBlockLines: FORMATS };

/** Without this check, a mistyped option would silently turn off escaping or a limit. */
export function checkOptions(options: RenderOptions & { readonly [Key in keyof typeof CHOICES]?: unknown }): void {
  for (const key of ["syntax", "format", "trimBlockLines"] as const) {
    const value = options[key];
    if (value === undefined || (key === "trimBlockLines" && typeof value !== "string")) continue;
    if (CHOICES[key].includes(value as string)) continue;
    const expected = CHOICES[key].map((choice) => `"${choice}"`).join(" or ");
    throw new LecternError(
      wrongArgument(`The option ${key}`, expected, typeof value === "string" ? `"${value}"` : describe(value)),
    );
  }
  for (const [name, value] of Object.entries(options.limits ?? {})) {
    if (!/^(templateLength|tags|depth|iterations|outputLength)$/.test(name)) {
      throw new LecternError(wrongArgument("A limit", "templateLength, tags, depth, iterations or outputLength", name));
    }
    if (value !== undefined && !(typeof value === "number" && value >= 0)) {
      throw new LecternError(
        wrongArgument(`limits.${name}`, "a number from 0", typeof value === "number" ? `${value}` : describe(value)),
      );
    }
  }
}
