import { expect, it } from "vitest";
import { expectMarked, propsOnly } from "./support.js";

const KIT = {
  "views/button.lectern": "<<label>>",
  "views/button.presenter.ts": propsOnly(
    '{ label: string; variant?: "primary" | "danger"; size?: number; wide?: boolean; ariaLabel?: string }',
  ),
  "views/modal.lectern": "<<content>><<footer>>",
  "views/modal.presenter.ts": propsOnly("{ title?: string; content: Html; footer?: Html }"),
  "views/panel.lectern": "<<header>>",
  "views/panel.presenter.ts": propsOnly("{ header: Html }"),
  "models.ts": `export class User { name = ""; admin = false; }
export interface Book { title: string; author: { name: string } | null }`,
};

const PAGE = `import type { Book, User } from "../models.js";
export default class Page extends Presenter<{ books: Book[]; user: User }> {
  title() { return "T"; }
  subtitle(): string | undefined { return undefined; }
  count() { return 3; }
  async later() { return "L"; }
  loose(): any { return 1; }
  kind(): "primary" | "danger" { return "danger"; }
  isOpen() { return true; }
  markup() { return html\`<b></b>\`; }
  books() { return this.props.books; }
  tags() { return ["a"]; }
  user() { return this.props.user; }
  users() { return [this.props.user]; }
  author(): { name: string } | null { return null; }
  owner() { return { name: "" }; }
}`;

const page = (template, more = {}, options = { strict: true }) =>
  expectMarked({ ...KIT, "views/page.presenter.ts": PAGE, "views/page.lectern": template, ...more }, options);

it("reports unknown, missing and mistyped props, each with its fix", () => {
  const { messages } = page(`<<render button label=Save variant=primary :size=3 wide aria-label=x>>
<<render button lable=Save>> ← unknown-prop
<<render button>> ← missing-prop
<<render button label=a variant=primry>> ← wrong-prop-type
<<render button label=a size=3>> ← wrong-prop-type
<<render button label=a wide=true>> ← wrong-prop-type
<<render button label>> ← wrong-prop-type
<<render button :label=count>> ← wrong-prop-type
<<render button :label=subtitle>> ← wrong-prop-type
<<render button label=a>><<#render button label=a>>x<</render>> ← unknown-prop`);
  expect(messages).toEqual([
    '"button" has no prop "lable". Did you mean "label"?',
    '"button" needs the prop "label". Pass it, as in :label=component, or make it optional.',
    'The prop "variant" of "button" takes "danger" | "primary", but gets "primry". Did you mean "primary"?',
    'The prop "size" of "button" takes number, but gets "3". A plain attribute is a string. Write :size=3 to pass a number or the value of a component.',
    'The prop "wide" of "button" takes boolean, but gets "true". A plain attribute is a string. Write wide alone for true, and leave it out for false.',
    'The prop "label" of "button" takes string, but gets true. A name alone passes true. Write :label to pass the component of that name.',
    'The prop "label" of "button" takes string, but gets number. Pass a value of that type, or change the type.',
    'The prop "label" of "button" takes string, but gets string | undefined. Put the tag inside a conditional on subtitle?, or let the type allow the missing value.',
    '"button" has no prop "content", so the body of this block would not be printed. Print content in that view, or move the body into one of its slots.',
  ]);
});

it("suggests fixes that pass the check", () => {
  const events = {
    "views/events.presenter.ts": propsOnly("{ ev: { note?: string } }"),
    "views/events.lectern": `<<render button :label=ev:note>> ← wrong-prop-type
<<#ev:note?>><<render button :label=note>><</ev:note?>>
<<^ev:note?>><<render button :label=note>><</ev:note?>> ← wrong-prop-type`,
    "views/curly.curly": "{{render panel header=Hi}} ← wrong-prop-type",
    "views/plain.html": '<p data-fill="render panel header=Hi"></p> ← wrong-prop-type',
  };
  const { messages, untold } = page(
    `<<render panel header=Hi>> ← wrong-prop-type
<<#render panel>><<#slot header>>Hi<</slot>><</render>>
<<render modal :content="Hi <<title>>">> ← wrong-prop-type
<<render button :label="<<subtitle>>">> ← wrong-prop-type
<<render button label=a size=count>> ← wrong-prop-type
<<render button label=a size="very big">> ← wrong-prop-type
<<render button label=Save all books wide>> ← unknown-prop unknown-prop
<<render button label="Save" now>> ← unknown-prop`,
    events,
    {},
  );
  expect(untold).toBe(0);
  for (const hint of [
    "conditional on ev:note? and write :label=note there",
    "Write <<#slot header>>…<</slot>> inside a <<#render …>> block",
    "Write {{#slot header}}…{{/slot}} inside a {{#render …}} block",
    "Pass a component that returns Html, as in :header=component.",
    "Write it as the body, as in <<#render …>>text<</render>>",
    "conditional on subtitle?, or",
    'If "count" is a component, write :size=count',
    'gets "very big". Pass a value of that type',
    'no prop "all". Remove it, or add it to that view. If the value of "label" has spaces, put it in quotes: label="Save all books".',
  ])
    expect(messages).toContainEqual(expect.stringContaining(hint));
  expect(messages).toContain('"button" has no prop "now". Remove it, or add it to that view.');
});

