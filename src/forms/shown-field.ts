// One field as a page shows it: its names, its label, its text and its errors.
import { asyncDefault, missingChoices, unknownChoice } from "../diagnostics/catalogue/forms.js";
import { LecternError } from "../diagnostics/errors.js";
import type { Offset } from "../present/calendar.js";
import type { Context } from "../presenter/context.js";
import { isPromise } from "../runtime/writer.js";
import { fieldLabel } from "../views/field-label.js";
import { humanize } from "../views/humanize.js";
import { type Located, withoutIndexes } from "./definition.js";
import { MESSAGES } from "./messages.js";
import { readBoolean } from "./scalars.js";
import { childOf, defaultOf, type Field, isList } from "./schema/field.js";
import type { State } from "./state.js";

export interface ShownChoice {
  readonly id: string;
  readonly value: string;
  readonly label: string;
  readonly chosen: boolean;
}

export class ShownField {
  readonly field: Field;
  readonly path: readonly string[];

  constructor(
    readonly state: State,
    located: Located,
    readonly context: Context,
    readonly idPrefix: string,
  ) {
    this.field = located.field;
    this.path = located.path;
  }

  get key(): string {
    return this.path.join(".");
  }

  get name(): string {
    const keys = isList(this.field) ? [...this.path, ""] : this.path;
    return this.state.hidden.definition.name + keys.map((key) => `[${key}]`).join("");
  }

  get id(): string {
    return [this.idPrefix, ...this.path].join("-").replace(/\s/g, "_");
  }

  get errorId(): string {
    return `${this.id}--error`;
  }

  /** The field itself or, for a list, its item. */
  get scalar(): Field {
    return (isList(this.field) && this.field.item?.()) || this.field;
  }

  get zone(): Offset | undefined {
    return this.state.hidden.definition.offset;
  }

  get secret(): boolean {
    return this.state.hidden.definition.isSecret(this.path, this.field);
  }

  get label(): string {
    const name = withoutIndexes(this.path);
    const form = this.state.hidden.definition.name;
    return this.context.t(`forms.${form}.labels.${name}`, {}, fieldLabel(this.context, form, name));
  }

  get errors(): string[] {
    const messages = Object.entries(this.state.errors)
      .filter(([key]) => key === this.key || this.#standsFor(key))
      .flatMap(([, list]) => list);
    return [...new Set(messages)].map((message) => translateError(message, this.context));
  }

  /**
   * Whether this field also shows the errors under `key`. The form shows those of unknown fields, and a list those of
   * its items.
   */
  #standsFor(key: string): boolean {
    if (this.path.length === 0) return !this.state.hidden.definition.find(key);
    return isList(this.field) && this.field.item?.().kind !== "object" && key.startsWith(`${this.key}.`);
  }

  get value(): unknown {
    if (this.secret) return undefined;
    const { definition, posted } = this.state.hidden;
    let field: Field | undefined = definition.root;
    let value: unknown = this.state.typed;
    for (const key of this.path) {
      field = field && childOf(field, key);
      value = (value as Record<string, unknown> | null | undefined)?.[key];
      if (value === undefined && !posted) value = defaultOf(field);
      if (isPromise(value)) throw new LecternError(asyncDefault(this.key));
      if (value instanceof Set) value = [...value];
    }
    return value;
  }

  get items(): unknown[] {
    return [this.value ?? []].flat();
  }

  get text(): string {
    return textOf(this.value);
  }

  /** Whether a boolean is true. It is undefined if it is neither true nor false. */
  get ticked(): unknown {
    const result = readBoolean(this.text.trim());
    return result.error === undefined ? result.value : undefined;
  }

  get choices(): ShownChoice[] {
    const given = this.#givenChoices;
    const labelled = given ?? this.#ownChoices?.map((value) => ({ value, label: this.#choiceLabel(value) }));
    if (!labelled) throw new LecternError(missingChoices(this.key));
    const chosen = this.#chosen;
    return labelled.map(({ value, label }) => this.#showChoice(`${value}`, label, chosen));
  }

  /** The choice that a tag names with `value`. A field that is not an enum accepts any value. */
  choice(written: unknown): ShownChoice {
    const text = textOf(written);
    const own = this.#ownChoices;
    const value = own ? own.find((one) => `${one}` === text) : text;
    // The empty choice clears the field.
    if (own && value === undefined && text !== "") {
      throw new LecternError(unknownChoice(this.key, text, own.map(String)));
    }
    const label = this.#givenChoices?.find((one) => `${one.value}` === text)?.label;
    return this.#showChoice(text, label ?? this.#choiceLabel(value ?? text), this.#chosen);
  }

  get #givenChoices(): { readonly value: unknown; readonly label: string }[] | undefined {
    const given = this.state.hidden.choices?.get(withoutIndexes(this.path));
    return given?.map((choice) => (typeof choice === "object" ? choice : { value: choice, label: `${choice}` }));
  }

  get #ownChoices(): readonly unknown[] | undefined {
    const { kind, choices } = this.scalar;
    return choices ?? (kind === "boolean" ? [true, false] : undefined);
  }

  get #chosen(): ReadonlySet<string> {
    const values = this.field.kind === "boolean" ? [this.ticked] : isList(this.field) ? this.items : [this.value];
    return new Set(values.map(textOf));
  }

  #showChoice(value: string, label: string, chosen: ReadonlySet<string>): ShownChoice {
    // Encoded, so that the id has no white space and "a b" differs from "a_b".
    const id = `${this.id}-${value.replace(/[\s%]/g, encodeURIComponent)}`;
    return { id, value, label, chosen: chosen.has(value) };
  }

  #choiceLabel(value: unknown): string {
    const { context, state } = this;
    const key = `choices.${withoutIndexes(this.path)}.${value}`;
    const general = context.t(`forms.${key}`, {}, wordsFor(value, context));
    return context.t(`forms.${state.hidden.definition.name}.${key}`, {}, general);
  }
}

/** A value as text that parses back to the same value. A date is in UTC, and has no time if it is midnight. */
export function textOf(value: unknown): string {
  if (!(value instanceof Date)) return String(value ?? "");
  return Number.isNaN(value.getTime()) ? "" : value.toISOString().replace("T00:00:00.000Z", "");
}

/** Only words are humanised: "1.5", "A+" and "en-GB" would lose their meaning. */
function wordsFor(value: unknown, context: Context): string {
  if (typeof value === "boolean")
    return value ? context.t("lectern.yes", {}, "Yes") : context.t("lectern.no", {}, "No");
  return /^[\p{L}_]+$/u.test(`${value}`) ? humanize(`${value}`) : `${value}`;
}

/**
 * Translates one of Lectern's own messages, or a schema's message that is written as a key, such as "errors.tooShort".
 */
export function translateError(message: string, context: Context): string {
  const own = Object.entries(MESSAGES).find(([, text]) => text === message);
  if (own) return context.t(`lectern.errors.${own[0]}`, {}, message);
  return /^\w[\w.-]*\w$/.test(message) ? context.t(message, {}, message) : message;
}
