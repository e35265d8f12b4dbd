// Which presenters a model has, when none is named.
import type { PresenterClass } from "../../shapes/shape.js";
import { lineage } from "../members.js";
import { expectArgument } from "../values.js";
import { expectOwner, type Owner } from "./brand.js";
import type { ModelPresenter } from "./presenter.js";

/** By the prototype of the model's class, so that no name counts. */
const registered = new WeakMap<object, readonly Owner[]>();

/** Says which presenters `present` stacks on the instances of a class and its subclasses. It replaces an earlier call. */
export function registerPresenter<Model extends object>(
  model: abstract new (...parameters: never[]) => Model,
  ...presenters: PresenterClass<ModelPresenter>[]
): void {
  const isClass = typeof model === "function" && typeof model.prototype === "object";
  expectArgument(isClass, "The first argument of registerPresenter", "the model's class", model);
  registered.set(model.prototype, ownersOf(presenters, `The presenter of ${model.name}`));
}

/** One class or several, each as it is or from a function. */
export function ownersOf(given: unknown, what: string): Owner[] {
  return (Array.isArray(given) ? given : [given]).map((reference) => expectOwner(reference, what));
}

/** What the model's own hook says or else, the oldest ancestor's first, what is registered. */
export function findOwners(model: unknown): Owner[] {
  const hook = (model as { presenterClass?: unknown }).presenterClass;
  const own = typeof hook === "function" ? hook.call(model) : undefined;
  if (own !== undefined && own !== null) return ownersOf(own, "What presenterClass() gives");
  return [...lineage(Object(model))].reverse().flatMap((prototype) => registered.get(prototype) ?? []);
}
