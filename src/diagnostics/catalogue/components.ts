// Problems in `render` tags, slots and `:name` attributes.
import { type Problem, problem } from "../problem.js";

export const singleTemplate = (tag: string): Problem =>
  problem(
    "needs-views",
    `A single template has no other views, so it cannot use ${tag}.`,
    "Put it in a views folder and use loadTemplates or lectern build, or give it to compileTemplates with the option partials.",
  );

export const partialsAreOff = (name: string): Problem =>
  problem(
    "partial-not-allowed",
    `This template may not render "${name}", because compileTemplates allows no partials by default.`,
    `Pass the option partials: ["${name}"] to allow this one, or partials: true to allow all.`,
  );

export const partialNotListed = (name: string, near: string | undefined): Problem =>
  problem(
    "partial-not-allowed",
    `"${name}" is not among the views that this template may render.`,
    near ? `Did you mean "${near}"?` : "Use one of the names in the option partials, or add this one to it.",
  );

export const translationIsOff = (): string =>
  "In compileTemplates, t is built in only with the option partials. You can also give the presenter a method t.";

export const outsideViews = (name: string): Problem =>
  problem("unknown-view", `"${name}" leads out of the views folder.`, "Remove a ../, or write the view's whole name.");

export const quotedName = (keyword: string, name: string): Problem =>
  problem("malformed-tag", `The name after ${keyword} takes no quotes.`, `Write ${keyword} ${name}.`);

export const missingName = (keyword: string, example: string): Problem =>
  problem("malformed-tag", `${keyword} needs a name.`, `Write it as in ${example}.`);

export const wrongMarker = (keyword: string, instead: string): Problem =>
  problem("malformed-tag", `This is not a form of ${keyword}.`, `Write ${instead}.`);

export const slotWithoutBody = (block: string, value: string): Problem =>
  problem("misplaced-slot", "A slot is a block.", `Write ${block} to fill it, or ${value} in the partial to print it.`);

export const slotAttributes = (): Problem =>
  problem("malformed-tag", "A slot has one name and no attributes.", "Pass values on the render tag.");

export const slotInBlock = (name: string, block: string): Problem =>
  problem(
    "misplaced-slot",
    `The slot "${name}" is inside ${block}.`,
    "Put it directly inside the render block, or in a conditional there. A slot for the layout goes outside every render block.",
  );

export const slotPrintsItself = (name: string): Problem =>
  problem(
    "slot-prints-itself",
    `This slot prints the content block "${name}", which a slot of the same layout adds to, so it could never end.`,
    "A slot adds to what the view has set. Write only the addition, or give the slot another name.",
  );

export const slotGivenTwice = (name: string, position: string): Problem =>
  problem(
    "duplicate-slot",
    `"${name}" is given twice: here, and at ${position}.`,
    name === "content"
      ? 'The body of a render block is its "content". Remove one of the two.'
      : "Remove one, or put the two in the branches of one conditional.",
  );

export const elseInBody = (keyword: string): Problem =>
  problem("misplaced-else", `A ${keyword} block cannot have an "else".`, "Put a conditional inside it or around it.");

export const malformedElse = (instead: string): Problem =>
  problem(
    "malformed-tag",
    'Only a conditional can follow "else".',
    `Write ${instead}, or open the block after a plain else.`,
  );

export const unusableProp = (name: string): Problem =>
  problem("unknown-attribute", `A prop cannot be named "${name}".`, "Choose another name.");

export const tagInAttribute = (name: string): Problem =>
  problem(
    "tag-in-attribute",
    `The attribute "${name}" is plain text, so the tag in it is not run.`,
    `Write :${name} with a colon, as in :${name}=component or :${name}="text with tags".`,
  );

export const commaInAttribute = (name: string, value: string): Problem =>
  problem(
    "comma-in-attribute",
    `The comma is part of the value of "${name}", because only spaces separate attributes.`,
    `Write a space instead. To keep the comma, write ${name}="${value}".`,
  );

export const commaHint = (): string => "Separate attributes with spaces, and no commas.";

export const spacesHint = (name: string, value: string): string =>
  `If the value of "${name}" has spaces, put it in quotes: ${name}="${value}".`;

export const passHint = (name: string): string => `To pass the component "${name}", write :${name}.`;

export const bracketsHint = (name: string, value: string): string =>
  `The colon already passes a value, so write :${name}=${value} with no brackets.`;

export const expressionHint = (name: string): string =>
  `Templates have no operators or expressions. Compute the value in a method of the presenter, and write :${name}=method.`;

export const boundTextHint = (name: string): string =>
  `:${name}= takes a component or a number. For text, write ${name}="…" with no colon, or :${name}="…" if the text has tags.`;

export const dropColonHint = (name: string, value: string): string =>
  `To pass the text "${value}", write ${name}=${value} with no colon.`;

export const renderBlockHint = (start: string): string =>
  `A render tag has a body and an end tag only if it starts with #. Write ${start}, or remove the end tag.`;

export const unencodedQuery = (name: string, tag: string): Problem =>
  problem(
    "unencoded-query",
    `"${tag}" is not percent-encoded, because :${name} passes a plain string. A value with "&" in it can add parameters to the URL.`,
    `Build the URL in a method of the presenter, with URLSearchParams or url(), and write :${name}=method.`,
  );

export const quotedComponent = (name: string, value: string): Problem =>
  problem(
    "quoted-component",
    `:${name} passes the text "${value}", because it is in quotes.`,
    `Write :${name}=${value} to pass the component's value, or ${name}="${value}" for the text.`,
  );

export const blockInAttribute = (name: string): Problem =>
  problem(
    "malformed-tag",
    `The value of :${name} can hold only text and tags that print a component.`,
    "Move the choice into a presenter's method, or pass the markup as a slot.",
  );

export const attributesTooDeep = (limit: number): Problem =>
  problem(
    "too-deep",
    `Tags are nested in attributes more than ${limit} deep.`,
    "Build the value in a presenter's method.",
  );

export const renderInAttribute = (attribute: string): Problem =>
  problem("malformed-fill", `${attribute} cannot render a partial.`, 'Use data-fill="render …" on an element.');
