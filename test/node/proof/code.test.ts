import { join } from "node:path";
import { expect, it } from "vitest";
import { readDictionaries } from "../../../src/node/proof/dictionaries.js";
import { expectMarked, propsOnly } from "./support.js";

const CARD = {
  "views/card.lectern": "<<title>>",
  "views/card.presenter.ts": propsOnly('{ title: string; tone?: "dark" | "light"; rows?: { kind: "a" | "b" }[] }'),
};

it("proves the names and props in context.render and renderEach", () => {
  const { untold } = expectMarked({
    ...CARD,
    "views/_row.lectern": "",
    "views/row.presenter.ts":
      "export default class R extends Presenter<{ row: { id: number }; rowCounter: number }> {}",
    "views/_bare.lectern": "<<bare>><<note>>",
    "views/a.lectern": "",
    "views/a.presenter.ts": `export default class A extends Presenter<{ name: string; title?: string }> {
  fine() { return [
    this.context.render("card", { title: "", tone: "dark" }),
    this.props.title && this.context.render("card", { title: this.props.title, tone: undefined }),
    this.context.render("card", this),
    this.context.hasView("extra") && this.context.render("extra"),
    this.context.renderEach("row", [{ id: 1 }]),
    this.context.renderEach("bare", [1], { note: "" }),
    ({ render: (name: string) => name }).render("other"),
  ]; }
  untold() { return [
    this.context.render(this.props.name),
    this.context.render("card", { ...this.props }),
    this.context.render("card", { title: "", rows: [{ kind: "a" }] }),
  ]; }
  wrong() { const { context } = this; return [
    context.render("crad", { title: "" }), ← unknown-view
    this.context.render(this.props.name ? "card" : "gone", { title: "" }), ← unknown-view
    this.context.render("card"), ← missing-prop
    this.context.render("card", { titel: "" }), ← unknown-prop
    this.context.render("card", { title: "", colour: "" }), ← (unknown-prop)
    this.context.render("card", { title: 1 }), ← wrong-prop-type
    this.context.render("card", { title: "", tone: "dim" }), ← wrong-prop-type
    this.context.render("card", { title: this.props.title }), ← wrong-prop-type
    this.context.renderEach("rows", []), ← unknown-view
    this.context.renderEach("row", ["a"]), ← wrong-prop-type
    this.context.renderEach("bare", [1]), ← missing-prop
  ]; }
}`,
  });
  expect(untold).toBe(4);
});

it("only warns of code outside the folder that no template calls", () => {
  expectMarked({
    "base.ts": `import { Presenter } from "lectern";
export class Base extends Presenter {
  nav() { return this.context.render("nav"); } ← unknown-view
  admin() { return this.context.render("admin/nav"); } ← (unknown-view)
}`,
    "views/a.lectern": "<<nav>>",
    "views/a.presenter.ts": 'import { Base } from "../base.js";\nexport default class A extends Base {}',
  });
});

it("proves static layout, and warns of content that no layout reads and of a stray presenter", () => {
  const withLayout = (name, layout) => ({
    [`views/${name}.lectern`]: "",
    [`views/${name}.presenter.ts`]: `export default class A extends Presenter { static layout = ${layout}`,
  });
  expectMarked({
    "views/layouts/site.lectern": "<<content>>",
    ...withLayout("a", '"layouts/site"; }'),
    ...withLayout("b", "false; }"),
    ...withLayout("c", '"layouts/stie"; } ← unknown-view'),
    "views/plain.lectern": "",
    ...withLayout("d", '"plain"; } ← not-a-layout'),
  });
  expectMarked({
    "views/layouts/site.lectern": "<<content.title>><<#content.wide?>>w<</content.wide?>><<side>><<content>>",
    "views/layouts/site.presenter.ts":
      'export default class L extends LayoutPresenter { side() { return this.context.content("side"); } }',
    "views/a.lectern": `<<#slot title>>a<</slot>><<#slot side>>a<</slot>>
<<#slot titel>>a<</slot>> ← (unread-content)`,
    "views/a.presenter.ts": `import "./base.presenter.js";
export default class A extends Presenter { setup() { this.context.contentFor("wide", 1);
  this.context.contentFor("sidebar", 1); } } ← (unread-content)`,
    "views/base.presenter.ts": "export default class B extends Presenter {}",
    "views/shwo.presenter.ts": "export default class S extends Presenter {} ← (stray-presenter)",
  });
});

