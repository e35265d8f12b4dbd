// Problems that appear only while rendering. Built apps include these messages, so they are kept short.
import { type Problem, problem } from "../problem.js";

/** Describes a value for a message, as in "a function" or "an instance of Post". */
export function describe(value: unknown): string {
  if (value === null || value === undefined) return `${value}`;
  if (typeof value !== "object") return `a ${typeof value}`;
  const name = Object.getPrototypeOf(value)?.constructor?.name;
  return name && name !== "Object" ? `an instance of ${name}` : "an object";
}

export const threw = (tag: string, error: string): Problem => problem("presenter-threw", `${tag} threw ${error}`);

export const unprintable = (found: string): Problem =>
  problem("unprintable-value", `Cannot print ${found}.`, "Return text, a number or Html, or use it in a block.");

export const notData = (found: string): Problem =>
  problem("not-data", `Cannot write ${found} as JSON.`, "Return plain objects, arrays and scalars.");

export const needsAsync = (): Problem =>
  problem("needs-async", "Cannot wait for a promise or an async iterable.", "Use renderAsync or renderStream.");

export const notACollection = (found: string): Problem =>
  problem("not-a-collection", `Cannot loop over ${found}.`, "Return an array or another iterable, or null.");

export const itemNeedsPresenter = (found: string, key: string): Problem =>
  problem(
    "item-needs-presenter",
    `A block with no presenter takes a Presenter, a plain object or a scalar, not ${found}.`,
    `Declare static presenters = { ${key}: … }.`,
  );

export const cannotWrap = (): Problem =>
  problem(
    "cannot-wrap",
    "A function can wrap only a block that starts and ends in text or in a plain attribute.",
    "Return the value itself.",
  );

export const missingComponent = (presenter: string, name: string): Problem =>
  problem("unknown-component", `${presenter} has no component "${name}".`);

export const notPassable = (name: string, value: unknown): Problem =>
  problem(
    "not-passable",
    `:${name} is ${describe(value)}, but a component takes only a string, a number, a boolean, null or Html.`,
    "Pass an id or a formatted value, or render a partial, which takes any value.",
  );

export const wrongFormat = (file: string, format: string): Problem =>
  problem("wrong-format", `${file} was compiled as ${format}.`, "Set the format when you compile it.");

export const missingProp = (presenter: string, name: string): Problem =>
  problem("missing-prop", `${presenter} needs the prop "${name}".`, "Pass it, or add it to static defaults.");

export const wrongPresenter = (file: string, expected: string, found: string): Problem =>
  problem("wrong-presenter", `${file} is for ${expected}, not ${found}.`);

export const overLimit = (name: string, limit: number): Problem =>
  problem("over-limit", `The render exceeded limits.${name}, which is ${limit}.`);

export const needsViews = (): Problem =>
  problem("needs-views", "This feature is available only in views.", "Render through createViews.");

export const notBuilt = (found: string): Problem =>
  problem("not-a-template", `Expected a compiled template, not ${found}.`);

export const newerFormat = (file: string, version: number): Problem =>
  problem("unknown-format", `${file} was built in format ${version}.`, "Upgrade lectern, or build again.");

export const printedTwice = (): Problem =>
  problem(
    "printed-twice",
    "A long stream has already sent this Html, and did not keep it.",
    "Render it again for each use, or use renderAsync.",
  );

export const renderEnded = (): Problem =>
  problem(
    "render-ended",
    "This Html is from a render that ended before it was done.",
    "Make it in the render that prints it.",
  );

export const wrongArgument = (what: string, expected: string, found: string): Problem =>
  problem("wrong-argument", `${what} must be ${expected}, not ${found}.`);

export const voidContent = (element: string): Problem =>
  problem("void-content", `<${element}> cannot have content.`, "Set one of its attributes instead.");

export const missingPathParameter = (path: string, name: string): Problem =>
  problem("missing-path-parameter", `The path "${path}" needs a value for "${name}" that is not empty, "." or "..".`);
