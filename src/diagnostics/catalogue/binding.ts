// Problems in how a template fits its presenter.
import { type Problem, problem } from "../problem.js";

export const unknownComponent = (presenter: string, name: string, hint?: string): Problem =>
  problem(
    "unknown-component",
    `${presenter} has no component "${name}".`,
    hint ?? "Add a public method or getter of that name. A class's fields are not components.",
  );

export const scalarHint = (names: readonly string[]): string =>
  `It offers ${names.map((name) => `"${name}"`).join(" and ")}. To offer other names, return an object. To skip a context block, return null.`;

export const shareHint = (outer: string, member: string): string =>
  `It is a component of the presenter outside this block. To use it here, add static shared = ["${member}"] to ${outer === "The presenter" ? "that class" : outer}.`;

export const foundByNameHint = (key: string): string =>
  `This block uses the presenter named "${key}", because the names match. Add a public method or getter to it. If it is not meant for this block, rename the block or the presenter's file.`;

export const literalHint = (word: string): string =>
  `Templates have no literal ${word}. In a render tag, write the prop's name alone to pass true, and leave it out otherwise.`;

export const thisHint = (name: string | undefined): string =>
  `Lectern has no "this". Write the name of the value${name ? `: ${name}` : ""}.`;

export const ownItemHint = (item: string): string =>
  `In this block, names already refer to the ${item}. Write the name of one of its values, without "${item}".`;

export const outerDataHint = (item: string): string =>
  `It belongs to the data outside this block, which the block cannot see. Give the block a presenter, in ${item}.presenter.ts, which gets the outer props; or give the view a class with static shared.`;

export const noPresenterHint = (file: string | undefined): string =>
  `This view has no presenter, so its components are its props. Pass it as a prop, or ${file ? `write a presenter in ${file}` : "give the view a presenter"}.`;

export const notAComponent = (presenter: string, name: string, reason: string): Problem =>
  problem(
    "not-a-component",
    `"${name}" of ${presenter} is not a component: it is ${reason}.`,
    "Add a public method that returns its value.",
  );

export const missingIdentifier = (name: string): Problem =>
  problem(
    "missing-identifier",
    `"${name}" needs an identifier.`,
    `Write ${name}.something, or give the method's parameter a default.`,
  );

export const unexpectedIdentifier = (name: string, identifier: string): Problem =>
  problem(
    "unexpected-identifier",
    `"${name}" takes no identifier.`,
    `Remove ".${identifier}", or give the method a first parameter. To reach into a value, write ${name}:${identifier}.`,
  );

export const missingAttribute = (name: string, attribute: string): Problem =>
  problem(
    "missing-attribute",
    `"${name}" needs the attribute "${attribute}".`,
    `Add ${attribute}="…", or give it a default in the method.`,
  );

export const unknownAttribute = (name: string, attribute: string, hint?: string): Problem =>
  problem(
    "unknown-attribute",
    `"${name}" takes no attribute "${attribute}".`,
    hint ?? `Remove it, or have the method destructure it: ({ ${attribute} }).`,
  );

export const unsupportedSignature = (name: string, position: number): Problem =>
  problem(
    "unsupported-signature",
    `A template cannot pass parameter ${position} of "${name}".`,
    "A component takes an identifier, then a destructured object of attributes: (id, { size }). Give any other parameter a default.",
  );

export const wrongChoice = (what: string, value: string, choices: string, hint?: string): Problem =>
  problem("wrong-choice", `${what} cannot be "${value}".`, hint ?? `Use one of ${choices}.`);

export const notAString = (what: string, type: string): Problem =>
  problem(
    "not-a-string",
    `${what} has the type ${type}, but a template passes strings.`,
    "Take a string and convert it in the method, or pass a value with a colon, as in :count=3.",
  );

export const unprintableType = (name: string, type: string): Problem =>
  problem(
    "unprintable-type",
    `"${name}" returns ${type}, which cannot be printed.`,
    "Return text, a number or Html, or use it in a block.",
  );

export const notACollectionType = (name: string, type: string): Problem =>
  problem(
    "not-a-collection",
    `"${name}" returns ${type}, which is not a collection.`,
    "Return an array or another iterable, or use a context block for one value.",
  );

export const uncheckedField = (presenter: string, name: string): Problem =>
  problem(
    "unchecked-field",
    `${presenter} forwards all of its model's data, so only types can tell whether it has "${name}".`,
    "List the field in exposing, or check with lectern check.",
  );

export const uncheckedBlock = (name: string, key: string): Problem =>
  problem(
    "unchecked-block",
    `The block "${name}" has no presenter, so its tags cannot be checked.`,
    `Declare one with static presenters = { ${key}: … }, or turn strict off. For a view in a folder, or with shapeOf, a precise return type is enough.`,
  );

export const uncheckedTemplate = (): Problem =>
  problem(
    "unchecked-template",
    "This view has no presenter, so its tags are checked only as they render.",
    "Give it one, in a .presenter.ts file of the same name. If it has no logic, that file only needs to export type Props.",
  );

export const invalidPresenter = (owner: string, key: string): Problem =>
  problem(
    "invalid-presenter",
    `The presenter "${key}" of ${owner} is not a class.`,
    `If the class is defined later or imported in a cycle, write ${key}: () => TheClass.`,
  );