const withDictionaries = (more) => ({
  with: (root) => ({ dictionaries: readDictionaries(join(root, "locales")), ...more }),
});

it("proves translation keys and their placeholders", () => {
  const { messages } = expectMarked(
    {
      "locales/en.json": JSON.stringify({
        nav: { home: "Home", new: "New" },
        hello: "Hello, {name}",
        bye: "Bye",
        files: { one: "A file", other: "{count} files" },
      }),
      "locales/de.json": JSON.stringify({
        "nav.home": "Start",
        hello: "Hallo",
        bye: "Bis bald, %{name}",
        files: { other: "x" },
      }),
      "locales/de-AT.json": "{}",
      "views/a.lectern": `<<t.nav.home>><<t.hello name=Ada>><<t.files :count=3>>
<<t.nav.hmoe>> ← missing-translation
<<t.nav.new>> ← (untranslated-key)
<<t.hello nmae=Ada>> ← missing-interpolation
<<t.bye>> ← missing-interpolation
<<t.files count=2>><<t.files count=file_count>> ← wrong-prop-type
<<t.files>> ← missing-translation
<<t.nav>> ← missing-translation`,
      "views/b.lectern": "<<t.gone>> ← missing-translation",
      "views/b.presenter.ts": `export default class B extends withHelpers(Presenter, { t }) { all(key: string) { return [
  this.context.t("hello", { name: "" }), this.context.t("extra", {}, "Extra"), this.context.t(key),
  this.context.t("hello"), ← missing-interpolation
  this.t("gone"), ← missing-translation
]; } }`,
      "views/c.lectern": "<<t.own>>",
      "views/c.presenter.ts": "export default class C extends Presenter { t(key: string) { return key; } }",
    },
    withDictionaries(),
  );
  expect(messages).toContain('There is no text for "nav.hmoe" in "en". Did you mean "nav.home"?');
  expect(messages).toContain(
    'There is no text for "nav" in "en". It is a group of keys. Use one of them, such as "nav.home".',
  );
  expect(messages).toContain('There is no text for "files" in "en". It has plural forms, so pass a count.');
  expect(messages).toContain('The text of "bye" in "de" needs a value for "name". Pass it to t.');
});

it("warns of what nothing uses, if asked to", () => {
  expectMarked(
    {
      "locales/en.json": `{ "a": "", "route": "", "state": { "open": "" }, "lectern": { "yes": "" }, "old": {
"a": "" } } ← (unused-translation)`,
      "app.ts": 'export const names = (state: string) => ["route", "routed", `state.${state}`];',
      "views/a.lectern": "<<t.a>><<title>><<#open?>><<render card :title>><</open?>><<*rows>><<name>><</rows>>",
      "views/a.presenter.ts": `class Row extends Presenter { name() { return ""; }
  title() { return ""; } } ← (unused-component)
export default class A extends Presenter {
  static presenters = { row: Row };
  setup() {}
  title() { return this.inner(); }
  inner() { return ""; }
  isOpen() { return true; }
  rows() { return [1]; }
  private hidden() {}
  spare() { return ""; } ← (unused-component)
}`,
      "views/_card.lectern": "<<title>>",
      "views/card.presenter.ts": "export type Props = { title: string;\n wide?: boolean }; ← (unused-component)",
      "views/_routed.lectern": "",
      "views/_old.lectern": "<<render old>> ← (unused-partial)",
    },
    withDictionaries({ unused: true }),
  );
});
