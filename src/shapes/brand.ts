// Recognises the kinds of presenter. Loaders may copy the package, so `instanceof` would not work.

export const PRESENTER: unique symbol = /* @__PURE__ */ Symbol.for("lectern.presenter");

/** Whether `value` is an instance of `Presenter`. */
export function isPresenter(value: unknown): boolean {
  return (value as { [PRESENTER]?: true } | null | undefined)?.[PRESENTER] === true;
}

/** An object literal, parsed JSON or an object with no prototype, from any realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * Returns a base class whose instances have `brand`. Declaring it as a computed member would stop bundlers from
 * removing an unused class.
 */
export function branded(brand: symbol): new () => object {
  return class {
    get [brand](): true {
      return true;
    }
  };
}
