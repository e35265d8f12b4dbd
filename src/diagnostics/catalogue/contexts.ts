// Places in the HTML where no escaper could make a value safe. `element` is a phrase such as "<a>, which opened at
// 3:1", so it must come last in its sentence.
import { type Problem, problem } from "../problem.js";

export const inTagName = (element: string): Problem =>
  problem(
    "tag-in-name",
    `A value cannot be used in the name of ${element}.`,
    'Choose the element with a conditional or tag(). If the value is attributes, put a space before it. For a less-than sign, write "&lt;".',
  );

export const inAttributeName = (element: string): Problem =>
  problem(
    "tag-in-name",
    `A value cannot be used in an attribute's name in ${element}.`,
    'Put white space on both sides of the tag, and return attrs({ … }). If no element starts there, write its "<" as "&lt;".',
  );

export const inDeclaration = (element: string): Problem =>
  problem(
    "tag-in-declaration",
    `A value cannot be used in ${element}.`,
    "Write out each variant in full, and choose one with a conditional.",
  );

export const inScriptComment = (element: string): Problem =>
  problem(
    "tag-in-script",
    `A value cannot be used in a JavaScript comment in ${element}.`,
    "Move the tag out of the comment, or remove it.",
  );

export const inRegularExpression = (element: string): Problem =>
  problem(
    "tag-in-script",
    `A value cannot be used in a regular expression in ${element}.`,
    "Pass it to new RegExp(…). If the slash is a division, put its left operand in parentheses.",
  );

export const inScriptName = (element: string): Problem =>
  problem(
    "tag-in-script",
    `A value cannot be part of a JavaScript name or number in ${element}.`,
    "Use the tag as a whole expression. For a property, put it in square brackets. After a keyword, add a space.",
  );

export const inUnknownScript = (element: string): Problem =>
  problem(
    "unknown-script-type",
    `There is no safe escaping for the type of ${element}.`,
    'Give it a fixed JavaScript, JSON or HTML template type, or pass the value in a "data-" attribute.',
  );

export const inSvgCode = (element: string): Problem =>
  problem(
    "unknown-script-type",
    `In SVG, a value cannot follow markup or an unknown type in ${element}.`,
    "Put the code between <![CDATA[ and ]]>, and give it no type.",
  );

export const inCodeUrl = (scheme: string, element: string): Problem =>
  problem(
    "tag-in-code-url",
    `A value cannot be used in a ${scheme} URL, as it does in ${element}.`,
    'Use an event handler, or pass the value in a "data-" attribute.',
  );

export const afterBackslash = (element: string): Problem =>
  problem(
    "tag-completes-markup",
    `A value cannot follow a backslash in ${element}.`,
    "Double the backslash, or make it part of the value.",
  );

export const afterLessThan = (written: string, element: string): Problem =>
  problem(
    "tag-completes-markup",
    `A value after "${written}" could form an HTML tag in ${element}.`,
    'Put a space before the value, or make the "<" part of it.',
  );

export const afterReference = (written: string, element: string): Problem =>
  problem(
    "tag-completes-markup",
    `A value after "${written}" could form a character reference in ${element}.`,
    'Write the "&" as "&amp;".',
  );

export const nearCommentEnd = (element: string): Problem =>
  problem(
    "tag-completes-markup",
    `This value could combine with the text after it to close ${element}.`,
    "Put a space after the tag.",
  );

export const betweenBrackets = (): Problem =>
  problem(
    "tag-completes-markup",
    'If this value is empty, the text around it forms "]]>", which has a meaning in XML.',
    "Put a space after the tag.",
  );

export const unquotedInXml = (element: string): Problem =>
  problem(
    "unquoted-attribute",
    `XML needs quotes around every attribute value, and this one has none in ${element}.`,
    'Write name="…".',
  );

export const inEmbeddedTag = (element: string): Problem =>
  problem(
    "tag-in-srcdoc",
    `A value can be used only in the text or the plain quoted attributes of the document in ${element}.`,
    "Build the document with html`…` in the presenter, and make that tag the whole attribute.",
  );

export const inRepeatedAttribute = (element: string): Problem =>
  problem("repeated-attribute", `Browsers drop this attribute, as it is given twice in ${element}.`, "Merge the two.");

export const unquotedBeforeSlash = (element: string): Problem =>
  problem(
    "unquoted-slash",
    `The "/" after this value would become part of ${element}.`,
    "Put quotes around the attribute's value.",
  );

export const splitAttribute = (element: string): Problem =>
  problem(
    "split-attribute",
    `This attribute is checked as a whole, so it must start and end in the same block. It does not in ${element}.`,
    "Put the whole attribute inside the block, or the whole block inside the attribute's value.",
  );

export const branchesDisagree = (block: string, where: string, one: string, other: string): Problem =>
  problem(
    "branches-disagree",
    `After the block at ${block}, ${where} is ${one} or ${other}, depending on the data.`,
    "Before the block ends, close whatever it opens. Or give each branch its own copy of what follows.",
  );

export const neverSettles = (element: string): Problem =>
  problem(
    "branches-disagree",
    `This block leaves the HTML in too many different states, in ${element}.`,
    "Before the block ends, close each tag, quote and bracket that it opens.",
  );

export const endsOpen = (place: string): Problem =>
  problem("ends-open", `The markup ends ${place}, which would swallow what follows it.`, "Close it.");

export const slotEndsOpen = (place: string): Problem =>
  problem(
    "ends-open",
    `The slot ends ${place}, which would swallow what the partial prints after it.`,
    "Close it inside the slot.",
  );

export const misplacedAttributes = (): Problem =>
  problem(
    "misplaced-attributes",
    "The result of attrs() can be used only between attributes.",
    "Put the tag inside a start tag, with a space before it.",
  );
