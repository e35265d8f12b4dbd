// The types that a project gets by registering its views.
import type { PRESENTER } from "../shapes/brand.js";

/**
 * Add the member `views: typeof views` with `declare module "lectern"`. TypeScript then checks the names and props of
 * views in routes, and in `this.context.render` and `renderEach`.
 */
// biome-ignore lint/suspicious/noEmptyInterface: users merge their declarations into it
export interface Register {}

declare const VIEW_PROPS: unique symbol;

/** Lets types read the props of a set of views. The union keeps the member from affecting assignability. */
export interface WithViewProps<Props> {
  readonly [VIEW_PROPS]?: Props | NonNullable<unknown>;
}

/** The props of each registered view, by its name. With none registered, any name takes any object. */
export type Registered = Register extends { views: infer Views }
  ? typeof VIEW_PROPS extends keyof Views
    ? Views extends WithViewProps<infer Props>
      ? Props
      : never
    : Record<string, object>
  : Record<string, object>;

/** An instance of a `Presenter`, which can be passed instead of its props. */
export interface PresenterWith<Props> {
  readonly props: Props;
  readonly [PRESENTER]: true;
}

/**
 * The type `Known` for a literal name of a registered view, and `Otherwise` for a name that is computed. An object
 * with a literal key does not fit a type whose keys are all optional and different. TypeScript applies this test to a
 * type parameter too, where it would leave most other tests undecided and reject the call.
 */
type ForName<Name extends string, Known, Otherwise> = string extends keyof Registered
  ? Otherwise
  : Record<Name, unknown> extends { [VIEW_PROPS]?: unknown }
    ? Otherwise
    : Known;

export type PartialName<Name extends string> = ForName<
  Name,
  Name extends keyof Registered ? Name : keyof Registered & string,
  string extends keyof Registered ? string : Name
>;

type PropsFor<Name> = Name extends keyof Registered ? Registered[Name] : object;

/** The props may be left out if the view needs none. */
type PropsThen<Props, Rest extends unknown[]> = object extends Props
  ? [props?: Props, ...Partial<Rest>]
  : [props: Props, ...Partial<Rest>];

export type PartialArguments<Name extends string, Options> = ForName<
  Name,
  PropsThen<PropsFor<Name>, [options: Options]>,
  [props?: object, options?: Options]
>;

type LastPart<Name> = Name extends `${string}/${infer Rest}` ? LastPart<Rest> : Name;
type Joined<Name, Mark extends string> = Name extends `${infer Head}${Mark}${infer Rest}`
  ? `${Head}${Capitalize<Joined<Rest, Mark>>}`
  : Name & string;

/** The prop under which `renderEach` passes an item. */
type ItemKey<Name> = Joined<Joined<LastPart<Name>, "-">, "_">;

type Items<Item> = Iterable<Item> | AsyncIterable<Item> | null | undefined;
type Item<Value> = Value | PresenterWith<unknown> | PromiseLike<Value | PresenterWith<unknown>>;
type Without<Props, Key> = Props extends unknown ? { [Own in keyof Props as Exclude<Own, Key>]: Props[Own] } : never;

/** A model presenter takes the item under a name of its own, which the types do not show. */
type Each<Props, Key extends string> = [Key] extends [keyof Props]
  ? [items: Items<Item<Props[Key & keyof Props]>>, ...PropsThen<Without<Props, Key | `${Key}Counter`>, []>]
  : [items: Items<unknown>, props?: Partial<Props>];

export type EachArguments<Name extends string> = ForName<
  Name,
  Each<Exclude<PropsFor<Name>, PresenterWith<unknown>>, ItemKey<Name>>,
  [items: Items<unknown>, props?: object]
>;
