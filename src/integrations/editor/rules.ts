// The rules of the language as types, for the TypeScript that stands for a template. Types cannot tell
// all that a shape does, and where they cannot, these let the tag pass: `lectern check` has the last word.

import type { Presenter } from "../../presenter/presenter.js";
import type { Html } from "../../runtime/html.js";
import type { ReservedName } from "../../shapes/names.js";

/** TypeScript's own unchecked type, which alone lets every name and every call pass. */
type Unchecked = ReturnType<typeof JSON.parse>;

/**
 * The brackets keep the type of a failed import from becoming the result. Without `strictNullChecks`,
 * `unknown` fits any object whose keys are all optional, so the keys are looked at too.
 */
type IfUnknown<T, Then, Else> = [unknown, keyof T] extends [T, never]
  ? Then
  : [unknown, PropertyKey] extends [T, keyof T]
    ? Then
    : Else;

type Class<Instance = unknown> = abstract new (...parameters: never) => Instance;
type Method<Result = unknown> = (...parameters: never) => Result;

/** `tables` are the `static presenters` of this presenter and of the enclosing ones, the nearest first. */
interface Scope<P = unknown, Tables extends unknown[] = unknown[]> {
  readonly presenter: P;
  readonly tables: Tables;
}

/** The table of a presenter whose class is not known, which may hold anything. */
type AnyTable = Record<string, unknown>;

type ClassIn<Module> = IfUnknown<Module, unknown, Module extends { default: infer Export } ? Export : Module>;

export type HasNoClass<Module> = IfUnknown<ClassIn<Module>, false, ClassIn<Module> extends Class ? false : true>;

type TableAt<Owner, Name extends string> = Owner extends Record<Name, infer Table> ? [Table] : [];

/** A class factory types its table as `~presenters`. */
type ClassScope<Owner, Outer extends unknown[]> = [Owner] extends [Class<infer P>]
  ? Scope<IfUnknown<P, Unchecked, P>, [...TableAt<Owner, "presenters">, ...TableAt<Owner, "~presenters">, ...Outer]>
  : Scope<Unchecked, [AnyTable]>;

export type RootScope<Module, Fallback> = IfUnknown<
  Module,
  IfUnknown<Fallback, Scope<Unchecked, []>, ClassScope<Fallback, []>>,
  ClassScope<ClassIn<Module>, []>
>;

/** The first of `Keys` that `T` has. */
type FirstKey<T, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? Key extends keyof T
    ? Key
    : FirstKey<T, Rest>
  : never;

/** The entry for a block, in a list of one, or an empty list. */
type Declared<Tables, Keys> = Tables extends [infer Table, ...infer Outer]
  ? [FirstKey<Table, Keys>] extends [never]
    ? Declared<Outer, Keys>
    : [string extends keyof Table ? unknown : Table[FirstKey<Table, Keys>]]
  : [];

export type BlockScope<Parent extends Scope, Keys, Module, Item, Name extends string, Counter extends string> =
  Declared<Parent["tables"], Keys> extends [infer Entry]
    ? ClassScope<Entry extends Class ? Entry : Entry extends Method<infer Owner> ? Owner : unknown, Parent["tables"]>
    : IfUnknown<
        Module,
        IfUnknown<Item, Scope<Unchecked, [AnyTable]>, ItemScope<NonNullable<Item>, Parent["tables"], Name, Counter>>,
        ClassScope<ClassIn<Module>, Parent["tables"]>
      >;

type Scalar = string | number | bigint | boolean | symbol | Html | Date | URL | readonly unknown[];

type ItemScope<Item, Outer extends unknown[], Name extends string, Counter extends string> = [Item] extends [never]
  ? Scope<Unchecked, [AnyTable]>
  : [Item] extends [Scalar]
    ? Scope<{ [Key in Name | Counter]: Key extends Name ? Item : number }, Outer>
    : [Extract<Item, Scalar | Presenter>] extends [never]
      ? Scope<Merged<Item>, Outer>
      : Scope<[Item] extends [Presenter] ? Item : Unchecked, [AnyTable]>;

type KeysOfAny<Union> = Union extends unknown ? keyof Union : never;
type ValuesAt<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never;

/** A key that only some objects of a union have is like an optional one. */
type Merged<Item> = [KeysOfAny<Item>] extends [never]
  ? Unchecked
  : string extends KeysOfAny<Item>
    ? Unchecked
    : KeysOfAny<Item> extends keyof Item
      ? Item
      : { [Key in KeysOfAny<Item>]: ValuesAt<Item, Key> };

type ValueOf<Member> = IfUnknown<Member, Unchecked, Awaited<Member extends Method<infer Result> ? Result : Member>>;

