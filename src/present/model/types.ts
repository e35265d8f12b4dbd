// The types of `exposing`: which entries a model allows, and which members they add to the class.
import type { Context } from "../../presenter/context.js";
import type { PresenterClass } from "../../shapes/shape.js";
import type { FORMATTER, Inside } from "../formatters/formatter.js";
import type { ModelPresenter } from "./presenter.js";

export const ENTRY: unique symbol = /* @__PURE__ */ Symbol.for("lectern.entry");

/** What `one` and `many` return. */
export interface NestedEntry<Kind extends "one" | "many", Reference> {
  readonly [ENTRY]: Kind;
  readonly presenter: Reference;
}

/** What `from` returns. */
export interface RenamedEntry<Path extends string, Entry> {
  readonly [ENTRY]: "from";
  readonly path: Path;
  readonly entry: Entry;
}

type AnyFunction = (...parameters: never[]) => unknown;
type AnyNested = NestedEntry<"one" | "many", unknown>;
type Reserved = "props" | "context" | "setup" | `cache${"Key" | "Duration" | "Options"}` | "model" | "earlier";

export type Nullish<T> = [Extract<T, null | undefined>] extends [never] ? never : null;
export type ModelOf<P> = P extends { readonly model: infer Model } ? Model : unknown;

/** The instance of a class, or of a stack of them, where a later layer's members win. */
export type Stacked<Choice> =
  Choice extends PresenterClass<infer P>
    ? P
    : Choice extends readonly [PresenterClass<infer P>]
      ? P
      : Choice extends readonly [...infer Below, PresenterClass<infer Top>]
        ? Top & Omit<Stacked<Below>, keyof Top> & { readonly model: ModelOf<Stacked<Below>> }
        : ModelPresenter;

/** The presenter that `present` finds. The types know a model's `presenterClass()`, but not the registry. */
export type Found<Model> = Model extends ModelPresenter
  ? Model
  : Model extends { presenterClass(): infer Choice }
    ? Stacked<Choice>
    : ModelPresenter<Model> & Readonly<Record<string, unknown>>;

/** The type of an invalid entry. It makes TypeScript's error message show the reason. */
interface Wrong<Why extends string> {
  readonly error: Why;
}

/** The value of a property, or the return type of a method. */
type Read<Member> = Member extends () => infer Result ? Result : Member;

type At<Model, Path> = Model extends null | undefined
  ? Model
  : Model extends PromiseLike<infer Later>
    ? Promise<Awaited<At<Later, Path>>>
    : Path extends keyof Model
      ? Model[Path] extends AnyFunction
        ? Model[Path] extends () => infer Result
          ? Result
          : Wrong<"This method needs arguments">
        : Read<Model[Path]>
      : Path extends `${infer Head}.${infer Rest}`
        ? Head extends keyof Model
          ? At<Read<Model[Head]>, Rest>
          : Wrong<"The model has no such field">
        : Wrong<"The model has no such field">;

type Links<Entry> = Entry extends true ? [] : Entry extends readonly unknown[] ? Entry : [Entry];

/** The presenter that a reference resolves to. It is unknown if the presenter is found at run time. */
type Target<Reference> =
  Reference extends PresenterClass<infer P> ? P : Reference extends () => PresenterClass<infer P> ? P : unknown;

/**
 * The values that `one` and `many` accept. A function may return the class being defined, so its model is not checked.
 */
type Accepted<Reference> = (Reference extends PresenterClass<infer P> ? ModelOf<P> | P : unknown) | null | undefined;

type Apply<Value, Link> =
  Link extends NestedEntry<infer Kind, infer Reference>
    ? [Value] extends [
        Kind extends "one" ? Accepted<Reference> : (Iterable<Accepted<Reference>> & object) | null | undefined,
      ]
      ? Kind extends "one"
        ? Target<Reference> | Nullish<Value>
        : Target<Reference>[]
      : Wrong<"The presenter is for another kind of value">
    : Link extends (this: never, value: Value) => infer Result
      ? Result
      : Wrong<"This function cannot take the value before it">;

type IsAny<T> = 0 extends 1 & T ? true : false;
type Errors<T> = IsAny<T> extends true ? never : Extract<T, Wrong<string>>;
type Promises<T> = IsAny<T> extends true ? never : Extract<T, PromiseLike<unknown>>;

type Chain<Value, Rest> = [Errors<Awaited<Value>>] extends [never]
  ? Rest extends readonly [infer Link, ...infer Later]
    ? [Promises<Value>] extends [never]
      ? Chain<Apply<Value, Link>, Later>
      : Eventually<Value, Chain<Apply<Awaited<Value>, Link>, Later>>
    : Rest extends readonly []
      ? Value
      : unknown
  : Errors<Awaited<Value>>;

type Eventually<Value, Result> = [Errors<Result>] extends [never]
  ? Promise<Awaited<Result>> | ([Value] extends [PromiseLike<unknown>] ? never : Result)
  : Result;

type LinksOf<Entry> = Links<Entry extends RenamedEntry<string, infer Inner> ? Inner : Entry>;
type ValueOf<Model, Key, Entry> = Chain<
  At<Model, Entry extends RenamedEntry<infer Path, unknown> ? Path : Key>,
  LinksOf<Entry>
>;

