// Builds shapes from the facts that were read from types.
import { isDeepStrictEqual } from "node:util";
import { reasonByName } from "../../shapes/names.js";
import {
  type Component,
  type FillerType,
  lazyTable,
  makeShape,
  type Shape,
  UNKNOWN_SHAPE,
  type ValueType,
} from "../../shapes/shape.js";
import type { Case, ClassFacts, Later, Member, MemberFacts, Value } from "./facts.js";

const SCALAR_SHAPE = /* @__PURE__ */ makeShape("A scalar", "scalar");
const UNREAD: Value = { text: "unknown", cases: [{ kind: "unknown", prints: true }] };

// The compiler knows shapes alone. The checks between files go back from them to the facts.
const classesBehind = new WeakMap<Shape, readonly ClassFacts[]>();

export const classesOf = (shape: Shape): readonly ClassFacts[] => classesBehind.get(shape) ?? [];
export const membersOf = (component: Component): readonly Member[] =>
  component instanceof ComponentOfMembers ? component.members : [];
export const valueBehind = (type: ValueType | undefined): Value | undefined =>
  type instanceof TypeOfValue ? type.value : undefined;

const shapes = new WeakMap<ClassFacts, Shape>();

/** The shape of a class or, given several, what all of them offer. */
export function shapeOfFacts(classes: readonly [ClassFacts, ...ClassFacts[]]): Shape {
  if (classes.length > 1) return makeClassShape(classes);
  const shape = shapes.get(classes[0]) ?? makeClassShape(classes);
  shapes.set(classes[0], shape);
  return shape;
}

function makeClassShape(classes: readonly [ClassFacts, ...ClassFacts[]]): Shape {
  const [{ presenters }] = classes;
  const nested = lazyTable(
    () => presenters.keys(),
    (key) => {
      const entry = presenters.get(key);
      const facts = entry?.();
      return facts ? shapeOfFacts([facts]) : entry && null;
    },
  );
  const shared = classes[0].shared.filter((member) => classes.every((one) => one.shared.includes(member)));
  const name = [...new Set(classes.map((one) => one.name))].join(" | ");
  const shape = makeShape(name, "class", { ...tablesOf(classes.map(offered), "class"), presenters: nested, shared });
  classesBehind.set(shape, classes);
  return shape;
}

/** A method or a getter hides an exposed prop of the same name, and a field does not. */
function offered({ members, listed, exposed }: ClassFacts): MemberFacts {
  const unlisted: Member = { refused: "not in static components" };
  const own = [...members].map(
    ([name, one]) => [name, !listed || one.refused || listed.includes(name) ? one : unlisted] as const,
  );
  return new Map([...exposed, ...own.filter(([name, one]) => !(one.field && exposed.has(name)))]);
}

/** The shape of a view whose presenter file exports only the type `Props`. Types may allow any key, or none. */
export function shapeOfProps(props: Later<Value>, name: string): Shape {
  const { shape } = valueType([props], true);
  if (shape !== "model" && shape.kind === "object")
    return makeShape(name, "object", { components: shape.components, refused: shape.refused });
  return props()?.cases.every((one) => one.kind === "unknown" && one.empty) ? makeShape(name, "object") : UNKNOWN_SHAPE;
}

/** A key that only some plain objects have is like an optional one. A method must be there in every case. */
function tablesOf(cases: readonly MemberFacts[], kind: "class" | "object"): Pick<Shape, "components" | "refused"> {
  const found = (name: string): Member[] =>
    cases.map((members) => members.get(name)).filter((member) => member !== undefined);
  const names = (): string[] => [...new Set(cases.flatMap((members) => [...members.keys()]))];

  function refusal(name: string): string | undefined {
    const members = found(name);
    const [first] = members;
    if (!first) return kind === "class" ? reasonByName(name) : undefined;
    const reason = members.find(({ refused }) => refused)?.refused;
    if (reason) return reason;
    if (members.length < cases.length && (kind === "class" || first.signature)) return "missing from part of the union";
    const alike = members.every(({ signature }) => isDeepStrictEqual(signature, first.signature));
    return alike ? undefined : "called differently in each part of the union";
  }

  function component(name: string): Component | undefined {
    const members = found(name);
    return members.length === 0 || refusal(name) ? undefined : new ComponentOfMembers(members);
  }

  return {
    components: lazyTable(() => names().filter((name) => !refusal(name)), component),
    refused: { keys: () => names().filter(refusal), get: refusal },
  };
}

