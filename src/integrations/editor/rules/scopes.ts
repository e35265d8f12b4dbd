// Which presenter a block has, and which object a name is found in. The order is that of compiler/bind.
import type { Presenter } from "../../../presenter/presenter.js";
import type { ReservedName } from "../../../shapes/names.js";
import type { LayoutPresenter } from "../../../views/layout-presenter.js";
import type { Class, Exists, IfUnknown, Method, Scalar, Unchecked } from "./values.js";

/**
 * An object in which a tag may find one of `Names`. The type of a static list such as `exposes` is only `string[]`,
 * unless it is written with `as const`. Any name may then be in the list, and `Certain` is false.
 */
interface Source<Owner = unknown, Names = unknown, Certain = unknown> {
  readonly owner: Owner;
  readonly names: Names;
  readonly certain: Certain;
}

/** What the tags of a template or of one block can see. Each list has the nearest entry first. */
export interface ScopeType<P = unknown, Tables = unknown[], Sources = unknown[], Shared = unknown[]> {
  readonly presenter: P;
  /** The `static presenters` of this presenter and of the enclosing ones. */
  readonly tables: Tables;
  /** Where its tags find the names that the presenter lacks. */
  readonly sources: Sources;
  /** What this presenter and the enclosing ones share with nested blocks. */
  readonly shared: Shared;
}

type TopScope<P = Unchecked> = ScopeType<P, [], [], []>;

/** The table of a presenter whose class is not known, which may hold anything. */
type AnyTable = Record<string, unknown>;

/** A scope in which every tag passes, as do those of its nested blocks. */
type OpenScope = ScopeType<Unchecked, [AnyTable], [], []>;

export type Components<P> = [P] extends [Presenter] ? Omit<P, ReservedName | `_${string}`> : P;

/** The class that a presenter file exports, in an ES module or in CommonJS. */
export type ClassIn<Module> = IfUnknown<Module, unknown, Module extends { default: infer Export } ? Export : Module>;

/** Whether a presenter file exports the type `Props` and no value. */
export type IsPropsOnly<Module, Props> = [keyof Module, Exists<Props>] extends [never, true] ? true : false;

export type HasNoClass<Module, Props> =
  IsPropsOnly<Module, Props> extends true
    ? false
    : IfUnknown<ClassIn<Module>, false, ClassIn<Module> extends Class ? false : true>;

export type KeysOfAny<Union> = Union extends unknown ? keyof Union : never;
export type ValuesAt<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never;

/** The components of plain data. A key that only some objects of a union have is treated as an optional one. */
type Merged<Item> = [KeysOfAny<Item>] extends [never]
  ? Unchecked
  : string extends KeysOfAny<Item>
    ? Unchecked
    : KeysOfAny<Item> extends keyof Item
      ? Item
      : { [Key in KeysOfAny<Item>]: ValuesAt<Item, Key> };

/** An exposed prop is read and never called, so one that holds a function is typed as a method that returns it. */
type Uncalled<Props> = IfUnknown<
  Props,
  Unchecked,
  { [Key in keyof Props]: Props[Key] extends Method ? () => Props[Key] : Props[Key] }
>;

type PropsIn<P> = P extends { props: infer Props } ? Uncalled<Merged<Props>> : Unchecked;

/** The names in one of a class's static lists. This is `string` if the types do not say which they are. */
type Listed<Owner, List extends string> = Owner extends Record<List, readonly (infer Name)[]> ? Name : never;

type ListedSource<Owner, Available, Names> = [Names] extends [never]
  ? []
  : [Source<Owner, Available & Names, string extends Names ? false : true>];

type Exposed<P, Names> = ListedSource<PropsIn<P>, keyof PropsIn<P>, Names>;

/** The presenter without the methods that `static components` leaves out. */
type Allowed<P, Names> = [Names] extends [never]
  ? P
  : string extends Names
    ? P
    : Pick<P, keyof P & (Names | `_${string}()`)>;

type SharedBy<P, Exposes, Names> = [
  ...ListedSource<P, keyof Components<P>, Names>,
  ...ListedSource<PropsIn<P>, keyof PropsIn<P> & Exposes, [Exposes] extends [never] ? never : Names>,
];

type TableAt<Owner, Name extends string> = Owner extends Record<Name, infer Table> ? [Table] : [];

/** A class factory types its table as `~presenters`. */
type ClassScope<Owner, Outer extends ScopeType> = [Owner] extends [Class<infer P>]
  ? ScopeType<
      IfUnknown<P, Unchecked, Allowed<P, Listed<Owner, "components">>>,
      [...TableAt<Owner, "presenters">, ...TableAt<Owner, "~presenters">, ...Outer["tables"]],
      [...Exposed<P, Listed<Owner, "exposes">>, ...Outer["shared"]],
      [...SharedBy<P, Listed<Owner, "exposes">, Listed<Owner, "shared">>, ...Outer["shared"]]
    >
  : OpenScope;

