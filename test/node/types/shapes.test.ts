import { validate } from "lectern";
import { shapeOf } from "lectern/node";
import { describe, expect, it } from "vitest";
import { project } from "./project.js";

const { path } = project({
  "tsconfig.json": { compilerOptions: { strict: true, module: "nodenext", target: "esnext", noUnusedLocals: true } },
  "members.ts": `
    import { Presenter } from "lectern";
    enum Tone { Calm = "calm", Loud = "loud" }
    class Base extends Presenter { protected guarded() { return 1; } protected opened() { return 1; } inherited() { return 1; } }
    export default class Page extends Base {
      field = 1;
      arrow = () => 1;
      accessor auto = 1;
      constructor(public given: string) { super(); }
      private secret() { return 1; }
      private get hidden() { return 1; }
      #hard() { return 1; }
      _under() { return this.#hard(); }
      override opened() { return 2; }
      set only(value: string) {}
      get half() { return 1; }
      private set half(value: number) {}
      static shared() { return 1; }
      cacheKey() { return "k"; }
      "odd?"() { return true; }
      maybe(name?: string) { return name; }
      bound(this: Page, name: string) { return name; }
      size(size: "s" | "m") { return size; }
      tone(tone: Tone) { return tone; }
      loose(size: "s" | (string & {})) { return size; }
      either(size: "auto" | number) { return size; }
      generic<K extends "a" | "b">(key: K) { return key; }
      count(n: number) { return n; }
      bag(options: { a: string }) { return options.a; }
      box({ kind, note, rows = 2 }: { kind: "x" | "y"; note?: string; rows?: number }) { return [kind, note, rows]; }
      renamed({ "data-id": id, lineHeight: height }: Record<string, string>) { return id + height; }
      rest({ a, ...others }: { a?: string; dir?: "ltr" | "rtl" }) { return a ?? others.dir; }
      second(a: string, b: string) { return a + b; }
      spare(a: string, b?: number) { return a + b; }
      over(): string;
      over(key: string): string;
      over(key?: string) { return key ?? ""; }
    }`,
  "values.ts": `
    import { Presenter, type Html, attrs, html, json } from "lectern";
    class Model { name = "m"; destroy() {} }
    class Money { toString() { return "1"; } }
    class Row extends Presenter { cell() { return 1; } private secret() { return 1; } row() { return this.secret(); } }
    class Head extends Presenter { cell() { return 2; } }
    interface Tree { label: string; children: Tree[]; link(options: { rel?: "me" }): string; click?: () => void }
    interface Growing<T> { value: T; deeper: Growing<T[]> }
    type Nested = string | Nested[];
    export default class Page<T extends { id: number }> extends Presenter<{ things: T[] }> {
      markup() { return html\`<b></b>\`; }
      date() { return new Date(); }
      address() { return new URL("https://example.com"); }
      money() { return new Money(); }
      error() { return new Error("x"); }
      data() { return json({}); }
      attributes() { return attrs({}); }
      nested(): Nested { return []; }
      async late() { return 1n; }
      anything(): any { return 1; }
      model() { return new Model(); }
      object() { return { a: 1, inner: { b: 2 } }; }
      callback() { return () => 1; }
      map() { return new Map<string, string>(); }
      mixed(): string | { a: 1 } { return ""; }
      text() { return "abc"; }
      tags(): readonly string[] | null { return null; }
      models() { return [new Model()]; }
      things() { return this.props.things; }
      rows() { return new Set([new Row()]); }
      cells(): (Row | Head)[] { return []; }
      async promises() { return [Promise.resolve({ a: 1 })]; }
      async *streamed() { yield { a: 1 }; }
      *generated() { yield { a: 1 }; return "done"; }
      values() { return new Map<string, { a: 1 }>().values(); }
      events(): ({ kind: "a"; x: string } | { kind: "b"; y: string })[] { return []; }
      records(): Record<string, string>[] { return []; }
      tree(): Tree | undefined { return undefined; }
      growing() { return {} as Growing<string>; }
      form() { return (inner: (form: { action: string }) => Html) => inner({ action: "/" }); }
    }`,
  "statics.ts": `
    import { Presenter, type Presenters } from "lectern";
    class A extends Presenter { static presenters = { b: () => B }; a() { return 1; } b() { return 1; } }
    class B extends Presenter { static presenters = { a: A, b: B }; a() { return 1; } b() { return 1; } onlyB() { return 1; } }
    const COMMON = ["one"];
    class Narrow extends Presenter { static components = [...COMMON, "two"]; one() {} two() {} three() {} }
    class Narrower extends Narrow { four() {} }
    class Base extends Presenter { static presenters: Presenters = { a: A, item: A }; }
    export default class Page extends Base {
      static presenters: Presenters = { item: Narrower, wrong: 1 as never };
      a() { return 1; }
      items() { return [1]; }
      wrong() { return 1; }
    }`,
  "factories.ts": `
    import { Presenter } from "lectern";
    type Class<T = object> = new (...parameters: any[]) => T;
    class Owner extends Presenter { name() { return 1; } }
    class Product { title = ""; price = 1; }
    const stamped = <B extends Class>(Base: B) => class extends Base { stamp() { return 1; } mixedField = 1; };
    declare function helped<B extends Class, H>(Base: B, helpers: H): B & Class<H>;
    declare class Holder<M> extends Presenter { readonly model: M; }
    declare function exposing<M>(): Class<Holder<M> & { readonly [K in keyof M]: M[K] } & { owner: object }> & { presenters: { owner: typeof Owner } };
    function asset(name: string, { size = "m" } = {}) { return name + size; }
    export default class Page extends stamped(helped(exposing<Product>(), { asset, year: 2000 })) {}`,
  "documented.js": `
    import { Presenter } from "lectern";
    export default class Page extends Presenter {
      constructor() { super(); this.field = 1; }
      /** @private */
      secret() { return 1; }
      /** @param {"s" | "m"} [size] */
      size(size) { return size; }
      /** @param {{ a: string, b?: string }} options */
      box({ a, b }) { return a + b; }
      plain(name) { return name; }
      /** @returns {{ a: number }[]} */
      items() { return []; }
    }`,
});

