// The rules of the language as types. The code that is generated for a template imports this module as `Rules`.
// Types cannot express every rule. Where they cannot, the tag passes here, and the saved presenters decide.
import type { Html } from "../../runtime/html.js";
import type { t } from "../../views/helpers.js";
import type { Slots } from "./rules/props.js";
import type { Components, FirstKey } from "./rules/scopes.js";
import type { Accepted, AnyAttributes, AttributesType, Identifier, ParametersOf } from "./rules/signatures.js";
import type { CollectionType, Exists, IfUnknown, PrintedType, Simple, Unchecked, ValueOf } from "./rules/values.js";

export type * from "./rules/doubts.js";
export type { Needed, PartialProps, WantedItem, WithPresented } from "./rules/props.js";
export type { BlockClass, BlockScope, HasNoClass, Offered, OwnerOf, RootScope } from "./rules/scopes.js";
export type { ItemOf, Present, Skipped, SubjectOf, ValueOf } from "./rules/values.js";
export type { Html, Unchecked };

/** The built-in `t`. */
export type Translate<Result = string> = (key: string, values?: Record<string, unknown>) => Result;

/** The built-in name of a block's item. It is typed as a method, so that an item that is a function is not called. */
export type Item<Value> = () => Value;

/** A value that has been reported as not simple becomes unchecked, so that it causes no second error. */
export type IfSimple<Value> = [Value] extends [Simple] ? Value : Unchecked;

/** The first of several imported types that exists. */
export type FirstType<Imports> = Imports extends [infer First, ...infer Rest]
  ? Exists<First> extends true
    ? First
    : FirstType<Rest>
  : Unchecked;

/** As `FirstType`, for a type that may be `any`. Only a failed import is still unchecked after a conditional. */
export type FirstProps<Imports> = Imports extends [infer First, ...infer Rest]
  ? Exists<First extends never ? 1 : 2> extends true
    ? Exists<First> extends true
      ? First
      : unknown
    : FirstProps<Rest>
  : Unchecked;

/** Whether none of the templates exists, given the `TemplateProps` that was imported from each. */
export type AreMissing<Imports> = Exists<FirstType<Imports>> extends true ? false : true;

type Spelled<P, Name extends string, Key extends keyof P> = [Key] extends [never] ? P : { [_ in Name]: P[Key] };

/** The functions that the generated code calls. Nothing implements them, because that code is never run. */
export interface Checks {
  /** Returns the presenter without its reserved and private names. */
  components<P>(presenter: P): IfUnknown<P, Unchecked, Components<P>>;
  /** Returns an object that has the presenter's first matching spelling under the name that the template wrote. */
  spelled<P, Name extends string, const Spellings>(
    presenter: P,
    name: Name,
    spellings: Spellings,
  ): IfUnknown<P, Unchecked, Spelled<P, Name, FirstKey<P, Spellings>>>;
  /** Returns the method that replaces a getter when its tag has attributes, or `member` if there is no such method. */
  variant<P, const Variants, Member>(
    presenter: P,
    variants: Variants,
    member: Member,
  ): IfUnknown<P, Unchecked, [FirstKey<P, Variants>] extends [never] ? Member : P[FirstKey<P, Variants>]>;
  /** The helper `t` takes the same values as the built-in one, although its type says strings. */
  translator<Member>(member: Member): IfUnknown<Member, Unchecked, typeof t extends Member ? Translate : Member>;
  identifier<Member>(member: Member): (...identifier: Identifier<ParametersOf<Member>>) => void;
  attributes<Member>(member: Member): (attributes: AttributesType<ParametersOf<Member>>) => void;
  /** Returns the key that an attribute sets: its name as written if the component has that, or else its camelCase. */
  key<Member, Name extends string, Camel extends string>(
    member: Member,
    name: Name,
    camel: Camel,
  ): Name extends keyof AttributesType<ParametersOf<Member>> ? Name : Camel;
  value<Member>(member: Member): ValueOf<Member>;
  collection(value: CollectionType | null | undefined): void;
  print<Member>(member: Member): (value: PrintedType<ValueOf<Member>>) => void;
  /** TextType with tags in it may turn out to be any string, so it fits every type of string. */
  text<Wanted extends string>(): Wanted;
  /** Inside a conditional, a value passes if any part of its type fits. `Wanted` is inferred from where it is used. */
  guarded<Value>(
    value: Value,
  ): <Wanted>() => [Extract<NonNullable<Value>, Wanted>] extends [never] ? Value : Wanted & Value;
  simple(value: Simple): void;
  props<Props>(props: Props): (props: IfUnknown<Props, AnyAttributes, Accepted<Props>>) => void;
  /** Hovering over the name of a view shows `props`. The mapped type makes TypeScript list them. */
  described<Props>(props: Props): { props: { [Key in keyof Props]: Props[Key] } };
  /** Completion uses this to offer only the props that take `Html`. */
  slots<Props>(props: Props): (slots: Slots<Props>) => void;
}
