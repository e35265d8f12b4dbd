// Inputs that once gave one page loaded, another built, and a third cached.
import { compile, render, renderBytes } from "lectern";
import * as runtime from "lectern/runtime";
import { describe, expect, it } from "vitest";
import { presenter } from "../support/command.js";
import { everyLoader, loadEveryWay } from "../support/loaders.js";
import { modes } from "../support/modes.js";

const reexport = (name) => `export { ${name} as default } from "../app.js";`;

const { apps } = await loadEveryWay({
  "app.ts": `import { type Html, html, Presenter } from "lectern";
export class User extends Presenter<{ email: string }> {
  cacheKey() { return "same"; }
  email() { return this.props.email; }
}
export class Redacted extends User { override email() { return "hidden"; } }
export class Initial extends User { override email() { return this.props.email.slice(0, 1); } }
export class Caller extends Presenter {
  own() { return this.context.render("user", new Redacted({ email: "a@b" })); }
  each() { return this.context.renderEach("user", [new User({ email: "a@b" }), new Redacted({ email: "a@b" })]); }
}

type Person = { nickname?: string; tags?: string[]; pet?: { name?: string } };
export class Optional extends Presenter {
  members(): Person[] { return [{}, { nickname: "Al", tags: ["t"], pet: {} }]; }
  owner(): Person { return {}; }
}

interface Titled { title(): string }
export class Prepared extends Presenter implements Titled {
  #title = "";
  setup() { this.#title += "T"; }
  title() { return this.#title; }
}
export class Hidden extends Presenter {
  rows(): Titled[] { return [new Prepared(), { title: () => "plain" }, new Prepared()]; }
  row(): Titled { return new Prepared(); }
}

class Cell extends Presenter { text() { return "cell"; } }
class OtherCell extends Cell { override text() { return "other"; } }
class Line extends Presenter { static presenters = { cell: Cell }; cells() { return [1]; } }
class OtherLine extends Line { static override presenters = { cell: OtherCell }; }
export class Table extends Presenter {
  static presenters = { line: Line, head: Cell };
  lines() { return [1, new OtherLine(), 2]; }
  head() { return 1; }
}
export class OtherTable extends Table { static override presenters = { line: Line, head: OtherCell }; }

export class Twice extends Prepared {
  static presenters = { both: Prepared, same: Prepared };
  both() { return (inner: (value: Prepared) => Html) => html\`\${inner(this)}\${inner(this)}\`; }
  same() { return [this, this]; }
}

class Cookie extends Presenter<{ cookie: { name: string }; cookieCounter: number }> {
  name() { return \`\${this.props.cookieCounter}.\${this.props.cookie.name}\`; }
}
class Movie extends Presenter<{ movie: { name: string } }> { name() { return \`"\${this.props.movie.name}\`; } }
export class Plurals extends Presenter {
  static presenters = { cookie: Cookie, movie: Movie };
  cookies() { return [{ name: "a" }]; }
  movies() { return [{ name: "b" }]; }
  pies() { return [{ name: "c" }]; }
  calories() { return [1, 2]; }
}

export class Stock {
  constructor(readonly count: number) {}
  get available() { return this.count > 0; }
  get isEmpty() { return this.count === 0; }
  get label() { return "getter"; }
  sell() { throw new Error("reached"); }
}
export class Subclassed extends Stock {}`,
  "views/user.lectern": "<<email>>;",
  "views/user.presenter.ts": reexport("User"),
  "views/caller.lectern": "<<render user email=a@b>><<own>><<each>>",
  "views/caller.presenter.ts": reexport("Caller"),
  "views/optional.lectern":
    "<<*members>>[<<nickname>><<*tags>><<tag>><</tags>><<pet:name>><<render show :value=nickname>>]<</members>><<owner:nickname>>",
  "views/optional.presenter.ts": reexport("Optional"),
  "views/optional-fill.html": '<p data-fill="members"><b data-fill="nickname">x</b></p>',
  "views/optional-fill.presenter.ts": reexport("Optional"),
  "views/show.lectern": "<<value>>",
  "views/hidden.lectern": "<<*rows>><<title>>,<</rows>><<row:title>><<@row>><<title>><</row>>",
  "views/hidden.presenter.ts": reexport("Hidden"),
  "views/hidden-fill.html": '<p data-fill="rows"><b data-fill="title"></b></p><i data-fill="row:title"></i>',
  "views/hidden-fill.presenter.ts": reexport("Hidden"),
  "views/table.lectern": "<<head:text>>:<<*lines>><<*cells>> <<text>><</cells>><</lines>>",
  "views/table.presenter.ts": reexport("Table"),
  "views/twice.lectern": "<<title>><<@both>>,<<title>><</both>><<*same>>;<<title>><</same>>",
  "views/twice.presenter.ts": reexport("Twice"),
  "views/fields.lectern": "<<*items>><<value>><</items>>",
  "views/fields.presenter.js": `import { Presenter } from "lectern";
class Item extends Presenter {
  model /** @type {number} */ = this.props.item;
  /* } */ ["computed"] = this.props.item;
  'quoted' // a comment
    = this.props.item
  value() { return \`\${this.model}\${this.computed}\${this.quoted} \`; }
}
export default class extends Presenter { static presenters = { item: Item }; items() { return [1, 2, 3]; } }`,
  "views/plurals.lectern":
    "<<*cookies>><<name>><</cookies>> <<*movies>><<name>><</movies>> <<*pies>><<name>><</pies>> <<*calories>><<calorie>><<calorie_counter>><</calories>>",
  "views/plurals.presenter.ts": reexport("Plurals"),
  "views/pie.presenter.ts": presenter(
    "name() { return this.props.pie.name.toUpperCase(); }",
    "{ pie: { name: string } }",
  ),
  "views/stock.lectern":
    "<<#available?>>in<<else>>out<</available?>> <<#empty?>>empty <</empty?>><<label>><<#sell?>>!<</sell?>>",
  "views/sell.lectern": "<<sell>>",
});

