import { expect } from "vitest";
import { eventually, startLectern } from "./command.js";

/** A small app for the gallery: a component, a page, an e-mail in two formats, and a view with no example. */
export const APP = {
  "config.ts": `export default {
    layout: "layouts/site",
    translations: { en: { hello: "Hello" }, de: { hello: "Grüß dich" } },
  };`,
  "public/site.css": "button { color: rgb(200, 0, 0); background-image: url(/dot.svg) }",
  "public/dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
  "views/layouts/site.lectern":
    '<!doctype html><html><head><link rel="stylesheet" href="/site.css"></head><body><nav>Site</nav><<content>></body></html>',
  "views/ui/_button.lectern": "<button><<label>><<hint>></button>",
  "views/ui/button.presenter.ts": `import type { Html } from "lectern";
export type Props = {
  /** The text on it. */
  label: string;
  hint?: Html;
};`,
  "views/ui/button.preview.ts": `/** The usual one. */
export const save = { props: { label: "Save" } };
export const cancel = { props: { label: "Cancel" } };`,
  "views/home.lectern": '<h1><<t.hello>></h1><img src="/dot.svg"><<render ui/button label=Go>>',
  "views/home.preview.ts": 'export const plain = {};\nexport const german = { options: { locale: "de" } };',
  "views/mail.lectern": "<!doctype html><p><<t.hello>>, <<name>></p>",
  "views/mail.text.lectern": "<<t.hello>>, <<name>>",
  "views/mail.presenter.ts": `import { Presenter } from "lectern";
export default class Mail extends Presenter<{ name: string }> {
  static layout = false;
  name() { return this.props.name; }
  button() { return this.context.render("ui/button", { label: "Open" }); }
}`,
  "views/mail.preview.ts": 'export const welcome = { props: { name: "A & B" } };',
  "views/bare.lectern": "<p><<first_name>></p>",
};

export const FLAGS = ["--config", "config.ts", "--public", "public"];

/** Starts the gallery of a project's views, and returns its address. It stops after the test. */
export async function startGallery(root, flags = FLAGS, dir = "views") {
  const { printed } = startLectern(root, "preview", dir, "--port", "0", ...flags);
  await eventually(() => expect(printed()).toMatch(/http:\S+\n/));
  return /http:\S+/.exec(printed())[0];
}
