import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import type { RenderOptions } from "./program.js";

const CHOICES = { syntax: ["angle", "curly", "fill"], format: ["html", "text", "xml"] };

/** A mistyped option would otherwise turn escaping or a limit off in silence. */
export function checkOptions(
  options: RenderOptions & { readonly [Key in keyof typeof CHOICES]?: string | undefined },
): void {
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