/** `members` has the member of each part of a union. */
class ComponentOfMembers implements Component {
  readonly signature: Component["signature"];
  readonly exposed: Component["exposed"];
  readonly variant: Component["variant"];

  constructor(readonly members: readonly Member[]) {
    const [first, ...others] = members;
    this.signature = first?.signature;
    this.exposed = first?.exposed;
    this.variant = others.every(({ variant }) => isDeepStrictEqual(variant, first?.variant))
      ? first?.variant
      : undefined;
  }

  get returns(): ValueType {
    return valueType(this.members.map(({ returns }) => returns));
  }
}

export function merged(values: readonly (Later<Value> | undefined)[]): Value {
  if (values.length === 1) return values[0]?.() ?? UNREAD;
  const all = [...new Set(values.map((value) => value?.() ?? UNREAD))];
  return {
    text: [...new Set(all.map(({ text }) => text))].join(" | "),
    cases: all.flatMap(({ cases }) => cases),
    nullish: all.flatMap(({ nullish = [] }) => nullish),
  };
}

function valueType(values: readonly (Later<Value> | undefined)[], isItem = false): ValueType {
  return new TypeOfValue(merged(values), isItem);
}

class TypeOfValue implements ValueType {
  readonly text: string;
  readonly iterable: boolean;

  constructor(
    readonly value: Value,
    private readonly isItem: boolean,
  ) {
    this.text = value.text;
    this.iterable = value.cases.every((one) => one.items || (one.kind === "unknown" && one.prints));
  }

  get printable(): boolean {
    return isPrintable(this.value.cases, 0);
  }

  get items(): ValueType | undefined {
    const items = this.value.cases.map((one) => one.items);
    return items.some(Boolean) ? valueType(items, true) : undefined;
  }

  get shape(): Shape | "model" {
    // Only a context's own value can wrap its block.
    const opened = this.value.cases.flatMap((one) =>
      one.kind === "function" && !this.isItem ? merged([one.passes]).cases : [one],
    );
    return shapeOfCases(opened, this.text);
  }

  get filler(): FillerType {
    return fillerType(this.value);
  }
}

function fillerType({ text, cases }: Value): FillerType {
  const isList = ({ items, prints }: Case): boolean => items !== undefined && prints === "items";
  const items = merged(cases.filter(isList).map((one) => one.items));
  const all = [...cases.filter((one) => !isList(one)), ...items.cases];
  const values = all.filter(({ kind }) => kind !== "function");
  const unknown = cases.some(({ kind }) => kind === "unknown");
  return {
    list: unknown || cases.some(isList),
    single: !cases.every(isList),
    edits: values.length < all.length,
    values:
      values.length > 0
        ? valueType([() => ({ text: cases.every(isList) ? items.text : text, cases: values })], true)
        : undefined,
  };
}

/** A list's type may hold itself. */
const MOST_LIST_DEPTH = 5;

function isPrintable(cases: readonly Case[], depth: number): boolean {
  return cases.every(({ prints, items }) =>
    prints === "items" ? depth === MOST_LIST_DEPTH || isPrintable(merged([items]).cases, depth + 1) : prints,
  );
}

const LONGEST_NAME = 60;

function shapeOfCases(cases: readonly Case[], text: string): Shape | "model" {
  if (cases.some(({ kind }) => kind === "model" || kind === "function")) return "model";
  if (cases.length === 0) return UNKNOWN_SHAPE;
  if (cases.every(({ kind }) => kind === "scalar")) return SCALAR_SHAPE;

  const objects = cases.map((one) => (one.kind === "object" ? one.members() : undefined));
  if (objects.every((members) => members !== undefined)) {
    const name = text.replace(/ \| (?:null|undefined)\b/g, "");
    return makeShape(name.length > LONGEST_NAME ? "The object" : name, "object", tablesOf(objects, "object"));
  }

  const [first, ...others] = cases.map((one) => (one.kind === "class" ? one.owner() : undefined));
  const isAlike = (other: ClassFacts | undefined): other is ClassFacts =>
    other?.faults.length === 0 && isDeepStrictEqual(other.presenters, first?.presenters);
  return isAlike(first) && others.every(isAlike) ? shapeOfFacts([first, ...others]) : UNKNOWN_SHAPE;
}
