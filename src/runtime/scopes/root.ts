// The scope of a whole template.
import { isPresenter } from "../../shapes/brand.js";
import type { PresenterClass } from "../../shapes/shape.js";
import type { Members } from "./members.js";
import { Scope } from "./scope.js";

/** For a template that was compiled for the class `Root`. The presenter may be of a subclass. */
export function classScope(presenter: object, Root: PresenterClass | undefined, members?: Members): Scope {
  const owner = presenter.constructor as PresenterClass;
  return new Scope(presenter, owner, owner === Root || !members ? presenter : members.targetOf(presenter), "class");
}

/** For a template whose components are the keys of an object. */
export function objectScope(presenter: object): Scope {
  return new Scope(presenter, undefined, presenter, "object");
}

/** For a view with no presenter of its own, which takes props or any `Presenter`. */
export function rootScope(presenter: object): Scope {
  if (!isPresenter(presenter)) return objectScope(presenter);
  return new Scope(presenter, presenter.constructor as PresenterClass, presenter, "class");
}
