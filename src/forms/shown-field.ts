// One field as a page shows it: its names, its label, its text and its errors.
import { missingChoices, missingTimeZone } from "../diagnostics/catalogue/forms.js";
import { LecternError } from "../diagnostics/errors.js";
import type { Context } from "../presenter/context.js";
import { fieldLabel } from "../views/field-label.js";
import { humanize } from "../views/humanize.js";
import { writeLocalTime } from "./dates.js";
import { type Located, withoutIndexes } from "./definition.js";
import { MESSAGES } from "./messages.js";
import { readBoolean } from "./scalars.js";
import { childOf, type Field, isList } from "./schema/field.js";
import type { State } from "./state.js";

export interface ShownChoice {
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

  /** The form shows what is about no field of its own. One control shows a whole list of scalars, with its items' errors. */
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
      if (value === undefined && !posted) value = field?.default?.();
      if (value instanceof Set) value = [...value];
    }
    return value;
  }

  get items(): unknown[] {
    return [this.value ?? []].flat();
  }

  /** The value as an input of that type takes it. */
  text(type?: string, value: unknown = this.value): string {
    const { offset } = this.state.hidden.definition;
    const isLocal = type === "datetime-local" && this.field.kind === "date";
    if (isLocal && !offset) throw new LecternError(missingTimeZone(this.key));
    if (!(value instanceof Date)) return String(value ?? "");
    if (Number.isNaN(value.getTime())) return "";
    if (isLocal && offset) return writeLocalTime(value, offset);
    return value.toISOString().replace(type === "date" ? /T.*/ : "T00:00:00.000Z", "");
  }

  /** Whether a boolean is true. It is undefined if it is neither true nor false. */
  get ticked(): unknown {
    const result = readBoolean(this.text().trim());
    return result.error === undefined ? result.value : undefined;
  }

  get choices(): ShownChoice[] {
    const name = withoutIndexes(this.path);
    const { kind, choices = kind === "boolean" ? [true, false] : undefined } = this.field.item?.() ?? this.field;
    const given = this.state.hidden.choices?.get(name);
    const labelled =
      given?.map((choice) => (typeof choice === "object" ? choice : { value: choice, label: `${choice}` })) ??
      choices?.map((value) => ({ value, label: this.#choiceLabel(name, value) }));
    if (!labelled) throw new LecternError(missingChoices(this.key));
    const chosen = this.field.kind === "boolean" ? [this.ticked] : this.items;
    const texts = new Set(chosen.map((item) => this.text(undefined, item ?? "")));
    return labelled.map(({ value, label }) => ({ value: `${value}`, label, chosen: texts.has(`${value}`) }));
  }

  #choiceLabel(name: string, value: unknown): string {
    const { context, state } = this;
    const key = `choices.${name}.${value}`;
    const general = context.t(`forms.${key}`, {}, wordsFor(value, context));
    return context.t(`forms.${state.hidden.definition.name}.${key}`, {}, general);
  }
}

/** Only words are humanised: "1.5", "A+" and "en-GB" would lose their meaning. */
function wordsFor(value: unknown, context: Context): string {
  if (typeof value === "boolean")
    return value ? context.t("lectern.yes", {}, "Yes") : context.t("lectern.no", {}, "No");
  return /^[\p{L}_]+$/u.test(`${value}`) ? humanize(`${value}`) : `${value}`;
}

/** Ours have keys. A schema's message is looked up if it is written as a key: "errors.tooShort". */
export function translateError(message: string, context: Context): string {
  const own = Object.entries(MESSAGES).find(([, text]) => text === message);
  if (own) return context.t(`lectern.errors.${own[0]}`, {}, message);
  return /^\w[\w.-]*\w$/.test(message) ? context.t(message, {}, message) : message;
}
