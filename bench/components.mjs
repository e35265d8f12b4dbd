// 100 cards through `render` tags with a slot each, against the same markup written in line.
import { mkdirSync, writeFileSync } from "node:fs";
import { createViews } from "../dist/index.js";
import { loadTemplates } from "../dist/node.js";
import { useManyPresenters } from "./crowd.mjs";
import { DATA } from "./data.mjs";
import { assertSameDocument } from "./document.mjs";
import { encoded, race } from "./measure.mjs";
import { printRace, SPREAD } from "./report.mjs";

const card = (content) => `<div class="card"><h2><a href="<<url>>"><<title>></a></h2>${content}</div>`;
const called = (name) => `<<*cards>><<#render ${name} :url :title>><p><<summary>></p><</render>><</cards>>`;

const FOLDER = new URL("../.scratch/bench/components/", import.meta.url);
const page = `import { Presenter } from "../../../dist/index.js";
import Card from "../../../bench/views/card.presenter.js";
export default class extends Presenter { static presenters = { card: Card }; cards() { return this.props.cards; } }`;
const FILES = {
  "inline.lectern": `<<*cards>>${card("<p><<summary>></p>")}<</cards>>`,
  "_typed.lectern": card("<<content>>"),
  "typed.presenter.ts": "export type Props = { url: string; title: string; content: unknown };",
  "_exposed.lectern": card("<<content>>"),
  "exposed.presenter.js": `import { Presenter } from "../../../dist/index.js";
export default class extends Presenter { static exposes = ["url", "title", "content"]; }`,
  "_bare.lectern": card("<<content>>"),
};
const PAGES = {
  "in line": "inline",
  "type Props": "with-typed",
  "static exposes": "with-exposed",
  "no presenter": "with-bare",
};
for (const name of Object.values(PAGES)) {
  FILES[`${name}.lectern`] ??= called(name.slice("with-".length));
  FILES[`${name}.presenter.js`] = page;
}
mkdirSync(FOLDER, { recursive: true });
for (const [name, text] of Object.entries(FILES)) writeFileSync(new URL(name, FOLDER), text);

useManyPresenters();
const views = createViews(await loadTemplates(FOLDER));
const each = (run) => Object.fromEntries(Object.entries(PAGES).map(([label, name]) => [label, run(name)]));
assertSameDocument(
  "cards",
  each((name) => views.render(name, DATA.layout)),
);
printRace(
  `As a string, encoded as UTF-8. ${SPREAD}`,
  await race(each((name) => () => encoded(views.render(name, DATA.layout)))),
);
printRace("As bytes.", await race(each((name) => () => views.renderBytes(name, DATA.layout).length)));
