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
export const EDITS = [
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
