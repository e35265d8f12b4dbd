// Mistakes in how a form is defined or shown. What a visitor gets wrong is a field error instead.
import { type Problem, problem } from "../problem.js";

export const unreadableSchema = (vendor: string): Problem =>
  problem(
    "unreadable-schema",
    `Cannot read the fields of this ${vendor} schema.`,
    "Use an object schema of Zod 4, Valibot, ArkType, or a library that implements Standard JSON Schema.",
  );

export const unreadableLazySchema = (reason: string): Problem =>
  problem(
    "unreadable-schema",
    `Cannot read the fields of a lazy Valibot schema whose getter ${reason}.`,
    "Return the schema directly, as in v.lazy(() => schema), and put async work in v.checkAsync.",
  );

export const asyncDefault = (name: string): Problem =>
  problem(
    "async-default",
    `Cannot show the default of the field "${name}", because it is a promise.`,
    "Await the value yourself, and pass it to the form's initial().",
  );

export const unknownChoice = (name: string, value: string, choices: readonly string[]): Problem =>
  problem("unknown-choice", `The field "${name}" has no choice "${value}".`, `Use one of ${choices.join(", ")}.`);

export const unknownField = (form: string, name: string, hint?: string): Problem =>
  problem("unknown-field", `The form "${form}" has no field "${name}".`, hint);

export const wrongControl = (component: string, name: string, instead: string): Problem =>
  problem("wrong-control", `"${component}" cannot show the field "${name}".`, `Use ${instead}.`);

export const missingChoices = (name: string): Problem =>
  problem(
    "missing-choices",
    `The field "${name}" has no choices.`,
    "Make it an enum, or pass them to form.withChoices().",
  );

export const missingFormState = (form: string): Problem =>
  problem(
    "missing-form-state",
    `The presenter of the form "${form}" was given no state of that form.`,
    "Return the result of the form's initial(), or the awaited result of its parse().",
  );

export const manyFormStates = (form: string, props: readonly string[]): Problem =>
  problem(
    "many-form-states",
    `The props ${props.join(" and ")} hold different states of the form "${form}".`,
    "Choose the one to show: return new theForm.Presenter({ form }, this.context).",
  );

export const missingCsrfToken = (): Problem =>
  problem("missing-csrf-token", "There is no CSRF token to print.", "Set locals.csrfToken to your middleware's token.");

export const missingTimeZone = (name: string): Problem =>
  problem(
    "missing-time-zone",
    `The field "${name}" shows a local time, but its form has no time zone.`,
    'Pass one to defineForm: { timeZone: "Europe/Paris" }.',
  );
