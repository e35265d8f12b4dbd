// Finds a model's presenters when the caller names none.
import type { PresenterClass } from "../../shapes/shape.js";
import { lineage } from "../members.js";
import { expectArgument } from "../values.js";
import { expectOwner, type Owner } from "./brand.js";
import type { ModelPresenter } from "./presenter.js";

/** The key is the prototype of the model's class, because a minifier may change the class's name. */
const registered = new WeakMap<object, readonly Owner[]>();

/** Registers the presenters that `present` uses for a class and its subclasses. A second call replaces the first. */
export function registerPresenter<Model extends object>(
  model: abstract new (...parameters: never[]) => Model,
  ...presenters: PresenterClass<ModelPresenter>[]
): void {
  const isClass = typeof model === "function" && typeof model.prototype === "object";
  expectArgument(isClass, "The first argument of registerPresenter", "the model's class", model);
  registered.set(model.prototype, ownersOf(presenters, `The presenter of ${model.name}`));
}

/** Accepts a class, a function that returns one, or an array of those. */
export function ownersOf(given: unknown, what: string): Owner[] {
  return (Array.isArray(given) ? given : [given]).map((reference) => expectOwner(reference, what));
}

/** Returns the result of the model's `presenterClass()`, or else the registered presenters, oldest ancestor first. */
export function findOwners(model: unknown): Owner[] {
  const hook = (model as { presenterClass?: unknown }).presenterClass;
  const own = typeof hook === "function" ? hook.call(model) : undefined;
  if (own !== undefined && own !== null) return ownersOf(own, "The result of presenterClass()");
  return [...lineage(Object(model))].reverse().flatMap((prototype) => registered.get(prototype) ?? []);
}
