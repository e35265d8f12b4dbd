export { defineForm, type Form, type FormOptions, type FormPresenterClass } from "./forms/form.js";
export type { FormPresenter, FormProps } from "./forms/presenter.js";
export type { FieldErrors } from "./forms/schema/schema.js";
export type { Choice, FormState } from "./forms/state.js";
