import { html } from "lectern";
import type { Preview } from "lectern/testing";
import type { Props } from "./modal.presenter.js";

/** A modal starts closed, so this example opens it with a script. */
export const open: Preview<Props> = {
  props: {
    id: "rules",
    title: "Before you comment",
    content: html`<p>Be kind, and stay on the subject of tea.</p><script>document.getElementById("rules").showModal()</script>`,
    footer: html`<button class="button">Close</button>`,
  },
};
