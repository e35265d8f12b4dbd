// Blocks whose presenter is not known when compiling. Their tags are looked up, and checked, as they render.
import { invalidPresenter, scalarHint, unknownComponent } from "../../diagnostics/catalogue/binding.js";
import { LecternError } from "../../diagnostics/errors.js";
import { isPresenter } from "../../shapes/brand.js";
import { candidates } from "../../shapes/names.js";
import { classOf, shapeOfClass, shapeOfObject } from "../../shapes/reflect.js";
import { explainMissing, type Resolved, resolve, type Usage } from "../../shapes/resolve.js";
import type { PresenterClass } from "../../shapes/shape.js";
import { declared } from "../../shapes/statics.js";
import { nestProps } from "../blocks.js";
import type { Writer } from "../writer.js";
import { type ItemKind, kindOfItem } from "./items.js";
import { makerOf } from "./maker.js";

type Members = Record<string, unknown>;

/** The names that go with a block. */
export interface BlockNames {
  /** The keys under which its presenter may be declared. */
  readonly keys: readonly string[];
  /** The prop that holds the item, and for a collection the one that holds its position. */
  readonly item: string;
  readonly counter?: string | undefined;
}

/** The presenter of one pass through a block. */
export class DynamicScope {
  #props: object | undefined;
  #keys: string[] | undefined;

  constructor(
    readonly presenter: object,
    readonly kind: ItemKind,
    /** The nearest enclosing scope, if that is dynamic too. */
    readonly outer: DynamicScope | undefined,
    private readonly inheritedProps: () => object,
  ) {}

  /** Made on demand: few such blocks have a presenter inside them. */
  get props(): object {
    this.#props ??= (this.kind === "class" && (this.presenter as { props?: object }).props) || this.inheritedProps();
    return this.#props;
  }

  /** The own enumerable keys of a plain object, as they were when first asked for. */
  get keys(): readonly string[] {
    this.#keys ??= Object.keys(this.presenter);
    return this.#keys;
  }

  setup(): unknown {
    return this.kind === "class" ? (this.presenter as { setup?(): unknown }).setup?.() : undefined;
  }

  /** The class that this presenter or an enclosing dynamic one declares for a block. */
  declares(keys: readonly string[]): PresenterClass | undefined {
    const owner = this.kind === "class" ? classOf(this.presenter) : undefined;
    for (const key of owner ? keys : []) {
      const found = declared(owner as PresenterClass, key);
      if (found === null) throw new LecternError(invalidPresenter((owner as PresenterClass).name, key));
      if (found) return found;
    }
    return this.outer?.declares(keys);
  }
}

/** The scope of a template that has no presenter but its props. */
export function rootScope(presenter: object): DynamicScope {
  return new DynamicScope(presenter, isPresenter(presenter) ? "class" : "object", undefined, () => presenter);
}

/** Opens a block on an item. `parent` is a dynamic scope, or the props of a known one. */
export function openScope(
  item: unknown,
  count: number,
  writer: Writer,
  names: BlockNames,
  parent: object,
  fallback?: PresenterClass,
): DynamicScope {
  const outer = parent instanceof DynamicScope ? parent : undefined;
  const props = (): object => nestProps(outer ? outer.props : parent, names.item, item, names.counter, count);
  const owner = outer?.declares(names.keys) ?? fallback;
  if (owner) {
    const presenter = item instanceof owner ? item : new (makerOf(owner, names.item).Class)(props(), writer.context);
    return new DynamicScope(presenter, "class", outer, props);
  }
  const kind = kindOfItem(item, names.item);
  const presenter = kind === "scalar" ? nestProps({}, names.item, item, names.counter, count) : (item as object);
  return new DynamicScope(presenter, kind, outer, props);
}

/** What `Lookup.find` gives for a name that the presenter lacks. */
export const MISSING = /* @__PURE__ */ Symbol("missing");

/** One tag of a dynamic block. */
export class Lookup {
  readonly #members: readonly string[];
  readonly #bare: boolean;
  #lastIndex = 0;
  readonly #byClass = new WeakMap<object, Resolved | null>();

  /** `conditional` is whether a key that a plain object lacks counts as false. */
  constructor(
    readonly usage: Usage,
    readonly conditional: boolean,
  ) {
    // V8 finds a string that has been a key without hashing it again.
    this.#members = Object.keys(
      Object.fromEntries(candidates(usage.name, usage.predicate).map((name) => [name, true])),
    );
    this.#bare = usage.identifier === undefined && usage.attributes.length === 0;
  }

  get(scope: DynamicScope): unknown {
    const value = this.find(scope);
    if (value !== MISSING) return value;
    if (this.conditional && scope.kind === "object") return false;
    const { presenter, kind } = scope;
    if (kind === "scalar") {
      throw new LecternError(unknownComponent("A scalar", this.usage.name, scalarHint(Object.keys(presenter))));
    }
    const owner = kind === "class" ? classOf(presenter) : undefined;
    throw new LecternError(
      explainMissing(owner ? shapeOfClass(owner, presenter) : shapeOfObject(presenter), this.usage),
    );
  }

  find(scope: DynamicScope): unknown {
    const { presenter, kind } = scope;
    if (kind === "class") {
      const resolved = this.#inClass(presenter.constructor as PresenterClass);
      return resolved ? invoke(presenter as Members, resolved) : MISSING;
    }
    const member = this.#inObject(scope);
    if (member === undefined) return MISSING;
    const value = (presenter as Members)[member];
    if (this.#bare && typeof value !== "function") return value;
    return invoke(presenter as Members, resolve(shapeOfObject(presenter), this.usage) as Resolved);
  }

  isIn(scope: DynamicScope): boolean {
    const { presenter, kind } = scope;
    if (kind === "class") return this.#inClass(presenter.constructor as PresenterClass) !== null;
    if (kind === "scalar" && !this.#bare) return false;
    return this.#inObject(scope) !== undefined;
  }

  /** Items tend to be alike, and to look where the last had the key takes a fraction of the time of asking. */
  #inObject({ presenter, keys }: DynamicScope): string | undefined {
    for (const member of this.#members) {
      if (keys[this.#lastIndex] === member) return member;
      if (!Object.hasOwn(presenter, member) || !Object.prototype.propertyIsEnumerable.call(presenter, member)) continue;
      this.#lastIndex = Math.max(keys.indexOf(member), 0);
      return member;
    }
    return undefined;
  }

  #inClass(owner: PresenterClass): Resolved | null {
    let resolved = this.#byClass.get(owner);
    if (resolved === undefined) {
      resolved = resolve(shapeOfClass(owner), this.usage) ?? null;
      this.#byClass.set(owner, resolved);
    }
    return resolved;
  }
}

function invoke(presenter: Members, { member, parameters, mismatches: [mismatch] }: Resolved): unknown {
  if (mismatch) throw new LecternError(mismatch.problem);
  if (!parameters) return presenter[member];
  const values = parameters.map((value) => (typeof value === "object" ? Object.fromEntries(value) : value));
  return (presenter[member] as (...values: unknown[]) => unknown)(...values);
}
