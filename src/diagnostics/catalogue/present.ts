// Problems with model presenters, their formatters, and the lists and tables made of them.
import { type Problem, problem } from "../problem.js";
import { describe } from "./render.js";

/** Like `describe`, but prints a scalar's value, because a formatter may reject the value and not just its type. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (value instanceof Date && Number.isNaN(value.getTime())) return "a Date that holds no time";
  if (typeof value === "number" && Number.isNaN(value)) return "the result of a failed calculation";
  if (Array.isArray(value)) return value.length > 0 ? "an array" : "an empty array";
  return typeof value === "number" || typeof value === "boolean" ? `${value}` : describe(value);
}

export const unformattable = (field: string, found: string, expected: string): Problem =>
  problem("unformattable-value", `Cannot format ${field}: it is ${found}.`, `Expected ${expected}.`);

export const reservedEntry = (name: string, reason: string): Problem =>
  problem(
    "reserved-entry",
    `An entry cannot be called "${name}", which is ${reason}.`,
    `Rename it: other: from("${name}").`,
  );

export const missingPresenter = (found: string): Problem =>
  problem(
    "missing-presenter",
    `There is no presenter for ${found}.`,
    "Name one, call registerPresenter with the model's class, or give the model a presenterClass method. For a list, use presentEach.",
  );

export const listForOneModel = (presenter: string): Problem =>
  problem(
    "missing-presenter",
    `${presenter} presents one model, but was given a list.`,
    "Use presentEach in place of present, or many in place of one.",
  );

export const notAModelPresenter = (what: string, found: string): Problem =>
  problem(
    "not-a-model-presenter",
    `${what} must be a class that extends presents(…), not ${found}.`,
    "For a class that is defined later, pass a function that returns it.",
  );

export const unknownField = (owner: string, name: string, hint?: string): Problem =>
  problem("unknown-field", `There is no field "${name}" in ${owner}.`, hint);

export const jsonCycle = (path: string): Problem =>
  problem(
    "json-cycle",
    `The JSON of ${path} contains itself.`,
    "Give one presenter on that path a static json list that leaves out the circular field.",
  );

export const jsonTooDeep = (path: string, limit: number): Problem =>
  problem(
    "too-deep",
    `The JSON of ${path}… is nested more than ${limit} deep.`,
    "Give one presenter on that path a static json list that leaves out the circular field.",
  );

export const jsonPromise = (path: string): Problem =>
  problem(
    "json-promise",
    `${path} is a promise, which toJSON cannot await.`,
    "Load it first, or leave it out of static json.",
  );

export const unknownOwnView = (presenter: string, name: string, tried: readonly string[]): Problem =>
  problem(
    "unknown-view",
    `${presenter} has no view "${name}".`,
    tried.length > 0 ? `Add one of: ${tried.join(", ")}.` : 'Name its folder: static views = "products".',
  );
