// One small app, for the tests of both plugins.
import { presenter } from "./command.js";

export const base = (name) => `export class Base { ${name}() { return "A & B"; } }`;

export const APP = {
  "lib/base.ts": base("title"),
  "views/posts/show.lectern": "<h1>é <<title>></h1><<*comments>><p><<body>></p><</comments>>",
  // It imports its own template, which imports it.
  "views/posts/show.presenter.ts": `import { render } from "lectern/runtime";
import { Base } from "../../lib/base.js";
import show from "./show.lectern";
export default class extends Base {
  comments() { return [{ body: "own" }]; }
  page(): string { return render(show, this); }
  protected secret() { return 1; }
}`,
  "views/comment.presenter.ts": presenter('body() { return "shared"; }'),
  "mail/note.text.curly": "{{text}}",
  "app.ts": `import { isValid, render } from "lectern";
import Show from "./views/posts/show.presenter.js";
import note from "./mail/note.text.curly";
export const result = [new Show().page(), render(note, { text: "<>" }), isValid("<<secret>>", Show)];`,
};

export const RESULT = ["<h1>é A &amp; B</h1><p>shared</p>", "<>", false];

/** Edits in turn, each with a part of the page or of the error that must follow. */
const EDITS = [
  [{}, RESULT[0]],
  [{ "lib/base.ts": base("heading") }, 'has no component "title"'],
  [{ "views/posts/show.lectern": "<<heading>>!<<*comments>><<body>><</comments>>" }, "A &amp; B!shared"],
  [{ "views/posts/comment.presenter.ts": presenter('body() { return "nearer"; }') }, "A &amp; B!nearer"],
  [{ "views/posts/comment.presenter.ts": presenter("protected body() { return 1; }") }, "protected"],
  [{ "views/posts/comment.presenter.ts": presenter('body() { return "mended"; }') }, "A &amp; B!mended"],
];

/** Plain HTML, with a presenter that has a block. */
export const CARD = {
  "card.html": '<ul><li data-fill="items"><b data-fill="name">Sample</b></li></ul><img src="./none.png">',
  "card.presenter.ts": presenter('items() { return [{ name: "<a>" }]; }'),
  "card.ts": `import { render } from "lectern/runtime";
import card from "./card.html";
import Card from "./card.presenter.js";
export const filled = render(card, new Card());`,
};

export const FILLED = '<ul><li><b>&lt;a&gt;</b></li></ul><img src="./none.png">';

/** An app that imports its whole views folder. */
export const WHOLE = {
  "lib/base.ts": base("title"),
  "views/layouts/site.lectern": "<main><<content>></main>",
  "views/posts/show.lectern": "<<title>>:<<card>>",
  "views/posts/show.presenter.ts": `import type { Context } from "lectern";
import { Base } from "../../lib/base.js";
export default class extends Base {
  constructor(readonly props: { id: number }, readonly context: Context) { super(); }
  card() { return this.context.render(this.context.hasView("new/card") ? "new/card" : "card", this.props); }
}`,
  "views/_card.curly": "#{{id}}",
  "app.ts": `import templates from "virtual:lectern/views";
import { createViews } from "lectern";
export const views = createViews(templates, { layout: "layouts/site" });
export const result = [views.render("posts/show", { id: 1 })];`,
};

const WHOLE_EDITS = [
  [{}, "<main>A &amp; B:#1</main>"],
  [{ "views/_card.curly": "No. {{id}}" }, "No. 1"],
  [{ "views/new/card.html": '<b data-fill="id"></b>' }, "<b>1</b>"],
  [{ "views/new/card.lectern": "<i><<id>></i>" }, "duplicate-view"],
  [{ "views/new/card.html": null }, "<i>1</i>"],
  [{ "views/new/card.presenter.ts": presenter("id() { return 2; }") }, "<i>2</i>"],
  [{ "lib/base.ts": base("heading") }, 'has no component "title"'],
  [{ "lib/base.ts": 'export { Base } from "./later.js";' }, "Base"],
  [{ "lib/later.ts": base("title") }, "<i>2</i>"],
  [{ "views/new/card.lectern": null }, "No. 1"],
];

export const EDITED = [
  ["an imported template", APP, EDITS],
  ["virtual:lectern/views", WHOLE, WHOLE_EDITS],
];
