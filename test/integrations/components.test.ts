// Components in a folder: loaded, built, bundled as a whole, and imported one template at a time.

import * as lectern from "lectern";
import { describe, expect, it } from "vitest";
import { presenter } from "../support/command.js";
import { BUNDLERS, everyLoader, loadEveryWay } from "../support/loaders.js";
import { WAYS } from "../support/ways.js";

const FILES = {
  "views/ui/_button.lectern": '<a class="<<variant>>" href="<<href>>"><<label>><<#badge?>> (<<badge>>)<</badge?>></a>',
  "views/ui/button.presenter.ts":
    "export type Props = { label: string; href: string; variant?: string; badge?: number };",
  "views/ui/_modal.curly":
    "<dialog{{#wide?}} open{{/wide?}}>{{heading}}{{content}}{{#footer?}}<footer>{{footer}}</footer>{{/footer?}}</dialog>",
  "views/ui/modal.presenter.ts": `import type { Html } from "lectern";
${presenter('static exposes = ["wide", "content", "footer"];\nheading() { return this.props.title.toUpperCase(); }', "{ title: string; wide?: boolean; content: Html; footer?: Html }")}`,
  "views/ui/_card.html": '<p data-fill="render ./button :label=name href=/">Sample</p>',
  "views/posts/_thread.lectern":
    "<<*comments>><li><<comment_counter>>.<<text>><<render ./thread :comments=replies>></li><</comments>>",
  "views/posts/thread.presenter.ts":
    "export type Comment = { text: string; replies?: Comment[] };\nexport type Props = { comments: Comment[] | undefined };",
  "views/posts/_book.lectern": "<<title>>",
  "views/posts/book.presenter.ts": `import type { Book } from "../../book.js";\n${presenter("title() { return this.props.book.title; }", "{ book: Book }")}`,
  "views/posts/show.lectern": `<<#render ui/modal :title wide>>
<<render ./thread :comments>>
<<#slot footer>><<render ui/button :label=title :href="/posts/<<id>>" :badge=id>><</slot>>
<</render>>
<<*volumes>><<render ./book :book=volume>><<#volume_last?>>.<<else #volume_first?>>:<<else>>,<</volume_last?>><</volumes>>
<<*tags>><<icon.tag>><<render ui/card :name=tag>><</tags>>`,
  "views/posts/show.presenter.ts": `import { Book } from "../../book.js";\n${presenter(
    `static exposes = ["title", "id"];
  static shared = ["icon"];
  icon(name: string) { return \`[\${name}]\`; }
  comments() { return [{ text: "a", replies: [{ text: "b" }] }, { text: "c" }]; }
  volumes() { return ["A", "B", "C"].map((title) => new Book(title)); }
  tags() { return ["x"]; }`,
    "{ title: string; id: number }",
  )}`,
  "views/layouts/site.lectern": "<title><<content.title>></title><<user:name>>|<<content>>",
  "views/layouts/site.presenter.ts": "export type Props = { user?: { name: string } };",
  "views/home.lectern": "<<#slot title>><<t.hello :name=user:name>><</slot>><<*links>><<t.hello name=link>><</links>>",
  "views/home.presenter.ts": "export type Props = { user?: { name: string }; links?: string[] };",
  "views/mail.text.lectern": "<<#render frame>>\n<<#name?>>\n<<name>>\n<</name?>>\n<</render>>\n",
  "views/mail.lectern": "<<#render frame>>\n<<name>>\n<</render>>\n",
  "views/_frame.text.lectern": "[<<content>>]",
  "views/_frame.lectern": "<b><<content>></b>",
  "views/endless.lectern": "<<render endless>>",
  "book.ts": "export class Book { constructor(readonly title: string) {} }",
  "app.ts": "export {};",
  "single.ts": `export { default as show } from "./views/posts/show.lectern";
export { default as Show } from "./views/posts/show.presenter.js";
export { default as mail } from "./views/mail.text.lectern";
export { default as endless } from "./views/endless.lectern";`,
};

const OPTIONS = { trimBlockLines: "text" };
const { scratch, apps } = await loadEveryWay(FILES, OPTIONS, ["--trim-block-lines-in", "text"]);

const POST = { title: "T & t", id: 7 };
const PAGE = `<dialog open>T &amp; T
<li>1.a<li>1.b</li></li><li>2.c</li>

<footer><a class="" href="/posts/7">T &amp; t (7)</a></footer></dialog>
A:B,C.
[tag]<p><a class="" href="/">x</a></p>`;

describe("a folder", () => {
  it("renders partials, slots, recursion, items, positions, and exposed and shared components", async () => {
    expect(await everyLoader(apps, "posts/show", () => POST)).toBe(PAGE);
  });

  it("renders a view and a layout that have only Props", async () => {
    const views = { layout: "layouts/site", translations: { en: { hello: "Hi {name}" } } };
    expect(await everyLoader(apps, "home", () => ({ user: { name: "Al" }, links: ["a"] }), { views })).toBe(
      "<title>Hi Al</title>Al|Hi link",
    );
    expect(await everyLoader(apps, "ui/button", () => ({ label: "a", href: "/" }), { views })).toBe(
      '<title></title>|<a class="" href="/">a</a>',
    );
  });

  it("trims block lines in one format only", async () => {
    const props = () => ({ name: "<" });
    expect(await everyLoader(apps, "mail", props, { render: { format: "text" } })).toBe("[<\n]");
    expect(await everyLoader(apps, "mail", props)).toBe("<b>\n&lt;\n</b>\n");
  });

  it("stops endless recursion", async () => {
    expect(await everyLoader(apps, "endless")).toBe("too-deep");
  });
});

it.each(Object.entries(BUNDLERS))("a template that %s imports brings its partials", async (_, bundle) => {
  const { show, Show, mail, endless } = await bundle(scratch, "single", OPTIONS);
  for (const run of Object.values(WAYS)) {
    expect(await run(lectern, show, new Show(POST))).toBe(PAGE);
    expect(await run(lectern, mail, { name: "<" })).toBe("[<\n]");
    await expect(run(lectern, endless, {})).rejects.toMatchObject({ code: "too-deep" });
  }
});
