// What a block with no declared presenter may open.

import { describe, itemNeedsPresenter, wrongArgument } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import { isPlainObject, isPresenter } from "../../shapes/brand.js";
import type { PresenterClass } from "../../shapes/shape.js";
import { isHtml } from "../html.js";
import { type ItemKind, type Opening, Scope } from "./scope.js";

/** The presenter of a `data-fill` whose value offers no components. */
export const NO_NAMES = {};

/** Returns the scope of an item that has no declared class. It is its own presenter, unless it is a scalar or a model. */
export function openItem(opening: Opening, item: unknown, count: number): Scope {
  const { maker, outer } = opening;
  const { expects, anyItem, alias } = maker.plan;
  const name = opening.nameFor(count);
  const kind = kindOfItem(item, name, anyItem && !expects);
  if (expects) expectKind(item, kind, expects, name);
  let presenter = kind === "model" ? NO_NAMES : (item as object);
  if (kind === "scalar") presenter = opening.propsFor(item, count, alias ? { [alias]: item } : {});
  const owner = kind === "class" ? (presenter.constructor as PresenterClass) : undefined;
  const target = (owner && maker.members?.targetOf(presenter, true)) ?? presenter;
  return new Scope(presenter, owner, target, kind, outer, opening, item, count);
}

/** A model is rejected unless the block has `anyItem`, so that a forgotten presenter is noticed. */
export function kindOfItem(item: unknown, name: string, anyItem = false): ItemKind {
  if (isPlainObject(item)) return "object";
  if (isPresenter(item)) return "class";
  if (isScalar(item) || Array.isArray(item)) return "scalar";
  if (anyItem) return "model";
  throw new LecternError(itemNeedsPresenter(describe(item), name));
}

export function isScalar(item: unknown): boolean {
  if (typeof item !== "object") return typeof item !== "function";
  return item === null || isHtml(item) || item instanceof Date || item instanceof URL;
}

/** Checks an item against its declared type, because a value typed as an interface may be an instance of any class. */
export function expectKind(item: unknown, found: ItemKind, kind: ItemKind, name: string): void {
  // A Presenter can stand in for an interface, which then names the members that may be used.
  if (found !== kind && !(found === "class" && kind === "object")) {
    throw new LecternError(wrongArgument(`"${name}"`, `${EXPECTED[kind]}, as its type says`, describe(item)));
  }
}

const EXPECTED = { class: "a Presenter", object: "an object", scalar: "a scalar", model: "a model" };
