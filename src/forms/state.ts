// A form at one moment: new, or as it was posted.
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { isPlainObject } from "../shapes/brand.js";
import { POSTED } from "../views/cache/per-request.js";
import type { Definition } from "./definition.js";
import { type FieldErrors, gather } from "./schema/schema.js";

/** An option of a select or of a group of buttons. A bare value is its own label. */
export type Choice = string | number | { readonly value: string | number | bigint | boolean; readonly label: string };

interface Common<Value> {
  readonly errors: FieldErrors;
  /** What the form shows: what was typed, but for passwords and files, or what `initial` was given. */
  readonly typed: Readonly<Record<string, unknown>>;
  /** A copy with more errors, such as an action's. */
  withErrors(errors: Readonly<Record<string, string | readonly string[]>>): FormState<Value>;
  /** A copy whose fields offer these choices. They are for showing: only the schema validates. */
  withChoices(choices: Readonly<Record<string, readonly Choice[]>>): FormState<Value>;
}

/** What `parse` and `initial` give, and a form's presenter shows. */
export type FormState<Value = unknown> = Common<Value> &
  ({ readonly valid: true; readonly value: Value } | { readonly valid: false; readonly value: undefined });

interface Hidden {
  readonly definition: Definition;
  /** Before a post, a field with no value shows its default. */
  readonly posted: boolean;
  readonly choices?: ReadonlyMap<string, readonly Choice[]>;
}

const STATE = Symbol.for("lectern.form");

export function isState(value: unknown): value is State {
  return (value as { [STATE]?: true } | null | undefined)?.[STATE] === true;
}

export class State implements Common<unknown> {
  readonly valid: boolean;
  readonly value: unknown;
  readonly #hidden: Hidden;

  constructor(
    hidden: Hidden,
    readonly typed: Readonly<Record<string, unknown>>,
    readonly errors: FieldErrors = {},
    value?: unknown,
  ) {
    this.#hidden = hidden;
    this.valid = hidden.posted && Object.keys(errors).length === 0;
    this.value = this.valid ? value : undefined;
  }

  get [STATE](): true {
    return true;
  }

  get [POSTED](): boolean {
    return this.#hidden.posted || Object.keys(this.errors).length > 0;
  }

  /** A getter, so that logging or serialising a state leaves the schema out. */
  get hidden(): Hidden {
    return this.#hidden;
  }

  withErrors(errors: Readonly<Record<string, string | readonly string[]>>): FormState {
    expectByField("withErrors", errors);
    const added = Object.entries(errors).map(([name, messages]) => {
      const wrong = [messages].flat().filter((message) => typeof message !== "string");
      if (wrong.length > 0) {
        throw new LecternError(wrongArgument(`The errors of "${name}"`, "text or a list of texts", describe(wrong[0])));
      }
      return [this.#hidden.definition.find(name)?.path.join(".") ?? name, messages] as const;
    });
    const all = gather([...Object.entries(this.errors), ...added]);
    return new State(this.#hidden, this.typed, all, this.value) as FormState;
  }

  withChoices(given: Readonly<Record<string, readonly Choice[]>>): FormState {
    expectByField("withChoices", given);
    const choices = new Map(this.#hidden.choices);
    for (const [name, list] of Object.entries(given)) {
      const wrong = Array.isArray(list) ? list.filter((choice) => !isChoice(choice)) : [list];
      if (wrong.length > 0) {
        const expected = "a list of strings, numbers or { value, label }";
        throw new LecternError(wrongArgument(`The choices of "${name}"`, expected, describe(wrong[0])));
      }
      choices.set(this.#hidden.definition.sharedName(name), list);
    }
    return new State({ ...this.#hidden, choices }, this.typed, this.errors, this.value) as FormState;
  }
}

function expectByField(method: string, given: unknown): void {
  if (isPlainObject(given)) return;
  throw new LecternError(wrongArgument(`The argument of ${method}`, "a plain object, by field", describe(given)));
}

function isChoice(choice: Choice): boolean {
  return typeof choice === "object" ? choice?.value !== undefined && choice.label !== undefined : choice !== undefined;
}
