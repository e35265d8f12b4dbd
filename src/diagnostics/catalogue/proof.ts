// Problems that lie between files: in the props of partials and nested presenters, content blocks and translation keys.
import { type Problem, problem } from "../problem.js";

export const unknownProp = (view: string, kind: string, name: string, near: string | undefined): Problem =>
  problem(
    "unknown-prop",
    `"${view}" has no ${kind} "${name}".`,
    near ? `Did you mean "${near}"?` : "Remove it, or add it to that view.",
  );

export const unwantedBody = (view: string): Problem =>
  problem(
    "unknown-prop",
    `"${view}" has no prop "content", so the body of this block would not be printed.`,
    "Print content in that view, or move the body into one of its slots.",
  );

export const propNotGiven = (view: string, name: string, example?: string): Problem =>
  problem(
    "missing-prop",
    `"${view}" needs the prop "${name}".`,
    example ? `Pass it, as in ${example}, or make it optional.` : "Pass it, or make it optional.",
  );

export const wrongPropType = (what: string, expected: string, found: string, hint?: string): Problem =>
  problem(
    "wrong-prop-type",
    `${what} takes ${expected}, but gets ${found}.`,
    hint ?? "Pass a value of that type, or change the type.",
  );

export const mayBeAbsentHint = (name: string): string =>
  `Put the tag inside a conditional on ${name}?, or let the type allow the missing value.`;

export const mayBeAbsentInContextHint = (path: string, context: string, attribute: string): string =>
  `Put the tag inside a conditional on ${path}? and write ${attribute} there, because names in that block refer to ${context}. Or let the type allow the missing value.`;

export const noDefaultHint = (): string =>
  "Return a default from the presenter, or let the type allow the missing value.";

export const notHtmlHint = (name: string, block: string | undefined): string =>
  block
    ? `Text is not Html. Write ${block}, or pass a component that returns Html.`
    : `Text is not Html. Pass a component that returns Html, as in :${name}=component.`;

export const slotExample = (name: string, { open, close }: { open: string; close: string }): string =>
  name === "content"
    ? `it as the body, as in ${open}#render …${close}text${open}/render${close}`
    : `${open}#slot ${name}${close}…${open}/slot${close} inside a ${open}#render …${close} block`;

export const unchosenSlotHint = (): string => "Give the slot a body in every branch, or make the prop optional.";

export const slotHint = (): string => "A slot is Html. Give the prop that type, or pass the value as an attribute.";

export const colonHint = (name: string, value: string): string =>
  `A plain attribute is a string. Write :${name}=${value} to pass a number or the value of a component.`;

export const ifComponentHint = (name: string, value: string): string =>
  `A plain attribute is a string. If "${value}" is a component, write :${name}=${value} to pass its value.`;

export const flagHint = (name: string): string =>
  `A plain attribute is a string. Write ${name} alone for true, and leave it out for false.`;

export const bareNameHint = (name: string): string =>
  `A name alone passes true. Write :${name} to pass the component of that name.`;

export const notPassableType = (name: string, type: string): Problem =>
  problem(
    "not-passable",
    `:${name} has the type ${type}, but a component takes only a string, a number, a boolean, null or Html.`,
    "Pass an id or a formatted value, or render a partial, which takes any value.",
  );

export const blockLacksProp = (presenter: string, name: string, item: string): Problem =>
  problem(
    "missing-prop",
    `${presenter} needs the prop "${name}", but this block passes its value as "${item}".`,
    `Rename the prop to "${item}", or add "${name}" to the props of the presenter around the block.`,
  );

export const undeclaredOuterProp = (presenter: string, name: string, near: string | undefined): Problem =>
  problem(
    "missing-prop",
    `${presenter} needs the prop "${name}", which no presenter around this block declares.`,
    near ? `Did you mean "${near}"?` : "Add it to the props of the view's presenter, or make it optional.",
  );

export const itemIgnored = (presenter: string, name: string, item: string): Problem =>
  problem(
    "item-ignored",
    `${presenter} reads "${name}" from outside this block, so every item would print the same.`,
    `The block passes each item as "${item}". Rename the prop, or return presenters from the component.`,
  );

export const unknownLayout = (presenter: string, name: string, hint?: string): Problem =>
  problem(
    "unknown-view",
    `static layout of ${presenter} is "${name}", but there is no such view.`,
    hint ?? 'Write its whole name, such as "layouts/site".',
  );

export const unreadContent = (name: string, near: string | undefined): Problem =>
  problem(
    "unread-content",
    `No layout reads the content block "${name}", so it is never printed.`,
    near ? `Did you mean "${near}"?` : `Print content.${name} in a layout, or remove it here.`,
  );

export const unformattedDate = (name: string): Problem =>
  problem(
    "unformatted-date",
    `"${name}" is a Date, which prints in English and in the server's time zone.`,
    "Format it in the presenter, for example with date() from lectern/present.",
  );

export const objectAsAttributes = (name: string): Problem =>
  problem(
    "unprintable-type",
    `"${name}" returns a plain object, which cannot be printed between attributes.`,
    "Return attrs({ … }) instead.",
  );

export const strayPresenter = (near: string | undefined): Problem =>
  problem(
    "stray-presenter",
    "This presenter belongs to no view or block, and no file imports it.",
    near ? `Is it meant for the view "${near}"? Give both files the same name.` : "Add its template, or delete it.",
  );

export const untranslatedKey = (key: string, locales: string): Problem =>
  problem(
    "untranslated-key",
    `There is no text for "${key}" in ${locales}, so the fallback locale's is printed.`,
    "Add it to the translations.",
  );

export const missingPlaceholder = (key: string, locale: string, name: string, near: string | undefined): Problem =>
  problem(
    "missing-interpolation",
    `The text of "${key}" in "${locale}" needs a value for "${name}".`,
    near ? `Did you mean to write "${name}" instead of "${near}"?` : "Pass it to t.",
  );

export const notDictionaries = (path: string): Problem =>
  problem(
    "unreadable-translations",
    `${path} has no dictionaries.`,
    "Name a folder of files such as en.json, or a module that exports an object with a dictionary for each locale, as its default export or as translations. A translation function cannot be checked.",
  );

export const unreadableTranslations = (path: string, reason: string): Problem =>
  problem("unreadable-translations", `Cannot read the translations in ${path}: ${reason}`);

export const translationsNotJson = (path: string): Problem =>
  problem(
    "unreadable-translations",
    `The plugin reads translations only from JSON files, and ${path} is not one.`,
    "Import the module in your configuration, and pass its dictionaries as the option translations.",
  );

export const noFallbackDictionary = (locale: string, locales: string): Problem =>
  problem(
    "unreadable-translations",
    `The translations have no dictionary for the fallback locale "${locale}", only for ${locales}.`,
    "Name yours with --fallback-locale, or with the plugin's option fallbackLocale.",
  );

export const unusedComponent = (name: string): Problem =>
  problem("unused-component", `Nothing uses the component "${name}".`, "Use it in a template, or delete it.");

export const unusedEntry = (key: string, hint: string | undefined): Problem =>
  problem(
    "unused-component",
    `No block uses the entry "${key}" of static presenters.`,
    hint ?? "Give it the name of a block or of its items, or delete it.",
  );

export const unusedPartial = (name: string): Problem =>
  problem("unused-partial", `Nothing renders the partial "${name}".`, "Render it, or delete it.");

export const unusedKey = (key: string): Problem =>
  problem("unused-translation", `Nothing uses the translation key "${key}".`, "Use it, or delete it.");
