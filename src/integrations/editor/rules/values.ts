// What a component returns, and what a template can do with that value.
import type { Html } from "../../../runtime/html.js";

/** TypeScript's own unchecked type. It is the only type that accepts every name and every call. */
export type Unchecked = ReturnType<typeof JSON.parse>;

/**
 * `Then` if nothing is known about `T`. A failed import has an error type that would become the result of a plain
 * conditional, and the brackets prevent that. The keys are compared too, because without `strictNullChecks`,
 * `unknown` is assignable to any object whose keys are all optional.
 */
export type IfUnknown<T, Then, Else> = [unknown, keyof T] extends [T, never]
  ? Then
  : [unknown, PropertyKey] extends [T, keyof T]
    ? Then
    : Else;

/** Whether an imported type exists. One that does not exist behaves as the unchecked type. */
export type Exists<T> = [0] extends [1 & T] ? false : true;

export type Class<Instance = unknown> = abstract new (...parameters: never) => Instance;
export type Method<Result = unknown> = (...parameters: never) => Result;

/** An item that has no components of its own, so that a block prints it by the item's name. */
export type Scalar = string | number | bigint | boolean | symbol | Html | Date | URL | readonly unknown[];

/** What a `:name` attribute may pass to a component. Only a partial takes other values. */
export type Simple = string | number | boolean | Html | null | undefined;

type Settled<Value> = IfUnknown<Awaited<Value>, Unchecked, Awaited<Value>>;

/** The value of a tag that names `Member`. A method is called, and a promise is awaited. */
export type ValueOf<Member> = IfUnknown<
  Member,
  Unchecked,
  Settled<Member extends Method<infer Result> ? Result : Member>
>;

/** A value inside a conditional that has tested it. */
export type Present<Value> = IfUnknown<Value, Unchecked, NonNullable<Value>>;

/** `undefined` if a context with this value may be skipped, and otherwise `never`. */
export type Skipped<Value> = IfUnknown<Value, never, [Value] extends [NonNullable<Value>] ? never : undefined>;

export type CollectionType<Item = unknown> = object & (Iterable<Item> | AsyncIterable<Item>);
type ItemsIn<Value> = Value extends Iterable<infer Item> | AsyncIterable<infer Item> ? Awaited<Item> : never;

/** The item of a collection block. */
export type ItemOf<Member> = IfUnknown<ValueOf<Member>, unknown, ItemsIn<ValueOf<Member>>>;

type Passed<Value> = Value extends (inner: infer Inner) => unknown
  ? Inner extends (subject: infer Subject) => unknown
    ? Subject
    : unknown
  : NonNullable<Value>;

/** The value of a context block. If the component returns a wrapper, this is what the wrapper passes to `inner`. */
export type SubjectOf<Member> = IfUnknown<ValueOf<Member>, unknown, Passed<ValueOf<Member>>>;

declare const PRINTABLE: unique symbol;

/** No value has this type. Its name makes TypeScript's message say what is wrong. */
interface Printable {
  readonly [PRINTABLE]: true;
}

type Has<Value, Keys> = [Keys] extends [keyof Value] ? true : false;

/** The members of a union that cannot be printed. `Depth` ends the search in a list that holds itself. */
type Unprintable<Value, Depth extends unknown[] = []> = Value extends symbol | Method
  ? Value
  : Value extends readonly (infer Item)[]
    ? UnprintableItem<Item, Depth>
    : Value extends Scalar | Error | RegExp
      ? ErrorLookalike<Value>
      : Value extends object
        ? UnprintableObject<Value, Depth>
        : never;

/** An object with only a `name` and a `message` is assignable to `Error`, but it has no `toString`. */
type ErrorLookalike<Value> = Value extends Error ? ("stack" extends keyof Value ? never : Value) : never;

type UnprintableItem<Item, Depth extends unknown[]> = Depth["length"] extends 5
  ? never
  : IfUnknown<Awaited<Item>, never, Unprintable<Awaited<Item>, [...Depth, 0]>>;

type UnprintableObject<Value, Depth extends unknown[]> = [keyof Value] extends [never]
  ? never
  : Has<Value, "toString"> extends true
    ? never
    : [Value, Has<Value, "get" | "has" | "entries">] extends [CollectionType, false]
      ? UnprintableItem<ItemsIn<Value>, Depth>
      : Value;

/** The type that a printed value must be assignable to. The rules are those of node/types/values.ts. */
export type PrintedType<Value> = IfUnknown<Value, unknown, [Unprintable<Value>] extends [never] ? unknown : Printable>;