/** The scope of a template. `Module` and `Props` are what its presenter file exports, if it has one. */
export type RootScope<Module, Props, IsLayout> =
  IsPropsOnly<Module, Props> extends true
    ? IsLayout extends true
      ? ScopeType<LayoutPresenter, [], [Source<Uncalled<Merged<Props>>, keyof Merged<Props>, true>], []>
      : TopScope<Merged<Props>>
    : IfUnknown<
        Module,
        IsLayout extends true ? TopScope<LayoutPresenter> : TopScope,
        ClassScope<ClassIn<Module>, TopScope>
      >;

/** The first of `Keys` that `T` has. */
export type FirstKey<T, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? Key extends keyof T
    ? Key
    : FirstKey<T, Rest>
  : never;

/** The entry of `static presenters` for a block, in a list of one. The list is empty if there is no entry. */
type Declared<Tables, Keys> = Tables extends [infer Table, ...infer Outer]
  ? [FirstKey<Table, Keys>] extends [never]
    ? Declared<Outer, Keys>
    : [string extends keyof Table ? unknown : Table[FirstKey<Table, Keys>]]
  : [];

/** The export of the first module that has one, in a list of one. This skips missing and Props-only files. */
type FirstExport<Modules> = Modules extends [infer Module, ...infer Rest]
  ? IfUnknown<Module, true, [keyof Module] extends [never] ? true : false> extends true
    ? FirstExport<Rest>
    : [ClassIn<Module>]
  : [];

/**
 * `Saved` is the entry in the saved files. It counts only if the type of a table hides its entries, or if the entry may
 * be in an ancestor's table, which the type of a subclass does not show.
 */
type EntryOf<Outer extends ScopeType, Typed, Saved> = Typed extends [infer Entry]
  ? IfUnknown<Entry, IfUnknown<Outer["presenter"], Typed, Saved>, Typed>
  : Saved extends [unknown, "inherited"]
    ? Saved
    : [];

/** The class of a block's presenter in a list of one, or an empty list. `Modules` are the files that may hold it. */
export type BlockClass<Outer extends ScopeType, Keys, Modules, Saved> =
  EntryOf<Outer, Declared<Outer["tables"], Keys>, Saved> extends [infer Entry, ...unknown[]]
    ? [IfUnknown<Entry, unknown, Entry extends Class ? Entry : Entry extends Method<infer Owner> ? Owner : unknown>]
    : FirstExport<Modules>;

/** The scope of a block. `Found` is the result of `BlockClass`, and `Names` are the names of the block's item. */
export type BlockScope<Outer extends ScopeType, Found, Item, Names extends string> = Found extends [infer Owner]
  ? ClassScope<Owner, Outer>
  : IfUnknown<Item, OpenScope, ItemScope<NonNullable<Item>, Outer, Names>>;

type DataScope<P, Outer extends ScopeType> = ScopeType<P, Outer["tables"], Outer["shared"], Outer["shared"]>;

/** The type of an instance does not show its class's statics, so an item that is a presenter may expose or share anything. */
type ItemScope<Item, Outer extends ScopeType, Names extends string> = [Item] extends [never]
  ? OpenScope
  : [Item] extends [Scalar]
    ? DataScope<{ [Key in Names]: Item }, Outer>
    : [Extract<Item, Scalar | Presenter>] extends [never]
      ? DataScope<Merged<Item>, Outer>
      : [Item] extends [Presenter]
        ? ScopeType<
            Item,
            [AnyTable],
            [...DeclaredProps<Item>, ...Outer["shared"]],
            [...SharedBy<Item, string, string>, ...Outer["shared"]]
          >
        : OpenScope;

type DeclaredProps<P> = IfUnknown<PropsIn<P>, [], Exposed<P, string>>;

/** The sources that have one of `Spellings`. */
export type Having<Sources, Spellings> = Sources extends [infer First extends Source, ...infer Rest]
  ? [Extract<Spellings, First["names"]>] extends [never]
    ? Having<Rest, Spellings>
    : [First, ...Having<Rest, Spellings>]
  : [];

/** If the first source only may have the name, and another has it too, the types cannot tell which one answers. */
type Chosen<Found, Otherwise> = Found extends []
  ? Otherwise
  : Found extends [Source<infer Owner, unknown, true>, ...unknown[]] | [Source<infer Owner>]
    ? Owner
    : Unchecked;

/** The object in which a tag finds its name. If none has it, this is the presenter, which the error then names. */
export type OwnerOf<In extends ScopeType, Spellings, BuiltIn> = IfUnknown<
  In["presenter"],
  Unchecked,
  [Extract<Spellings, keyof In["presenter"]>] extends [never]
    ? Chosen<Having<[...In["sources"], Source<BuiltIn, keyof BuiltIn, true>], Spellings>, In["presenter"]>
    : In["presenter"]
>;

type AllOf<Sources> = Sources extends [Source<infer Owner, infer Names>, ...infer Rest]
  ? IfUnknown<Owner, unknown, Pick<Owner, Names & keyof Owner>> & AllOf<Rest>
  : unknown;

/** Everything that completion offers in a scope. */
export type Offered<In extends ScopeType, BuiltIn> = IfUnknown<In["presenter"], unknown, Components<In["presenter"]>> &
  AllOf<In["sources"]> &
  BuiltIn;