it("warns of a value in a query, also with strict, unless its type needs no encoding", () => {
  page(`<<render button :label="/s?q=<<title>>">> ← (unencoded-query)
<<render button :label="/s?n=<<count>>&kind=<<kind>>&open=<<open?>>">>
<<*tags>><<render button :label="/s?q=<<tag>>">><</tags>> ← (unencoded-query)
<<*tags>><<render button :label="/s?n=<<tag_counter>>">><</tags>>`);
});

it("knows the type of every kind of value", () => {
  const { untold } = page(`<<render button :label=later :variant=kind :wide=open? :size=count :aria-label=subtitle>>
<<render button :label="<<title>> (<<count>>)" :size="<<count>>">><<render button :label=t.save>>
<<render button :label=owner:name :aria-label=author:name>>
<<render button :label=author:name>> ← wrong-prop-type
<<render button label=a :variant=title>> ← wrong-prop-type
<<render button label=a :size="n<<count>>">> ← wrong-prop-type
<<render button :label=markup>> ← wrong-prop-type
<<*tags>><<render button :label=tag :size=tag_counter :wide=tag_last?>><</tags>>
<<*books>><<render button :label=title :size=book_counter>><</books>>
<<*books>><<render button :label=book>><</books>> ← wrong-prop-type
<<*tags>><<render button :label=tag_counter>><</tags>> ← wrong-prop-type`);
  expect(untold).toBe(0);
});

it("trusts a conditional on the same name, and counts what it cannot tell", () => {
  const { untold } = page(`<<#subtitle?>><<render button :label=subtitle>><</subtitle?>>
<<^subtitle?>><<else>><<render button :label=subtitle>><</subtitle?>>
<<#author?>><<render button :label=author:name>><</author?>>
<<@subtitle>><<render button :label=subtitle>><</subtitle>>
<<^subtitle?>><<render button :label=subtitle>><</subtitle?>> ← wrong-prop-type
<<#open?>><<render button :label=count>><</open?>> ← wrong-prop-type
<<#open?>><<render button :label=subtitle>><</open?>>
<<render button :label=loose :variant="<<title>>y">>`);
  expect(untold).toBe(3);
});

it("takes slots as Html, which is undefined where none is chosen", () => {
  page(`<<#render modal>>x<<#slot footer>>f<</slot>><</render>>
<<#render modal>>x<<#open?>><<#slot footer>>f<</slot>><</open?>><</render>>
<<render modal :content=markup>>
<<#render modal>> <</render>> ← missing-prop
<<render modal content=text>> ← wrong-prop-type
<<#render modal>>x<<#slot foter>>f<</slot>><</render>> ← unknown-prop
<<#render modal>>x<<#slot title>>f<</slot>><</render>> ← wrong-prop-type
<<#render panel>><<#open?>><<#slot header>>a<</slot>><<else>><<#slot header>>b<</slot>><</open?>><</render>>
<<#render panel>><<#open?>><<#slot header>>a<</slot>><</open?>><</render>> ← wrong-prop-type`);
});

it("suggests a slot for a missing prop that takes Html, and an attribute for any other", () => {
  const { messages } = page(`<<render panel>> ← missing-prop
<<#render button>>a<</render>> ← missing-prop unknown-prop`);
  expect(messages).toEqual(
    expect.arrayContaining([
      '"panel" needs the prop "header". Pass it, as in <<#slot header>>…<</slot>> inside the render block, or make it optional.',
      '"button" needs the prop "label". Pass it, as in :label=component, or make it optional.',
    ]),
  );
});