type Collection<Item = unknown> = object & (Iterable<Item> | AsyncIterable<Item>);
type ItemsIn<Value> = Value extends Iterable<infer Item> | AsyncIterable<infer Item> ? Awaited<Item> : never;
export type ItemOf<Member> = IfUnknown<ValueOf<Member>, unknown, ItemsIn<ValueOf<Member>>>;

/** A function wraps the block, which is about what it passes to `inner`. */
type Passed<Value> = Value extends (inner: infer Inner) => unknown
  ? Inner extends (subject: infer Subject) => unknown
    ? Subject
    : unknown
  : Value;
export type SubjectOf<Member> = IfUnknown<ValueOf<Member>, unknown, Passed<ValueOf<Member>>>;

type Same<A, B> = [A, B] extends [B, A] ? true : false;

/** Overloads hide their implementation, and nothing is inferred from an untyped pattern. Both take anything. */
type ParametersOf<Member> = IfUnknown<
  Member,
  unknown[],
  [NonNullable<Member>] extends [never]
    ? []
    : NonNullable<Member> extends { (...parameters: infer A): unknown; (...parameters: infer B): unknown }
      ? Same<A, B> extends true
        ? B
        : unknown[]
      : NonNullable<Member> extends Method
        ? unknown[]
        : []
>;

/** Whether the first of some parameters takes attributes, is some other, is of no known type, or is not there. */
type KindOf<Parameters extends unknown[]> = Parameters["length"] extends 0
  ? "none"
  : IfUnknown<
      Parameters[0],
      "unknown",
      [NonNullable<Parameters[0]>] extends [Scalar]
        ? "plain"
        : [keyof NonNullable<Parameters[0]>] extends [never]
          ? "unknown"
          : string extends Parameters[0]
            ? "plain"
            : "object"
    >;

/** The strings that a type takes. A template spells a member of an enum by its value, and cannot brand one. */
type Text<T> = IfUnknown<T, string, T extends string ? (T extends object ? string : `${T}`) : T>;

type Identifier<Parameters extends unknown[]> = {
  none: [];
  object: [];
  unknown: [identifier?: string];
  plain: [] extends Parameters ? [identifier?: Text<Parameters[0]>] : [identifier: Text<Parameters[0]>];
}[KindOf<Parameters>];

declare const NO_KEY: unique symbol;
interface NoAttributes {
  readonly [NO_KEY]?: never;
}

type Strings<Options> = Options extends unknown ? { [Key in keyof Options]: Text<Options[Key]> } : never;

/** The attributes that the first of some parameters takes. A parameter with a default needs none. */
type Taken<Parameters extends unknown[]> = {
  none: NoAttributes;
  plain: NoAttributes;
  unknown: Record<string, string>;
  object: Strings<[] extends Parameters ? Partial<NonNullable<Parameters[0]>> : Parameters[0]>;
}[KindOf<Parameters>];

type Attributes<Parameters extends unknown[]> =
  KindOf<Parameters> extends "plain"
    ? Taken<Parameters extends [unknown?, ...infer Rest] ? Rest : []>
    : Taken<Parameters>;

type Components<P> = [P] extends [Presenter] ? Omit<P, ReservedName | `_${string}`> : P;

type Spelled<P, Name extends string, Key extends keyof P> = [Key] extends [never] ? P : { [_ in Name]: P[Key] };

/** What the code calls. Nothing implements it, as that code is never run. */
export interface Checks {
  components<P>(presenter: P): IfUnknown<P, Unchecked, Components<P>>;
  /** The presenter, with the first of `spellings` that it has under the name that the template wrote. */
  spelled<P, Name extends string, const Spellings>(
    presenter: P,
    name: Name,
    spellings: Spellings,
  ): IfUnknown<P, Unchecked, Spelled<P, Name, FirstKey<P, Spellings>>>;
  /** The first of `variants` that the presenter has, which stands in for `member`, or else that. */
  variant<P, const Variants, Member>(
    presenter: P,
    variants: Variants,
    member: Member,
  ): IfUnknown<P, Unchecked, [FirstKey<P, Variants>] extends [never] ? Member : P[FirstKey<P, Variants>]>;
  identifier<Member>(member: Member): (...identifier: Identifier<ParametersOf<Member>>) => void;
  attributes<Member>(member: Member): (attributes: Attributes<ParametersOf<Member>>) => void;
  /** The key that an attribute finds. */
  key<Member, Name extends string, Camel extends string>(
    member: Member,
    name: Name,
    camel: Camel,
  ): Name extends keyof Attributes<ParametersOf<Member>> ? Name : Camel;
  value<Member>(member: Member): ValueOf<Member>;
  collection(value: Collection | null | undefined): void;
}