/** Supplies the parameter types of inline functions. `Checked` does the actual checking. */
type Hints<Model, Self> = {
  readonly [Key in keyof Model]?: Hint<(this: Self, value: Awaited<Read<Model[Key]>>) => unknown, Self>;
};
type Hint<First, Self> =
  true | First | readonly [First | object, ...(((this: Self, value: string) => unknown) | object)[]] | object;

/** Checks each entry. While TypeScript is inferring inline functions, the table has no known keys and is accepted. */
type Checked<Self, Table, Prefix extends string> = string extends keyof Table
  ? unknown
  : { readonly [Key in keyof Table]: Verdict<Self, Name<Key, Prefix>, ValueOf<ModelOf<Self>, Key, Table[Key]>> };

type Verdict<Self, Member, Value> = Member extends Reserved | "toJSON" | "renderAs" | `_${string}`
  ? Wrong<"This name is reserved: rename the entry with from">
  : [Errors<Value>] extends [never]
    ? Member extends keyof Self
      ? [Value] extends [Self[Member]]
        ? unknown
        : Wrong<"The parent has a member of this name, with another type">
      : unknown
    : Errors<Value>;

type Name<Key, Prefix extends string> = Prefix extends "" ? Key & string : `${Prefix}${Capitalize<Key & string>}`;

type Entries<Model, Table, Prefix extends string> = {
  readonly [Key in keyof Table as Name<Key, Prefix>]: ValueOf<Model, Key, Table[Key]>;
};

type HasInside<Style extends string = string> = { readonly [FORMATTER]: Inside<Style> };
type Styles<Rest> = Rest extends readonly [...infer Before, infer Last]
  ? Last extends HasInside<infer Style>
    ? [Style] extends [never]
      ? Styles<Before>
      : Style
    : Styles<Before>
  : never;

type Attributes<Style extends string> = [Style] extends [never]
  ? { readonly orElse?: string }
  : { readonly style?: Style; readonly orElse?: string };

/** The methods behind tags with attributes, under the names that `variantOf` returns. */
type Variants<Model, Table, Prefix extends string> = {
  readonly [Key in keyof Table as [Extract<LinksOf<Table[Key]>[number], HasInside>] extends [never]
    ? never
    : `_${Name<Key, Prefix>}()`]: (
    attributes?: Attributes<Styles<LinksOf<Table[Key]>>>,
  ) => ValueOf<Model, Key, Table[Key]>;
};

type CamelCase<Text> = Text extends `${infer Head}_${infer Rest}`
  ? `${Head}${Capitalize<CamelCase<Rest>>}`
  : Text & string;
type ReferenceOf<Entry> =
  LinksOf<Entry> extends readonly [...unknown[], infer Last extends AnyNested] ? Last["presenter"] : undefined;

/**
 * Shows the nested presenters to `lectern check`. If it were called `presenters`, a subclass could not declare its own.
 */
type Declares<Table, Prefix extends string> = {
  readonly "~presenters": {
    readonly [Key in keyof Table as ReferenceOf<Table[Key]> extends undefined
      ? never
      : CamelCase<Name<Key, Prefix>>]: ReferenceOf<Table[Key]>;
  };
};

type Data<Model, Hidden> = {
  readonly [Key in keyof Model as Key extends Hidden | Reserved | symbol | `_${string}`
    ? never
    : [Extract<IsAny<Model[Key]> extends true ? never : Model[Key], AnyFunction>] extends [never]
      ? Key
      : never]: Model[Key];
};

/** A class, as `exposing` reads it from `this`. */
type Base = new (props: never, context?: Context) => ModelPresenter;

type Extended<Self extends Base, Added, Props = ConstructorParameters<Self>[0]> = Omit<Self, "prototype"> &
  (new (
    props: Props,
    context?: Context,
  ) => InstanceType<Self> & Added);

/** The class that `presents` returns. Extend it directly, or call `exposing` to add entries first. */
export interface PresentsClass<Model, Props extends object> {
  new (props: Props, context?: Context): ModelPresenter<Model, Props>;

  /** Returns a subclass with a getter for each entry of the table. `prefix: "user"` turns `name` into `userName`. */
  exposing<
    Self extends Base,
    const Table extends Hints<ModelOf<InstanceType<Self>>, InstanceType<Self>> & Record<string, true | object>,
    const Prefix extends string = "",
  >(
    this: Self,
    table: Table & NoInfer<Checked<InstanceType<Self>, Table, Prefix>>,
    options?: { readonly prefix?: Prefix },
  ): Extended<
    Self,
    Entries<ModelOf<InstanceType<Self>>, Table, Prefix> & Variants<ModelOf<InstanceType<Self>>, Table, Prefix>
  > &
    Declares<Table, Prefix>;

  /** Returns a subclass that forwards the model's properties and getters, but not its methods. Its own members win. */
  exposingAll<Self extends Base, const Except extends keyof ModelOf<InstanceType<Self>> = never>(
    this: Self,
    options?: { readonly except?: readonly Except[] },
  ): Extended<Self, Data<ModelOf<InstanceType<Self>>, Except | keyof InstanceType<Self>>>;

  /** Returns a subclass of another model presenter, for this narrower model and its prop. */
  extending<Parent extends Base>(
    parent: Parent &
      ([Model] extends [ModelOf<InstanceType<Parent>>] ? unknown : Wrong<"The parent is for another model">),
  ): Extended<Parent, ModelPresenter<Model, Props>, Props>;
}
