// The table that holds the editor and `lectern check` together. Each case is a template for one presenter.
// An arrow marks where the editor reports the case's one error. A case with no arrow is valid.
import { KIT, PAGE, presenter } from "./project.js";
import { SAVED_GROUPS } from "./saved-cases.js";

/** The other files of the views folder. */
export const FILES = {
  ...KIT,
  "views/ui/_row.lectern": "<<title>>",
  "views/ui/row.presenter.ts": `import type { Book, Tone } from "../page/own.js";\n${presenter(
    "static defaults = { size: 1 }; title() { return this.props.book.title; }",
    "{ book: Book; size: number; tone?: Tone; last?: boolean }",
  )}`,
  "views/ui/_panel.lectern": "<<header>>",
  "views/ui/panel.presenter.ts": 'export type Props = { header: import("lectern").Html };',
  "views/ui/_link.lectern": "",
  "views/ui/link.presenter.ts": 'export type Props = { kind: "a"; href: string } | { kind: "b"; id: number };',
  "views/ui/_list.lectern": "<<*items>>.<</items>>",
  "views/ui/list.presenter.ts": "export type Props<T> = { items: T[] };",
  "views/ui/_free.lectern": "",
  "views/ui/free.presenter.ts": presenter(""),
  "views/ui/_plain.html": '<b data-fill="name">Ada</b>',
  "views/ui/plain.presenter.ts": "export type Props = { name: string };",
  "views/ui/_product.lectern": "<<name>>",
  "views/ui/product.presenter.ts": `import { presents } from "lectern/present";
export default class extends presents<{ name: string }>("product").exposing({ name: true }) {}`,
  "views/ui/_later.lectern": "<<text>>",
  "views/ui/later.presenter.ts": "export type Props = { text: Promise<string>; note: string | undefined };",
  "views/ui/_empty.lectern": "",
  "views/ui/empty.presenter.ts": "export type Props = {};",
  "views/ui/_optional.lectern": "",
  "views/ui/optional.presenter.ts": presenter("static defaults: object = { a: 1 };", "{ a: number }"),
  "views/ui/_named.lectern": "",
  "views/ui/named.presenter.ts": presenter('static presents = ["title", "size"]; static defaults = { size: 1 };'),
  "views/ui/_typed.lectern": "",
  "views/ui/typed.presenter.ts": presenter('static presents = ["title", "extra"];', "{ title?: string; id: unknown }"),
  "views/ui/_anything.lectern": "<<a>>",
  "views/ui/anything.presenter.ts": "export type Props = any;",
  "views/ui/_nested.lectern": "<<#a?>><<#b?>><<c>><</b?>><</a?>>",
  "views/ui/_blank.lectern": "<hr>",
  "views/ui/_either.lectern": "<<#a?>><<a>><<else>><<first_name>><</a?>>",
  "views/ui/_reviews.lectern": "<<*reviews>><<stars>><</reviews>>",
  // A Props-only file is no block's presenter, so `<<*reviews>>` finds the one in the folder above.
  "views/props/_review.lectern": "",
  "views/props/review.presenter.ts": "export type Props = { other?: string };",
  "views/review.presenter.ts": presenter("stars() { return 5; }"),
};

const lists = (suffix) =>
  `class Row { own() { return 1; } }\n${presenter(
    `static exposes = ["title", "isNew", "rows", "items"]${suffix};
  static shared = ["icon", "isAdmin", "title"]${suffix};
  static components = ["icon", "isAdmin", "unshared", "item"]${suffix};
  static presenters = { row: Row };
  icon(name: "a" | "b") { return name; }
  isAdmin() { return true; }
  unshared() { return 1; }
  unlisted() { return 1; }
  item() { return 1; }`,
    "{ title: string; isNew: boolean; hidden: string; rows: number[]; items: { icon: string; tags: string[] }[] }",
  )}`;

