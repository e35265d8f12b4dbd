// Problems with plain-HTML templates.
import { type Problem, problem } from "../problem.js";

export const malformedFill = (attribute: string, detail: string): Problem =>
  problem(
    "malformed-fill",
    `The value of ${attribute} names no component. ${detail}`,
    `Write ${attribute}="name", with an identifier and attributes as in a tag. For "not", use data-unless.`,
  );

export const neverClosed = (element: string, attribute: string): Problem =>
  problem(
    "no-clear-end",
    `<${element}> has no clear end, so Lectern cannot tell what ${attribute} applies to.`,
    `Close it with </${element}>, inside the element around it.`,
  );

export const misnested = (element: string, attribute: string, endTag: string, position: string): Problem =>
  problem(
    "no-clear-end",
    `<${element}> has no clear end for ${attribute}: its markup is misnested, and the </${endTag}> at ${position} comes too late.`,
    element === "p" && endTag === "p"
      ? "A <p> ends where a block such as <div> starts. Use another element, or move the block out."
      : "Close the inner element before the outer one.",
  );

const VOID_HINT = "Set an attribute, as in data-fill-value, or use an element that has an end tag.";

export const voidFill = (element: string): Problem =>
  problem("void-content", `<${element}> is a void element here, so data-fill cannot give it content.`, VOID_HINT);

export const uncheckedVoid = (element: string, name: string): Problem =>
  problem(
    "void-content",
    `<${element}> is a void element here and takes no content, so "${name}" must return a function, which cannot be checked without types.`,
    VOID_HINT,
  );

export const editInPlaceOfScope = (name: string): Problem =>
  problem(
    "wrong-edit",
    `"${name}" returns a function, but a nested presenter or a shorthand needs a value here.`,
    "Return the value, or move the function to a component with another name.",
  );

export const editReturnsNothing = (): Problem =>
  problem(
    "wrong-edit",
    "The function that edits this element returned undefined.",
    "Return element.update(…) or another replacement for the element. To remove it, return null.",
  );

export const unusedFills = (name: string, item: string): Problem =>
  problem(
    "unused-fills",
    `"${name}" returns text, which replaces this element's content, so the data-fill attributes inside it have no effect.`,
    `Return objects, or keep the markup by putting data-fill="${item}" where the text belongs.`,
  );
