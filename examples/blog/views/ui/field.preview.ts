import { html } from "lectern";
import type { Preview } from "lectern/testing";
import type { Props } from "./field.presenter.js";

const props = { label: html`<label for="name">Your name</label>`, content: html`<input id="name">` };

export const empty: Preview<Props> = { props };
export const invalid: Preview<Props> = { props: { ...props, error: html`Enter your name.` } };
