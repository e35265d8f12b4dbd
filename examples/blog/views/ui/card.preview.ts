import { html } from "lectern";
import type { Preview } from "lectern/testing";
import type { Props } from "./card.presenter.js";

const content = html`<p>Warm the pot, let the kettle rest for a minute, and only then go looking for the cake.</p>`;

export const plain: Preview<Props> = { props: { title: "Tea & cake, in that order", content } };
export const linked: Preview<Props> = { props: { ...plain.props, href: "/en/posts/tea-and-cake" } };
