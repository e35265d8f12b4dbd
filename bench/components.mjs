// 100 cards through `render` tags with a slot each, against the same markup written in line.
import { mkdirSync, writeFileSync } from "node:fs";
import { createViews } from "../dist/index.js";
import { loadTemplates } from "../dist/node.js";
import { useManyPresenters } from "./crowd.mjs";
import { DATA } from "./data.mjs";
import { assertSameDocument } from "./document.mjs";
import { encoded, race } from "./measure.mjs";
import { printRace, SPREAD } from "./report.mjs";

/** The call costs the same for any card, so the least markup is the worst case. */
const CARDS = {
  small: (content) => `<div class="card"><h2><a href="<<url>>"><<title>></a></h2>${content}</div>`,
  styled: (content) => `
      <article class="group relative flex flex-col overflow-hidden rounded-lg border border-slate-200 bg-white">
        <div class="flex flex-1 flex-col gap-2 p-4">
          <h2 class="text-sm font-medium"><a href="<<url>>" class="hover:underline"><<title>></a></h2>
          ${content}
          <a href="<<url>>" class="rounded-md bg-indigo-600 px-3 py-2 text-center text-sm text-white">Read more</a>
        </div>
      </article>`,
};
const called = (name) => `<<*cards>><<#render ${name} :url :title>><p><<summary>></p><</render>><</cards>>`;

const page = `import { Presenter } from "../../../dist/index.js";
import Card from "../../../bench/views/card.presenter.js";
export default class extends Presenter { static presenters = { card: Card }; cards() { return this.props.cards; } }`;
const filesOf = (card) => ({
  "inline.lectern": `<<*cards>>${card("<p><<summary>></p>")}<</cards>>`,
  "_typed.lectern": card("<<content>>"),
  "typed.presenter.ts": "export type Props = { url: string; title: string; content: unknown };",
  "_exposed.lectern": card("<<content>>"),
  "exposed.presenter.js": `import { Presenter } from "../../../dist/index.js";
export default class extends Presenter { static exposes = ["url", "title", "content"]; }`,
  "_bare.lectern": card("<<content>>"),
});
const PAGES = {
  "in line": "inline",
  "type Props": "with-typed",
  "static exposes": "with-exposed",
  "no presenter": "with-bare",
};

async function viewsOf(kind) {
  const folder = new URL(`../.scratch/bench/${kind}-cards/`, import.meta.url);
  const files = filesOf(CARDS[kind]);
  for (const name of Object.values(PAGES)) {
    files[`${name}.lectern`] ??= called(name.slice("with-".length));
    files[`${name}.presenter.js`] = page;
  }
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(new URL(name, folder), text);
  return createViews(await loadTemplates(folder));
}

const each = (run) => Object.fromEntries(Object.entries(PAGES).map(([label, name]) => [label, run(name)]));

useManyPresenters();
for (const kind of Object.keys(CARDS)) {
  const views = await viewsOf(kind);
  assertSameDocument(
    kind,
    each((name) => views.render(name, DATA.layout)),
  );
  const size = Math.round(views.renderBytes("inline", DATA.layout).length / DATA.layout.cards.length);
  for (const way of ["render", "renderBytes"]) {
    const times = await race(each((name) => () => encoded(views[way](name, DATA.layout))));
    printRace(`100 ${kind} cards of ${size} bytes, with ${way}, as UTF-8. ${SPREAD}`, times);
  }
}
