// The groups of cases.ts whose presenters hide something from their types, so that the editor reads the saved files.
import { presenter } from "./project.js";

export const SAVED_GROUPS = {
  inherited: {
    presenter: `import { Presenter, type Presenters } from "lectern";
const NAMES = ["a"];
export class Row { own() { return 1; } }
class Cell { text() { return 1; } }
class Card extends Presenter<{ a: string; b: string }> {
  static exposes = ["a"];
  static shared = ["a", "mark"];
  mark() { return 1; }
  unshared() { return 1; }
  parts() { return [{ x: 1 }]; }
}
class Base extends Presenter<{ a: string; b: string; c: string }> {
  static exposes = [...NAMES];
  static shared = ["a"];
  static presenters: Presenters = { row: Row };
  inheritedField = 1;
}
export default class Own extends Base {
  static exposes = ["b"];
  static presenters = { cell: Cell };
  constructor(props: Base["props"], readonly parameter = 1) { super(props); }
  accessor automatic = 1;
  arrow = () => 1;
  rows() { return [1]; }
  cells() { return [1]; }
  card() { return new Card({ a: "", b: "" }); }
}`,
    agreed: [
      "<<a>><<b>><<automatic>><<*rows>><<own>><<a>><</rows>><<*cells>><<text>><</cells>>",
      "<<@card>><<a>><<*parts>><<x>><<mark>><<a>><</parts>><</card>>",
      "<<→c>>",
      "<<→inherited_field>>",
      "<<→parameter>>",
      "<<→arrow>>",
      "<<*rows>><<→b>><</rows>>",
      "<<*rows>><<→nothing>><</rows>>",
      "<<card:→b>>",
      "<<@card>><<*parts>><<→unshared>><</parts>><</card>>",
      "<<@card>><<*parts>><<→y>><</parts>><</card>>",
    ],
  },
  untyped: {
    extension: "js",
    presenter: `import { Presenter } from "lectern";
export default class Own extends Presenter {
  static exposes = ["title"];
  constructor(props) { super(props); this.field = 1; }
  box({ width, height = "1" }) { return width + height; }
  icon(name, { size }) { return name + size; }
  word(key) { return key; }
  free({ ...rest }) { return String(rest); }
}`,
    agreed: [
      "<<title>><<box width=1>><<box width=1 height=2>><<icon.a size=1>><<word.a>><<free a=1>>",
      "<<→titel>>",
      "<<→field>>",
      "<<→box>>",
      "<<box width=1 →depth=1>>",
      "<<→icon size=1>>",
      "<<→icon.a>>",
      "<<icon.a size=1 →colour=b>>",
      "<<→word>>",
      "<<word.a →b=1>>",
    ],
  },
  overloaded: {
    presenter: presenter(`size(name: "s"): string;
  size(name: "m"): number;
  size(name: "s" | "m"): string | number { return name; }
  box(options: { a: string }): string;
  box(options: { a: string; b: string }): string;
  box({ a, b }: { a: string; b?: string }) { return a + b; }`),
    agreed: [
      "<<size.s>><<size.m>><<box a=1>><<box a=1 b=2>>",
      "<<→size>>",
      "<<→size.l>>",
      "<<→box b=1>>",
      "<<→box.x a=1>>",
    ],
  },
  unusable: {
    presenter: presenter(`whole(options: { a?: string } = {}) { return options.a; }
  second(name: string, options: { a?: string } = {}) { return name + options.a; }
  two(a: string, b: string) { return a + b; }
  set written(_: string) {}
  perhaps?(): string;
  data(): { text: string | (() => string) } { return { text: "" }; }`),
    agreed: [
      "<<whole>><<second.a>>",
      "<<whole →a=1>>",
      "<<second.a →a=1>>",
      "<<→two.a>>",
      "<<→written>>",
      "<<→perhaps>>",
      "<<data:→text>>",
    ],
  },
  annotated: {
    presenter: `class Hidden { own() { return 1; } static shared = ["own"]; items() { return [{ a: 1 }]; } }
class Cell { text() { return 1; } }
export { Cell as Exported };
export class Row { own() { return 1; } field = 1; }
${presenter(`static presenters: import("lectern").Presenters = { row: Row, cell: () => Cell, hidden: Hidden };
  rows() { return [1]; }
  cell() { return 1; }
  hidden() { return 1; }
  links() { return [{ href: "/" }]; }
  reviews() { return [1]; }`)}`,
    agreed: [
      "<<*rows>><<own>><</rows>><<cell:text>><<*links>><<href>><</links>><<*reviews>><<stars>><</reviews>>",
      "<<@hidden>><<*items>><<own>><<a>><</items>><</hidden>>",
      "<<*rows>><<→nothing>><</rows>>",
      "<<*rows>><<→field>><</rows>>",
      "<<cell:→nothing>>",
      "<<*links>><<→nothing>><</links>>",
      "<<*reviews>><<→nothing>><</reviews>>",
    ],
    missed: ["<<hidden:→nothing>>"],
  },
};