it("reads defaults, unions, generics, enums, promises and index signatures", () => {
  const view = (name, presenter) => ({ [`views/${name}.lectern`]: "", [`views/${name}.presenter.ts`]: presenter });
  page(
    `<<render badge>><<render badge :text=subtitle :size=2>><<render child>>
<<render badge :text=count>> ← wrong-prop-type
<<render link kind=link href=/>><<render link kind=button>><<render either :kind>>
<<render link kind=link>> ← missing-prop
<<render link kind=button href=/>> ← unknown-prop
<<render list :items=books title=a>>
<<render list :items=books :title=count>> ← wrong-prop-type
<<render tone tone=dark :text=later>>
<<render tone tone=dim>> ← wrong-prop-type
<<render data id=a data-x=b>>
<<render data id=a :data-x=count>> ← wrong-prop-type
<<render nothing a=b>> ← unknown-prop
<<render open a=b>><<*users>><<render avatar :user>><</users>>
<<render avatar :user=owner>> ← wrong-prop-type
<<render avatar :usr=user>> ← unknown-prop
<<render avatar>> ← missing-prop`,
    {
      ...view(
        "badge",
        'export default class B extends Presenter<{ text: string; size: 1 | 2 }> { static defaults: object = { text: "", size: 1 }; }',
      ),
      ...view("child", 'import B from "./badge.presenter.js";\nexport default class extends B {}'),
      ...view("link", propsOnly('{ kind: "link"; href: string } | { kind: "button" }')),
      ...view("either", propsOnly('{ kind: "primary"; a?: string } | { kind: "danger" }')),
      ...view("list", "export default class L<T> extends Presenter<{ items: T[]; title: string }> {}"),
      ...view(
        "tone",
        'declare enum T { Dark = "dark", Light = "light" }\nexport type Props = { tone: T; text?: Promise<string> };',
      ),
      ...view("data", propsOnly("{ id: string; [name: string]: string }")),
      ...view("nothing", propsOnly("Record<string, never>")),
      ...view("open", "export default class O extends Presenter {}"),
      ...view(
        "avatar",
        'import type { User } from "../models.js";\nconst Base = presents<User>("user").exposing({ name: true });\nexport default class A extends withHelpers(Base, { t }) {}',
      ),
    },
  );
});

it("reads JavaScript presenters", () => {
  const js = (members, comment = "") =>
    `import { Presenter } from "lectern";\n${comment}\nexport default class J extends Presenter { ${members} }`;
  page(
    `<<render plain :anything=count>><<render needy :user>><<render typed :size=count>>
<<render needy>> ← missing-prop
<<render typed size=big>> ← wrong-prop-type`,
    {
      ...Object.fromEntries(["plain", "needy", "typed"].map((name) => [`views/${name}.lectern`, ""])),
      "views/plain.presenter.js": js(""),
      "views/needy.presenter.js": js('static presents = ["user", "size"]; static defaults = { size: 1 };'),
      "views/typed.presenter.js": js("", "/** @extends {Presenter<{ size: number }>} */"),
    },
  );
});

it("takes the props of a partial with no presenter from its template", () => {
  page(
    `<<render card :title>><<render card :title note=a wide is-new :tags>><<render card :title link href=/>>
<<render card>> ← missing-prop
<<render card :titel=title>> ← unknown-prop
<<render card :title link>> ← missing-prop
<<render card :title colour=red>> ← unknown-prop`,
    {
      "views/_card.lectern": `<<title>><<t.more>><<#wide?>>w<</wide?>><<#new?>>n<</new?>><<#note?>><<note>><</note?>>
<<#link?>><<href>><</link?>><<#tags?>><<*tags>><<tag>><<name>><</tags>><</tags?>>`,
    },
    {},
  );
});

it("proves the values of a component's attributes", () => {
  expectMarked({
    "views/a.presenter.ts": `export default class A extends withHelpers(Presenter, { t }) {
  count() { return 1; }
  name(): string | undefined { return ""; }
  user() { return { name: "" }; }
  own() { return attrs({ id: "a" }); }
  at() { return new Date(); }
  pad({ width, fill = " " }: { width: number; fill?: string }) { return fill.repeat(width); }
  icon(name: string, { maxSize }: { maxSize: 1 | 2 }) { return name + maxSize; }
}`,
    "views/a.lectern": `<<pad :width=count :fill=name>><<icon.x :max_size=2>><<t.files :count>>
<<pad :width=user:name>> ← wrong-prop-type
<<icon.x :max_size=3>> ← wrong-prop-type
<<t.hello :user>> ← not-passable
<p <<own>>></p><p <<user>>></p> ← unprintable-type
<<at>> ← (unformatted-date)
<script>const at = <<at>>;</script><<#at?>>x<</at?>>`,
  });
});
