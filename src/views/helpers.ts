// Functions as components.
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import type { Context } from "../presenter/context.js";
import { reasonByName } from "../shapes/names.js";

type AnyClass = abstract new (...parameters: never[]) => object;

/** `Base`, whose instances have the members `Added` too. */
type Extended<Base extends AnyClass, Added> = Omit<Base, "prototype"> &
  (Base extends abstract new (
    ...parameters: infer Parameters
  ) => infer Instance
    ? new (
        ...parameters: Parameters
      ) => Instance & Added
    : never);

/**
 * Returns a subclass of `base` with each function as a component: `class extends withHelpers(Presenter<Props>, { asset,
 * t })`. Tags are checked against the function's signature, and `this` is the presenter.
 */
export function withHelpers<Base extends AnyClass, Added extends Record<string, (...parameters: never[]) => unknown>>(
  base: Base,
  helpers: Added,
): Extended<Base, Added> {
  if (typeof base !== "function")
    throw new LecternError(wrongArgument("The base of withHelpers", "a class", describe(base)));
  const extended = class extends (base as unknown as new () => object) {};
  Object.defineProperty(extended, "name", { value: base.name });
  for (const [name, value] of Object.entries(helpers)) {
    const found = reasonByName(name) ?? (typeof value === "function" ? undefined : describe(value));
    if (found) throw new LecternError(wrongArgument(`The helper "${name}"`, "a function with a public name", found));
    Object.defineProperty(extended.prototype, name, { value, writable: true, configurable: true });
  }
  return extended as unknown as Extended<Base, Added>;
}

/** The helper for `<<t.home.title>>` and `<<t.greeting name=Ada>>`. */
export function t(
  this: { readonly context: Context },
  key: string,
  { ...values }: Record<string, string> = {},
): string {
  return this.context.t(key, values);
}
