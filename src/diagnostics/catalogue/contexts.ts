// Places in the HTML where no escaper could make a value safe. `element` reads: <a>, which opened at 3:1.
import { type Problem, problem } from "../problem.js";

export const inTagName = (element: string): Problem =>
  problem(
    "tag-in-name",
    `A value cannot stand in the name of ${element}.`,
    'Choose between elements with a conditional, or build one with tag(). For a less-than sign, write "&lt;".',
  );

export const inAttributeName = (element: string): Problem =>
  problem(
    "tag-in-name",
    `A value cannot stand in an attribute's name in ${element}.`,
    "Put white space on both sides of the tag, and return attrs({ … }) from the method.",
  );

export const inDeclaration = (element: string): Problem =>
  problem("tag-in-declaration", `A value cannot stand in ${element}.`, "Choose the whole of it with a conditional.");

export const inScriptPart = (part: string, element: string): Problem =>
  problem(
    "tag-in-script",
    `A value cannot stand ${part} in ${element}.`,
    "Put the tag where a whole JavaScript value could stand, or inside a string, and work on it from there.",
  );

export const inUnknownScript = (element: string): Problem =>
  problem(
    "unknown-script-type",
    `There is no safe escaping for the type of ${element}.`,
    'Give it a fixed JavaScript, JSON or HTML template type, or pass the value in a "data-" attribute.',
  );

export const inCodeUrl = (scheme: string, element: string): Problem =>
  problem(
    "tag-in-code-url",
    `A value cannot stand in a ${scheme} URL, as it does in ${element}.`,
    'Use an event handler, or pass the value in a "data-" attribute.',
  );

export const afterPartial = (written: string, element: string, fix: string): Problem =>
  problem("tag-completes-markup", `A value after "${written}" could change its meaning, in ${element}.`, fix);

export const inEmbeddedTag = (element: string): Problem =>
  problem(
    "tag-in-srcdoc",
    `In the srcdoc of ${element}, a value can stand only in text or in a plain quoted attribute.`,
    "Build the document with html`…` in the presenter, and make that tag the whole attribute.",
  );

export const inRepeatedAttribute = (element: string): Problem =>
  problem("repeated-attribute", `This attribute is given twice in ${element}, so browsers drop it.`, "Merge the two.");

export const unquotedBeforeSlash = (element: string): Problem =>
  problem(
    "unquoted-slash",
    `The "/" that ends ${element} would become part of this value.`,
    "Put quotes around the attribute's value.",
  );

export const splitAttribute = (element: string): Problem =>
  problem(
    "split-attribute",
    `This attribute of ${element} is checked as a whole, but does not start and end in one block.`,
    "Put both of its ends inside the block, or both outside.",
  );

export const branchesDisagree = (block: string, where: string, one: string, other: string): Problem =>
  problem(
    "branches-disagree",
    `After the block at ${block}, ${where} is ${one} or ${other}, depending on the data.`,
    "Close inside the block what it opens, or give each branch its own copy of what follows.",
  );

export const neverSettles = (element: string): Problem =>
  problem(
    "branches-disagree",
    `This block leaves the HTML in too many different states, in ${element}.`,
    "Close inside the block each tag, quote and bracket that it opens.",
  );

export const endsOpen = (place: string): Problem =>
  problem("ends-open", `The markup ends ${place}, which would swallow what follows it.`, "Close it.");
