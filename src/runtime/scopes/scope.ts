// Defines how a scope is entered: which class presents a block, with which props, and when its `setup` runs.
import { invalidPresenter } from "../../diagnostics/catalogue/binding.js";
import { LecternError } from "../../diagnostics/errors.js";
import type { PresenterClass } from "../../shapes/shape.js";
import { declared } from "../../shapes/statics.js";
import { nestProps } from "../blocks.js";
import { isPromise, type Writer } from "../writer.js";
import type { Members, MemberUse } from "./members.js";
import { construct, setUp } from "./presenters.js";

/** A `model` is an instance of any class that is not a `Presenter`. Its members are never components. */
export type ItemKind = "class" | "object" | "scalar" | "model";

/** What the compiler knows about the scope of a template or of one block. It is plain data. */
export interface ScopePlan {
  /** The keys under which its presenter may be declared: the tag's name, then each of its singulars. */
  readonly keys: readonly string[];
  /** The prop for the item or the value. A subclass may declare a presenter under another singular, and so change it. */
  readonly item: string;
  /** The key of its presenter in the `presenters` option or the views folder, if it has one there. */
  readonly outside?: string | undefined;
  /** What the types say that each value is, if no presenter is declared. */
  readonly expects?: ItemKind | undefined;
  /** The members that its tags use. It is missing if they are looked up during the render. */
  readonly members?: readonly MemberUse[] | undefined;
  /** Whether an item may be a model, because the block passes it on or uses its position. */
  readonly anyItem?: boolean | undefined;
  /** Whether a tag asks if the item is the last. */
  readonly readsLast?: boolean | undefined;
  /** Another singular under which tags find a scalar. */
  readonly alias?: string | undefined;
}

/** The step that prints the inside of a block. It reads components from `target`, which is `scope.target`. */
export type Body = (value: unknown, out: string, writer: Writer, target: object, scope: Scope) => string;

/** One pass through a template or a block. */
export class Scope {
  /** The own enumerable keys of a plain object, once a lookup has asked for them. */
  keys: string[] | undefined = undefined;
  private inherited: object | undefined = undefined;

  constructor(
    readonly presenter: object,
    /** The presenter's class. A plain object and a scalar have none. */
    readonly owner: PresenterClass | undefined,
    /** Where tags read their components: the presenter, unless it needs an adapter. */
    readonly target: object,
    readonly kind: ItemKind,
    readonly outer?: Scope,
    /** The block that this pass belongs to. The scope of a template has none. */
    readonly opening?: Opening,
    readonly item?: unknown,
    /** The item's position in its list, from 1, or 0 for a single value. */
    readonly count?: number,
  ) {}

  /** The props that nested presenters inherit. */
  get props(): object {
    const { presenter, owner, opening, outer } = this;
    this.inherited ??=
      (owner && (presenter as { props?: object }).props) ??
      opening?.propsFor(this.item, this.count as number) ??
      outer?.props ??
      (owner ? {} : presenter);
    return this.inherited;
  }
}

/** The class of a block's presenter, and the names under which it gets an item. */
interface PresenterChoice {
  readonly Class?: PresenterClass;
  readonly item: string;
  readonly counter: string;
  /** The cached result of `plannedClass`. */
  isPlanned?: boolean | undefined;
}

/** Returns the scope of an item for which no class is declared. */
export type OpenItem = (opening: Opening, item: unknown, count: number) => Scope;

/** A `ScopePlan`, with what renders have learned about the classes that they met. */
export class ScopeMaker {
  readonly #choices = new WeakMap<PresenterClass, PresenterChoice | null>();
  readonly #fallback: PresenterChoice;
  #lastOwner: PresenterClass | undefined;
  #lastChoice: PresenterChoice | null | undefined;

  /** `members` and `openItem` are arguments so that a bundle can omit them if it needs neither. */
  constructor(
    readonly plan: ScopePlan,
    readonly members?: Members,
    outside?: PresenterClass,
    readonly openItem?: OpenItem,
  ) {
    this.#fallback = this.#choice(outside, plan.outside);
  }

  /** Uses the nearest enclosing presenter that declares a class. It asks the instance's class, not the compiled one. */
  choose(scope: Scope | undefined): PresenterChoice {
    if (!scope) return this.#fallback;
    const { owner } = scope;
    // A block nearly always meets the same class again, and a comparison is quicker than the map.
    if (owner && owner !== this.#lastOwner) {
      if (!this.#choices.has(owner)) this.#choices.set(owner, this.#declaredBy(owner));
      this.#lastChoice = this.#choices.get(owner);
      this.#lastOwner = owner;
    }
    return (owner && this.#lastChoice) ?? this.choose(scope.outer);
  }

  #declaredBy(owner: PresenterClass): PresenterChoice | null {
    for (const key of this.plan.keys) {
      const Class = declared(owner, key);
      if (Class === null) throw new LecternError(invalidPresenter(owner.name, key));
      if (Class) return this.#choice(Class, key);
    }
    return null;
  }

  #choice(Class: PresenterClass | undefined, key?: string): PresenterChoice {
    const { keys, item: planned } = this.plan;
    // A presenter that is declared under a singular gets each item by that name.
    const item = (key !== keys[0] && key) || (keys[1] ?? planned);
    return { Class, item, counter: `${item}Counter` };
  }
}

/** One run of a block, inside one scope. All the items of a list share it. */
export class Opening {
  readonly choice: PresenterChoice;
  /** Whether generated code makes the props of its items, from string keys alone. */
  copiesKeys = false;

  constructor(
    readonly maker: ScopeMaker,
    readonly outer: Scope,
    /** The number of items, if a tag asks for the last one. */
    public total?: number,
  ) {
    this.choice = maker.choose(outer);
  }

  /** An item of a list goes under the singular, with its counter. A single value goes under the tag's name. */
  nameFor(count: number): string {
    return count ? this.choice.item : (this.maker.plan.keys[0] as string);
  }

  propsFor(item: unknown, count: number, into: object = this.outer.props): object {
    return nestProps(into, this.nameFor(count), item, count ? this.choice.counter : undefined, count);
  }

  /** `made` is the presenter, if generated code has constructed it already. */
  scopeOf(item: unknown, count: number, context: unknown, made?: object): Scope {
    const { maker } = this;
    const { Class } = this.choice;
    if (!Class) return (maker.openItem as OpenItem)(this, item, count);
    const presenter =
      item instanceof Class
        ? item
        : (made ?? construct(Class, this.propsFor(item, count), context, this.nameFor(count)));
    const owner = presenter.constructor as PresenterClass;
    return new Scope(
      presenter,
      owner,
      maker.members?.targetOf(presenter) ?? presenter,
      "class",
      this.outer,
      this,
      item,
      count,
    );
  }
}

/** Prints `body` in the scope of `item`. `count` is the item's position in its list, or 0 for a single value. */
export function enter(
  item: unknown,
  out: string,
  writer: Writer,
  count: number,
  opening: Opening,
  body: Body,
  made?: object,
): string {
  if (isPromise(item)) return writer.wait(item, out, enter, count, opening, body);
  return runIn(opening.scopeOf(item, count, writer.context, made), out, writer, body);
}

/** Runs the presenter's `setup`, waits for it if need be, and prints `body`. */
export function runIn(scope: Scope, out: string, writer: Writer, body: Body): string {
  const ready = scope.owner && setUp(scope.presenter, writer.run);
  if (isPromise(ready)) return writer.wait(ready, out, body, scope.target, scope);
  return body(undefined, out, writer, scope.target, scope);
}
