// What a block with no declared presenter may open.
import { describe, itemNeedsPresenter, wrongArgument } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import { isPlainObject, isPresenter } from "../../shapes/brand.js";
import { isHtml } from "../html.js";

export type ItemKind = "class" | "object" | "scalar";

/** Any other instance is refused, so that a model's methods are never reachable by accident. */
export function kindOfItem(item: unknown, name: string): ItemKind {
  if (isPlainObject(item)) return "object";
  if (isPresenter(item)) return "class";
  if (isScalar(item) || Array.isArray(item)) return "scalar";
  throw new LecternError(itemNeedsPresenter(describe(item), name));
}

export function isScalar(item: unknown): boolean {
  if (typeof item !== "object") return typeof item !== "function";
  return item === null || isHtml(item) || item instanceof Date || item instanceof URL;
}

/** Checks an item against what the types promised: an interface may hide an instance of any class. */
export function expectItem(item: unknown, kind: ItemKind, name: string): void {
  const found = kindOfItem(item, name);
  // A Presenter can stand in for an interface, which then names the members that may be used.
  if (found !== kind && !(found === "class" && kind === "object")) {
    throw new LecternError(wrongArgument(`"${name}"`, `${EXPECTED[kind]}, as its type says`, describe(item)));
  }
}

const EXPECTED = { class: "a Presenter", object: "an object", scalar: "a scalar" };
