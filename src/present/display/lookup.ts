// Finds the value of a field in a model.
import { unknownField } from "../../diagnostics/catalogue/present.js";
import { describe } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/nearest.js";
import { isPromise } from "../../runtime/writer.js";
import { camelCase, candidates } from "../../shapes/names.js";
import { memberNames, readMember } from "../members.js";
import type { AnyField } from "./options.js";

/** Names are found as in a template: `first_name` finds `firstName`, and `admin?` finds `isAdmin`. */
export function memberOf(object: unknown, name: string, human = false): string | undefined {
  const bare = name.replace(/\?$/, "");
  const forPeople = human ? [camelCase(`human_${bare}`), `human_${bare}`] : [];
  const names = [...forPeople, ...candidates(bare, bare !== name)];
  return names.find((one) => one in Object(object) && !(one in Object.prototype));
}

/**
 * Throws if no model has the field, so that a misspelt name does not print as a blank. One row that has it is enough.
 */
export function expectField(models: readonly unknown[], { name, value, orElse }: AnyField): void {
  if (name === undefined || value !== undefined || orElse !== undefined || models.length === 0) return;
  const [head = name] = name.split(".");
  if (!models.some((model) => memberOf(model, head, head === name))) throw missing(models[0], head);
}

function missing(object: unknown, name: string): LecternError {
  const hint = didYouMean(name, memberNames(Object(object))) ?? "If it may be absent, give the field an orElse.";
  return new LecternError(unknownField(describe(object), name, hint));
}

/** The field's value, before any format: from `render`, `value`, a `human…` member, or the member itself. */
export function lookUp(model: unknown, field: AnyField): unknown {
  const { name, render, value } = field;
  if (value !== undefined && !render) return typeof value === "function" ? value(model) : value;
  const found = name === undefined ? undefined : follow(model, name.split("."), 0, field);
  return render ? settled(found, (own) => render(own, model)) : found;
}

function follow(object: unknown, path: readonly string[], index: number, field: AnyField): unknown {
  const name = path[index];
  if (name === undefined || object === null || object === undefined) return object;
  const member = memberOf(object, name, index === path.length - 1 && !field.render);
  if (member === undefined && index > 0 && field.orElse === undefined) throw missing(object, name);
  return member && settled(readMember(object, member), (next) => follow(next, path, index + 1, field));
}

/** Calls `next` now or, for a promise, when that has resolved. */
export function settled(value: unknown, next: (value: unknown) => unknown): unknown {
  return isPromise(value) ? value.then(next) : next(value);
}
