// The identifier and the attributes that a component takes.
import type { IfUnknown, Method, Scalar } from "./values.js";

export type Same<A, B> = [A, B] extends [B, A] ? true : false;

/** The parameters of a member. Overloads hide the implementation's parameters, so an overloaded method takes anything. */
export type ParametersOf<Member> = IfUnknown<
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

/** The kind of the first parameter: an `object` of attributes, a `plain` value, of `unknown` type, or `none` at all. */
export type KindOf<Parameters extends unknown[]> = Parameters["length"] extends 0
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

/** The strings that a type accepts. A template writes a member of an enum as its value, and cannot brand a string. */
export type TextType<T> = IfUnknown<T, string, T extends string ? (T extends object ? string : `${T}`) : T>;

export type Identifier<Parameters extends unknown[]> = {
  none: [];
  object: [];
  unknown: [identifier?: string];
  plain: [] extends Parameters ? [identifier?: TextType<Parameters[0]>] : [identifier: TextType<Parameters[0]>];
}[KindOf<Parameters>];

declare const NO_KEY: unique symbol;

/** TypeScript accepts any key for a type that has none, and completes every global name. A hidden key prevents both. */
export interface NoAttributes {
  readonly [NO_KEY]?: never;
}

export type AnyAttributes = Record<string, unknown> & NoAttributes;

/** The attributes that fit an object type. An optional key takes `undefined`, even with `exactOptionalPropertyTypes`. */
export type Accepted<Values> = Values extends unknown
  ? [keyof Values] extends [never]
    ? AnyAttributes
    : {
        [Key in keyof Values]: IfUnknown<
          Values[Key],
          unknown,
          TextType<Values[Key]> | (object extends Pick<Values, Key> ? undefined : never)
        >;
      } & (string extends keyof Values ? NoAttributes : unknown)
  : never;

/** The attributes that the first parameter takes. If the parameter has a default, they are all optional. */
type Taken<Parameters extends unknown[]> = {
  none: NoAttributes;
  plain: NoAttributes;
  unknown: AnyAttributes;
  object: Accepted<[] extends Parameters ? Partial<NonNullable<Parameters[0]>> : Parameters[0]>;
}[KindOf<Parameters>];

type AfterFirst<Parameters> = Parameters extends [unknown?, ...infer Rest] ? Rest : [];

/** A first parameter with no type is the identifier if the second takes attributes. */
export type AttributesType<Parameters extends unknown[]> =
  KindOf<Parameters> extends "plain"
    ? Taken<AfterFirst<Parameters>>
    : [KindOf<Parameters>, KindOf<AfterFirst<Parameters>>] extends ["unknown", "object"]
      ? Taken<AfterFirst<Parameters>>
      : Taken<Parameters>;
