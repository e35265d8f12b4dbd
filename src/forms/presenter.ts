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

export interface FormProps {
  readonly form: FormState;
  /** Takes the place of the form's name in ids, for a page that shows the form more than once. */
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

  /** The field's label. Its text is `text`, a translation or the name in words. With `value`, it labels that button. */
  label(name: Name, { text, ...given }: Given = {}): Html {
    return controls.label(this.#show(name), { text, ...given });
  }

  /** A context that prints the label, with the block inside it after the text. */
  labelAround(name: Name, { text, ...given }: Given = {}): (inner: (form: this) => Html) => Html {
    const shown = this.#show(name);
    return (inner) => controls.label(shown, { text, ...given }, " ", inner(this));
  }

  /** An input of the type that the schema suggests, or of `type`. A boolean is a check box. */
  input(name: Name, { ...given }: Given = {}): Html {
    return controls.input(this.#show(name), given);
  }

  textarea(name: Name, { ...given }: Given = {}): Html {
    return controls.textarea(this.#show(name), given);
  }

  /** A select of the field's choices. `prompt` is the text of its empty option. */
  select(name: Name, { ...given }: Given = {}): Html {
    return controls.select(this.#show(name), given);
  }

  /** A fieldset with a radio button for each choice. `legend` takes the place of the label. */
  radios(name: Name, { ...given }: Given = {}): Html {
    return controls.group(this.#show(name), "radio", given);
  }

  /** A fieldset with a check box for each choice of a list. */
  checkboxes(name: Name, { ...given }: Given = {}): Html {
    return controls.group(this.#show(name), "checkbox", given);
  }

  /** The field's text, for markup of your own. */
  value(name: Name): string {
    const shown = this.#show(name);
    controls.expectScalar("value", shown);
    return shown.text;
  }

  /** The field's messages, if it has any. With no name, those of the form itself, or of the row. */
  error(name: Name | undefined = undefined, { ...given }: Given = {}): Html | undefined {
    const { errors, errorId } = this.#show(name);
    return errors.length > 0 ? tag("span", { id: errorId, class: "error", ...given }, errors.join(" ")) : undefined;
  }

  hasError(name: Name | undefined = undefined): boolean {
    return this.#show(name).errors.length > 0;
  }

  /** A list of every message, with those that belong to no field. */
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

  /** A collection: once for each object in a list, with that object's fields. */
  rows(name: Name): FormPresenter[] {
    const shown = this.#show(name);
    if (!isList(shown.field)) controls.refuse("rows", shown, "it on a list of objects");
    return shown.items.map((_, index) => {
      const row: FormPresenter = Reflect.construct(this.constructor, [this.props, this.context]);
      row.#row = { path: [...shown.path, `${index}`], field: childOf(shown.field, `${index}`) ?? UNKNOWN };
      return row;
    });
  }

  /** A hidden input that holds `locals.csrfToken`, which is a string or a function that gives one. */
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

/** A block passes its value under its tag's name, which a presenter is not told, among all its parent's props. */
function findState(definition: Definition, props: object): State {
  // By name, as a loader or a reload may have run the form's module twice.
  const found = Object.entries(props ?? {}).filter(
    (entry): entry is [string, State] => isState(entry[1]) && entry[1].hidden.definition.name === definition.name,
  );
  const state = found[0]?.[1];
  if (!state) throw new LecternError(missingFormState(definition.name));
  if (found.every(([, other]) => other === state)) return state;
  const names = found.map(([name]) => name);
  throw new LecternError(manyFormStates(definition.name, names));
}
