// Each of these types is `true` where the types cannot tell whether a tag is right, so that an error from the saved
// presenters may still hold. It is `false` once an unsaved edit has settled the matter.
import type { Presenter } from "../../../presenter/presenter.js";
import type { Declared } from "../../../views/props.js";
import type { ClassProps, Widened } from "./props.js";
import type { Having, KeysOfAny, ScopeType, ValuesAt } from "./scopes.js";
import type { AttributesType, KindOf, ParametersOf } from "./signatures.js";
import type { Class, IfUnknown, Scalar } from "./values.js";

type IsSome<Union> = [Union] extends [never] ? false : true;

export type HasMember<P, Spellings> = IfUnknown<P, false, IsSome<Extract<Spellings, keyof P>>>;

/** Whether a tag finds its name only if a list such as `static exposes` has it. */
export type MayBeUnlisted<In extends ScopeType, Spellings> = IfUnknown<
  In["presenter"],
  false,
  [HasMember<In["presenter"], Spellings>, Having<In["sources"], Spellings>] extends [
    false,
    [{ certain: false }, ...{ certain: false }[]],
  ]
    ? true
    : false
>;

/** Whether a method has overloads, or a first parameter with no type. */
export type HidesSignature<Member> = IfUnknown<
  Member,
  false,
  KindOf<ParametersOf<Member>> extends "unknown" ? true : false
>;

/** Types do not show whether a parameter is destructured. The saved method has `Count` parameters, and none of them is. */
export type MayRejectAttribute<Member, Count> = [HidesSignature<Member>, string] extends [
  true,
  keyof AttributesType<ParametersOf<Member>>,
]
  ? true
  : Required<ParametersOf<Member>> extends { length: Count }
    ? IsSome<Exclude<keyof AttributesType<ParametersOf<Member>>, symbol>>
    : false;

export type MayNeedTwo<Member> =
  ParametersOf<Member> extends [unknown, unknown, ...unknown[]] ? true : HidesSignature<Member>;

type UntypedKeys<Values> = keyof { [Key in keyof Values as IfUnknown<Values[Key], Key, never>]: 0 };

/** In JavaScript, TypeScript treats every parameter that has no type as optional. */
export type MayNeedAttribute<Member> = IfUnknown<
  Member,
  false,
  Record<never, never> extends AttributesType<ParametersOf<Member>>
    ? HidesSignature<Member> extends true
      ? true
      : IsSome<UntypedKeys<AttributesType<ParametersOf<Member>>>>
    : false
>;

/** Types do not separate a class from an interface, but neither of them fits an index signature. */
export type MayBeModel<Found, Item> = Found extends []
  ? IfUnknown<Item, false, IsSome<Exclude<NonNullable<Item>, Scalar | Presenter | Record<string, unknown>>>>
  : false;

type RequiredKeys<Props> = Props extends unknown
  ? keyof { [Key in keyof Props as object extends Pick<Props, Key> ? never : Key]: 0 }
  : never;

/** `Given` is a union of the object types whose props the block's presenter gets. */
export type MayLackProp<Found, Given> = Found extends [infer Owner extends Class]
  ? Owner extends { presents: unknown }
    ? true
    : IsSome<Exclude<RequiredKeys<ClassProps<Owner>>, KeysOfAny<Given>>>
  : false;

type Misfits<Props, Inherited, Keys> = Keys extends KeysOfAny<Props> & KeysOfAny<Inherited>
  ? IsSome<Extract<ValuesAt<Inherited, Keys>, ValuesAt<Props, Keys> | Widened<ValuesAt<Props, Keys>>>> extends true
    ? never
    : Keys
  : never;

export type InheritsMisfit<Found, Own, Inherited> = Found extends [infer Owner extends Class]
  ? IsSome<Misfits<Declared<Owner>, Inherited, Exclude<KeysOfAny<Declared<Owner>>, keyof Own>>>
  : false;

export type IgnoresItem<Found, Own> = Found extends [infer Owner extends Class]
  ? [KeysOfAny<Declared<Owner>> & keyof Own] extends [never]
    ? true
    : false
  : false;

/** The props of a scope's presenter. `Otherwise` stands for them if it is plain data. */
export type PropsAt<In extends ScopeType, Otherwise = never> = IfUnknown<
  In["presenter"],
  never,
  In["presenter"] extends { props: infer Props } ? Props : Otherwise
>;
