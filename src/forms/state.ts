// The values and errors of a form, before or after a post.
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
  /** The values that the form shows: the visitor's input without passwords and files, or the argument of `initial`. */
  readonly typed: Readonly<Record<string, unknown>>;
  /** Returns a copy with more errors, such as those of an action. */
  withErrors(errors: Readonly<Record<string, string | readonly string[]>>): FormState<Value>;
  /**
   * Returns a copy whose fields offer these choices. They affect only the display, so the schema must check the choice.
   */
  withChoices(choices: Readonly<Record<string, readonly Choice[]>>): FormState<Value>;
}

/** A form's values and errors. `parse` and `initial` return it, and the form's presenter shows it. */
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

  /** This is a getter so that logging or serialising a state leaves the schema out. */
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
  throw new LecternError(
    wrongArgument(`The argument of ${method}`, "a plain object whose keys are field names", describe(given)),
  );
}

function isChoice(choice: Choice): boolean {
  return typeof choice === "object" ? choice?.value !== undefined && choice.label !== undefined : choice !== undefined;
}