const TABLES = {
  "members.ts": {
    "": [
      "<<inherited>><<opened>><<auto>><<half>><<#odd?>><</odd?>>",
      "<<maybe>><<maybe.x>><<bound.x>><<spare.x>><<over>><<over.x>>",
      "<<size.s>><<tone.calm>><<loose.any>><<either.auto>><<generic.a>>",
      "<<box kind=x>><<box kind=y note=n>><<renamed data-id=1 line_height=2>><<rest dir=ltr other=1>>",
    ],
    "not-a-component": "secret hidden guarded field arrow given _under only cacheKey props toString"
      .split(" ")
      .map((name) => `<<${name}>>`),
    "unknown-component": ["<<hard>>", "<<shared>>"],
    "wrong-choice": [
      "<<size.l>>",
      "<<tone.Calm>>",
      "<<either.1>>",
      "<<generic.c>>",
      "<<box kind=z>>",
      "<<rest dir=up>>",
    ],
    "not-a-string": ["<<count.1>>", "<<bag.x>>", "<<box kind=x rows=3>>"],
    "missing-identifier": ["<<size>>", "<<bound>>"],
    "missing-attribute": ["<<box>>"],
    "unsupported-signature": ["<<second.x>>"],
  },
  "values.ts": {
    "": [
      "<<markup>><<date>><<address>><<money>><<error>><<nested>><<late>><<anything>><<tags>>",
      '<p <<attributes>> data-x="<<data>>"></p><script>f(<<object>>)</script>',
      "<<object:inner:b>><<date:date>><<form:action>>",
      "<<*tags>><<tag>><<tag_counter>><</tags>><<*things>><<id>><</things>>",
      "<<*rows>><<row>><</rows>><<*cells>><<cell>><</cells>>",
      ...["promises", "streamed", "generated", "values"].map((name) => `<<*${name}>><<a>><</${name}>>`),
      "<<*events>><<kind>><<#x?>><<x>><</x?>><</events>>",
      "<<@tree>><<*children>><<*children>><<label>><<link rel=me>><</children>><</children>><</tree>>",
      "<<growing:deeper:deeper:deeper:value>>",
    ],
    "unprintable-type": ["model", "object", "callback", "map", "mixed", "models", "streamed"].map(
      (name) => `<<${name}>>`,
    ),
    "not-a-collection": ["<<*text>><</text>>", "<<*object>><</object>>"],
    "item-needs-presenter": ["<<*models>><<name>><</models>>", "<<model:destroy>>", "<<map:size>>"],
    "unknown-component": ["<<object:inner:c>>", "<<form:method>>", "<<*generated>><<b>><</generated>>"],
    "not-a-component": ["<<*rows>><<secret>><</rows>>", "<<*cells>><<row>><</cells>>", "<<tree:click>>"],
    "unchecked-block": ["<<anything:a>>", "<<*records>><<a>><</records>>", "<<mixed:a>>"],
    "wrong-choice": ["<<tree:link rel=you>>"],
  },
  "statics.ts": {
    "": ["<<a:b:b:a:b:onlyB>>", "<<*items>><<one>><<two>><</items>>"],
    "unknown-component": ["<<a:b:a:onlyB>>"],
    "not-a-component": ["<<*items>><<three>><</items>>", "<<*items>><<four>><</items>>"],
    "invalid-presenter": ["<<wrong:x>>"],
  },
  "factories.ts": {
    "": ["<<stamp>><<title>><<price>><<year>><<asset.logo size=s>><<owner:name>>"],
    "not-a-component": ["<<model>>", "<<mixedField>>"],
    "unexpected-identifier": ["<<title.x>>"],
    "missing-identifier": ["<<asset>>"],
  },
  "documented.js": {
    "": ["<<size>><<size.s>><<box a=1>><<plain.x>><<*items>><<a>><</items>>"],
    "not-a-component": ["<<secret>>", "<<field>>"],
    "wrong-choice": ["<<size.l>>"],
    "missing-attribute": ["<<box b=1>>"],
    "missing-identifier": ["<<plain>>"],
  },
};

describe.each(Object.entries(TABLES))("%s", (file, table) => {
  let shape;
  const rows = Object.entries(table).flatMap(([code, sources]) => sources.map((source) => [source, code]));
  it.each(rows)("%s %s", (source, code) => {
    shape ??= shapeOf(path(file));
    expect(validate(source, shape).map((found) => found.code)).toEqual(code ? [code] : []);
  });
});
