// The components of a form's block.
import { manyFormStates, missingCsrfToken, missingFormState } from "../diagnostics/catalogue/forms.js";
import { LecternError } from "../diagnostics/errors.js";
import { tag } from "../html/tag.js";
import type { Context } from "../presenter/context.js";
import { Presenter } from "../presenter/presenter.js";
import type { Html } from "../runtime/html.js";
import { csrfTokenOf, noteForm } from "../views/cache/per-request.js";
import * as controls from "./controls.js";
import type { Definition, Located } from "./definition.js";
import { childOf, isList, UNKNOWN } from "./schema/field.js";
import { ShownField, translateError } from "./shown-field.js";
import { type FormState, isState, type State } from "./state.js";

type Given = controls.Given;

/** The props of a form's presenter. */
export interface FormProps {
  readonly form: FormState;
  /** Replaces the form's name in element ids, for a page that shows the form more than once. */
  readonly idPrefix?: string | undefined;
}

/** Shows a form. Each component takes a field's name as its identifier, and passes other attributes to its element. */
export class FormPresenter<Name extends string = string> extends Presenter<FormProps> {
  readonly #state: State;
  /** The row that this presenter shows, if it is inside `rows`. */
  #row: Located | undefined;

  constructor(definition: Definition, props: FormProps, context?: Context) {
    super(props, context);
    this.#state = findState(definition, props);
    noteForm(this.#state, this.context);
  }

  /**
   * Prints the field's label. `text` sets its text. With `value`, it labels the radio button or check box with that
   * value.
   */
  label(name: Name, { text, ...given }: Given = {}): Html {
    return controls.label(this.#show(name), { text, ...given });
  }

  /** A context block that prints a label. The label contains its text and then the block. */
  labelAround(name: Name, { text, ...given }: Given = {}): (inner: (form: this) => Html) => Html {
    const shown = this.#show(name);
    return (inner) => controls.label(shown, { text, ...given }, " ", inner(this));
  }

  /** Prints an input. The schema selects its type, unless the tag sets `type`. A boolean gets a check box. */
  input(name: Name, { ...given }: Given = {}): Html {
    return controls.input(this.#show(name), given);
  }

  /** Prints a text area. */
  textarea(name: Name, { ...given }: Given = {}): Html {
    return controls.textarea(this.#show(name), given);
  }

  /** Prints a select with the field's choices. `prompt` is the text of its empty option. */
  select(name: Name, { ...given }: Given = {}): Html {
    return controls.select(this.#show(name), given);
  }

  /** Prints a fieldset with a radio button for each choice. `legend` replaces the field's label. */
  radios(name: Name, { ...given }: Given = {}): Html {
    return controls.group(this.#show(name), "radio", given);
  }

  /** Prints a fieldset with a check box for each choice of a list. */
  checkboxes(name: Name, { ...given }: Given = {}): Html {
    return controls.group(this.#show(name), "checkbox", given);
  }

  /** Returns the field's value as text, for your own markup. */
  value(name: Name): string {
    const shown = this.#show(name);
    controls.expectScalar("value", shown);
    return shown.text;
  }

  /** Prints the field's error messages, if any. With no name, it prints those of the form or the current row. */
  error(name: Name | undefined = undefined, { ...given }: Given = {}): Html | undefined {
    const { errors, errorId } = this.#show(name);
    return errors.length > 0 ? tag("span", { id: errorId, class: "error", ...given }, errors.join(" ")) : undefined;
  }

  hasError(name: Name | undefined = undefined): boolean {
    return this.#show(name).errors.length > 0;
  }

  /** Prints a list of all error messages, including those that belong to no field. */
  errors({ ...given }: Given = {}): Html | undefined {
    const items = Object.entries(this.#state.errors).flatMap(([key, messages]) => {
      const path = key.split(".");
      const label = key && `${this.#showAt({ path, field: UNKNOWN }).label}: `;
      return messages.map((message) => tag("li", null, label, translateError(message, this.context)));
    });
    return items.length > 0 ? tag("ul", { class: "errors", ...given }, items) : undefined;
  }

  hasErrors(): boolean {
    return Object.keys(this.#state.errors).length > 0;
  }

  /** A collection block that repeats for each object in a list. Inside it, names refer to that object's fields. */
  rows(name: Name): FormPresenter[] {
    const shown = this.#show(name);
    if (!isList(shown.field)) controls.refuse("rows", shown, "it on a list of objects");
    return shown.items.map((_, index) => {
      const row: FormPresenter = Reflect.construct(this.constructor, [this.props, this.context]);
      row.#row = { path: [...shown.path, `${index}`], field: childOf(shown.field, `${index}`) ?? UNKNOWN };
      return row;
    });
  }

  /** Prints a hidden input with `locals.csrfToken`, which is a string or a function that returns one. */
  csrf({ name = "_csrf" }: { name?: string } = {}): Html {
    const value = csrfTokenOf(this.context);
    if (!value) throw new LecternError(missingCsrfToken());
    return tag("input", { type: "hidden", name, value });
  }

  #show(name: string | undefined): ShownField {
    const { definition } = this.#state.hidden;
    const here = this.#row ?? { path: [], field: definition.root };
    return this.#showAt(name === undefined ? here : definition.locate(name, here));
  }

  #showAt(located: Located): ShownField {
    const idPrefix = this.props.idPrefix ?? this.#state.hidden.definition.name;
    return new ShownField(this.#state, located, this.context, idPrefix);
  }
}

/** Searches all the props, because a block passes the state under its own name, which the presenter does not know. */
function findState(definition: Definition, props: object): State {
  // Forms are compared by name, because a loader or a reload may have run the form's module twice.
  const found = Object.entries(props ?? {}).filter(
    (entry): entry is [string, State] => isState(entry[1]) && entry[1].hidden.definition.name === definition.name,
  );
  const state = found[0]?.[1];
  if (!state) throw new LecternError(missingFormState(definition.name));
  if (found.every(([, other]) => other === state)) return state;
  const names = found.map(([name]) => name);
  throw new LecternError(manyFormStates(definition.name, names));
}