const WITH_LISTS = [
  "<<title>><<#new?>><</new?>><<*rows>><<own>><<icon.a>><<title>><<#admin?>><</admin?>><</rows>>",
  "<<*items>><<icon>><<*tags>><<icon.b>><<title>><</tags>><</items>>",
  "<<*items>><<render ui/list :items=tags>><<render ui/free :item>><</items>>",
  "<<→titel>>",
  "<<title.→a>>",
  "<<*rows>><<icon.→c>><</rows>>",
  "<<*rows>><<→nothing>><</rows>>",
];
const LEFT_OUT_OF_LISTS = ["<<→hidden>>", "<<→unlisted>>", "<<*rows>><<→unshared>><</rows>>"];

/** `agreed` are the cases on which both agree. Only `check` finds the errors of `missed`: docs/editor.md lists them. */
export const GROUPS = {
  page: {
    presenter: PAGE,
    agreed: [
      "<<title>><<author_name>><<authorName>><<#draft?>><<title>><</draft?>><<^odd?>><</odd?>>",
      "<<#role.admin?>><</role.admin?>>",
      "<<size.small>><<tone.calm>><<badge>><<badge.x>><<badge size=l>><<badge.x size='l'>><<over>><<over.x>>",
      '<<box line_height=1>><<box lineHeight="a\\b" rows=3>><<loose>><<any>><<any data-x=1 a_b=2>>',
      "<<*comments>><<body>><<author:name>><<*replies>><<body>><</replies>><<else>><<title>><</comments>>",
      "<<*tags>><<tag>><<tag_counter>><</tags>><<*links>><<href>><<_id>><<inner:deep>><</links>>",
      "<<*events>><<#x?>><<x>><</x?>><<y>><</events>><<*people>><<name>><</people>><<form:action>>",
      "<<*records>><<a>><</records>><<anything:a:b.c d=e>><<*anything>><<a>><</anything>>",
      "😀<<→titel>>",
      "<<→author_nam>>",
      "<<#→published?>><</published?>>",
      "<<→secret>>",
      "<<→_under>>",
      "<<→props>>",
      "<<title.→x>>",
      "<<→size>>",
      "<<size.→huge>>",
      "<<#role.→root?>><</role.root?>>",
      "<<count.→1>>",
      "<<title →a=1>>",
      "<<loose →b=1>>",
      "<<badge →size=s>>",
      "<<→box rows=1>>",
      "<<*→title>><</title>>",
      "<<*→missing>><<a>><</missing>>",
      "<<*comments>><<→title>><</comments>>",
      "<<*comments>><<else>><<→body>><</comments>>",
      "<<*links>><<inner:→shallow>><</links>>",
      "<<*tags>><<→name>><</tags>>",
      "<<form:→method>>",
      "→<<#draft>><</draft>>",
      "<<title →x>>",

      // Values that can be printed.
      "<<failure>><<mixed>><<tags>><<url>><script>const a = <<data>>;</script>",
      "<<→data>>",
      "<<→fault>>",
      "<<→lookup>>",
      "<<→links>>",
      "<<→form>>",
      '<<render ui/button :label="a<<→data>>">>',

      // Built-in names and chains.
      "<<t.a.b>><<t.a :count=id name=x>><<*comments>><<t.c :body>><</comments>>",
      "<<*comments>><<comment_counter>><<#comment_first?>><</comment_first?>><<^commentLast?>><</commentLast?>><</comments>>",
      "<<*links>><<@inner>><<link_counter>><</inner>><</links>>",
      "<<*cookies>><<cookie>><<cookie_counter>><</cookies>><<*cookies>><<cooky>><</cookies>>",
      "<<#draft?>>a<<else #odd?>>b<<else ^url?>>c<<else>>d<</draft?>>",
      "<<#draft?>>a<<else #→even?>>b<</draft?>>",
      "<<→t>>",
      "<<→tag_counter>>",
      "<<*tags>><<→link_counter>><</tags>>",
      "<<@editor>><<→editor_counter>><</editor>>",
      "<<*links>><<→link>><</links>>",

      // Bound attributes of components.
      '<<stars :count=id>><<stars :count=3>><<stars :count="<<id>>">><<box :line_height="<<id>>px">>',
      "<<*tags>><<t.a :count=tag_counter :tag>><</tags>>",
      "<<stars :count=→di>>",
      "<<t.a :→nothing>>",
      "<<stars :→count=title>>",
      "<<t.a :→book>>",

      // Render tags.
      '<<render ui/button :label=title variant=primary :href="/a/<<id>>" aria-label=x>><<render ../ui/button label=a>>',
      '<<render ui/button label=a :variant=kind :aria_label=editor:name>><<render ui/button label=a :variant="pri<<id>>">>',
      "<<*books>><<render ui/row :book :size=book_counter :last=book_last? tone=calm>><</books>><<render ui/row :book last>>",
      "<<#url?>><<render ui/button :label=url>><</url?>><<^url?>><<else>><<render ui/button :label=url>><</url?>>",
      "<<#editor?>><<render ui/button :label=editor:name>><</editor?>><<render ui/button :label=anything>>",
      "<<render ui/link kind=a href=x>><<render ui/link kind=b :id>><<render ui/list :items=books>><<render ui/free a=1>>",
      "<<render ui/plain name=a>><<#editor?>><<render ui/product :product=editor>><</editor?>>",
      "<<render →ui/buton label=a>>",
      "<<render →../../up>>",
      "<<render ui/button :label=→titel>>",
      '<<render ui/button :label="a<<→titel>>">>',
      "<<render ui/button label=a →:label=title>>",
      "<<render →ui/button>>",
      "<<render ui/button label=a →herf=b>>",
      "<<render ui/button label=a →variant=loud>>",
      "<<render ui/button :→label=id>>",
      "<<render ui/button :→label=url>>",
      "<<render ui/button :→label=editor:name>>",
      "<<render ui/button →label>>",
      "<<render ui/row :book →size=3>>",
      '<<render ui/row :book :→size="a<<id>>">>',
      "<<*tags>><<render ui/row :→book=tag>><</tags>>",
      "<<render →ui/link kind=b>>",
      "<<render →ui/plain>>",

      "<<#draft?>><<render ui/button :label=url>><<render ui/button :label=either>><<stars :count=either>><</draft?>>",
      "<<#draft?>><<render ui/link kind=a :href=url>><<t.a :x=perhaps>><</draft?>>",
      "<<render ui/later text=a>><<render ui/empty>><<render ui/optional>>",
      '<<render ui/panel :header="<<t.a :x=markup>>">>',
      "<<#draft?>><<render ui/button :→label=id>><</draft?>>",
      "<<^url?>><<render ui/button :→label=url>><</url?>>",
      "<<*tags>><<#tag_first?>><<render ui/button :→label=tag_counter>><</tag_first?>><</tags>>",
      "<<render ui/button :→label=either>>",
      "<<t.a :x=→perhaps>>",
      "<<render ui/empty →a=1>>",

      // A partial with no presenter file.
      "<<render ui/badge :text=title>><<render ui/badge text=a new :note=id>><<render ui/badge text=a is-new>>",
      "<<render ui/either a=1>><<render ui/either first_name=1>><<render ui/reviews :reviews=books other=1>>",
      "<<render →ui/badge>>",
      "<<render ui/badge text=a →colour=b>>",
      "<<#render →ui/badge text=a>>b<</render>>",
      "<<render ui/blank →a=1>>",

      // Slots.
      "<<#draft?>><<#render ui/panel>><<#draft?>><<#slot header>>a<</slot>><</draft?>><</render>><</draft?>>",
      "<<#render ui/modal :title wide>><<title>><<#slot footer>><<id>><</slot>><</render>>",
      "<<#render ui/modal :title>>a<<#draft?>><<#slot footer>>b<</slot>><</draft?>><</render>>",
      "<<#render ui/panel>><<#draft?>><<#slot header>>a<</slot>><<else>><<#slot header>>b<</slot>><</draft?>><</render>>",
      "<<#slot side>><<title>><</slot>>",
      "<<#slot side>><<→titel>><</slot>>",
      "<<#render ui/modal :title>><<→titel>><</render>>",
      "<<#render →ui/modal :title>> <</render>>",
      "<<#render →ui/button label=a>>b<</render>>",
      "<<#render ui/modal :title>>a<<#slot →foot>>b<</slot>><</render>>",
      "<<#render ui/button>><<#slot →label>>b<</slot>><</render>>",
      "<<#render ui/panel>><<#draft?>><<#slot →header>>a<</slot>><</draft?>><</render>>",

      // What types do not show.
      "<<*books>><<book_counter>><</books>><<*people>><<name>><</people>>",
      "<<→field>>",
      "<<→book:title>>",
      "<<*→books>><<title>><</books>>",
      "<<over →a=1>>",
      "<<render ui/either a=1>><<render ui/either firstName=1>><<render ui/nested>><<render ui/nested a b c>>",
      "<<render →ui/either>>",
      "<<render →ui/nested a b>>",
      "<<render ui/named title=a>><<render ui/named title=a :size=id>><<render ui/typed title=a extra=b :id>>",
      "<<*people>><<render ui/product :product=person>><</people>>",
      "<<render →ui/product>>",
      "<<render ui/product :→product=id>>",
      "<<render →ui/named size=1>>",
      "<<render →ui/typed extra=b :id>>",
      "<<render ui/typed :→title=id extra=b :id>>",
      "<<render ui/anything a=1>><<render ui/anything>>",
    ],
  },
  props: {
    presenter: "export type Props = { title: string; isNew?: boolean; tags: { name: string }[]; reviews: number[] };",
    agreed: [
      "<<title>><<#new?>><</new?>><<*tags>><<name>><</tags>><<t.a :title>><<*reviews>><<stars>><</reviews>>",
      "<<→titel>>",
      "<<*tags>><<→title>><</tags>>",
      "<<*reviews>><<→other>><</reviews>>",
    ],
  },
  layouts: {
    presenter: "export type Props = { title?: string };",
    agreed: ["<<title>><<content>><<#content.side?>><<content.side>><</content.side?>>", "<<→titel>>"],
  },
  constant: { presenter: lists(" as const"), agreed: [...WITH_LISTS, ...LEFT_OUT_OF_LISTS] },
  widened: { presenter: lists(""), agreed: [...WITH_LISTS, ...LEFT_OUT_OF_LISTS] },
  anything: { presenter: "export type Props = any;", agreed: ["<<a>><<*b>><<c>><</b>>"] },
  helpers: {
    presenter: `import { Presenter, t, withHelpers } from "lectern";
export default class extends withHelpers(Presenter, { t }) { count() { return 1; } }`,
    agreed: ["<<t.files :count name=a>>", "<<→t>>"],
  },
  nested: {
    presenter: `import { presents } from "lectern/present";
type Post = { state: "open" | "shut"; size: [number, number]; tags: { kind: "a" }[] };
class Row extends Presenter<{ row: string }> { text() { return 1; } }
class Entry extends Presenter<{ entry: Post }> { text() { return 1; } }
class Line extends Presenter<{ line: string; lineCounter: number; id: number }> { text() { return 1; } }
class Mark extends Presenter<{ mark: string; id: string }> { text() { return 1; } }
class Note extends Presenter<{ owner: { name: string } }> { text() { return 1; } }
class Model extends presents<Post>("post") { text() { return 1; } }
${presenter(
  `static presenters = { row: Row, entry: Entry, other: Row, model: Model, bad: () => Model, line: Line, mark: Mark, note: Note };
  lines() { return ["a"]; }
  marks() { return ["a"]; }
  notes() { return [{ name: "a" }]; }
  rows() { return [1]; }
  row(): string | null { return null; }
  entries() { return [{ state: "open", size: [1, 2], tags: [{ kind: "a" }] }]; }
  entry() { return { state: 1 }; }
  models() { return this.entries(); }
  model() { return new Model({}); }
  bad() { return 1; }
  others() { return ["a"]; }`,
  "{ id: number; owner: { name: string } }",
)}`,
    agreed: [
      "<<row:text>><<*entries>><<text>><</entries>><<*models>><<text>><</models>><<model:text>>",
      "<<*rows>><<row_counter>><</rows>>",
      "<<*→rows>><<text>><</rows>>",
      "<<→entry:text>>",
      "<<→bad:text>>",
      "<<*→others>><<text>><</others>>",
      "<<*lines>><<text>><</lines>>",
      "<<*→marks>><<text>><</marks>>",
      "<<*→notes>><<text>><</notes>>",
    ],
  },
  ...SAVED_GROUPS,
};
