import { describe, wrongArgument } from "./catalogue/render.js";
import { unknownOption } from "./catalogue/views.js";
import { LecternError } from "./errors.js";
import { didYouMean } from "./nearest.js";

/** Throws for an unknown option, because a misspelt one would otherwise be ignored. */
export function checkOptionNames(owner: string, options: object, names: readonly string[]): void {
  if (typeof options !== "object" || options === null) {
    throw new LecternError(wrongArgument(`${owner}: the options`, "an object", describe(options)));
  }
  for (const name in options) {
    if (names.includes(name)) continue;
    throw new LecternError(unknownOption(owner, name, didYouMean(name, names) ?? `It has ${names.join(", ")}.`));
  }
}

export function checkOption(name: string, value: unknown, fits: boolean, expected: string): void {
  if (!fits) throw new LecternError(wrongArgument(`The option ${name}`, expected, describe(value)));
}