describe("loaded, built and cached alike", () => {
  it("an instance of a subclass renders itself, and shares no cache entry", async () => {
    expect(await everyLoader(apps, "user", ({ Redacted }) => new Redacted({ email: "a@b" }))).toBe("hidden;");
    expect(await everyLoader(apps, "user", ({ Initial }) => new Initial({ email: "a@b" }))).toBe("a;");
    expect(await everyLoader(apps, "caller")).toBe("a@b;hidden;a@b;hidden;");
  });

  it.each([
    ["an optional key that is absent prints nothing", "optional", "[][AltAl]"],
    ["the same holds in plain HTML", "optional-fill", "<p></p><p><b>Al</b></p>"],
    ["a presenter behind an interface is set up", "hidden", "T,plain,T,TT"],
    ["the same holds in plain HTML", "hidden-fill", "<p><b>T</b></p><p><b>plain</b></p><p><b>T</b></p><i>T</i>"],
    ["an item of a subclass uses its own presenters", "table", "cell: cell other cell"],
    ["setup runs once for each instance", "twice", "T,T,T;T;T"],
    ["fields are set for each item, however they are written", "fields", "111 222 333 "],
    ["any singular of a name finds its presenter", "plurals", "1.a &quot;b C 1122"],
  ])("%s (%s)", async (_, name, expected) => {
    expect(await everyLoader(apps, name)).toBe(expected);
  });

  it("a subclass of a view's presenter uses its own presenters", async () => {
    expect(await everyLoader(apps, "table", ({ OtherTable }) => new OtherTable())).toBe("other: cell other cell");
  });

  it("a view with no presenter reads the getters of its props, and never calls their methods", async () => {
    expect(await everyLoader(apps, "stock", ({ Stock }) => new Stock(1))).toBe("in getter");
    expect(await everyLoader(apps, "stock", ({ Subclassed }) => new Subclassed(0))).toBe("out empty getter");
    expect(await everyLoader(apps, "sell", ({ Stock }) => new Stock(1))).toBe("unknown-component");
  });
});

it.each([
  ["text", "html"],
  ["text", "xml"],
  ["html", "text"],
  ["xml", "html"],
])("a template that was compiled as %s cannot be rendered as %s", async (format, other) => {
  const data = { a: "<" };
  const template = compile("<<a>>", data, { format });
  for (const run of [...Object.values(modes), renderBytes, runtime.render, runtime.renderBytesAsync]) {
    await expect(async () => run(template, data, { format: other })).rejects.toMatchObject({ code: "wrong-format" });
  }
  expect(render(template, data, { format })).toBe(format === "text" ? "<" : "&lt;");
});
