// The props that a `render` tag gives to a partial, and a block to its presenter. The rules are those of node/proof.
import type { ModelPresenter } from "../../../present/model/presenter.js";
import type { Presenter } from "../../../presenter/presenter.js";
import type { Html } from "../../../runtime/html.js";
import type { Need } from "../../../views/partial-props.js";
import type { Declared, Defaulted } from "../../../views/props.js";
import type { ClassIn, IsPropsOnly, KeysOfAny } from "./scopes.js";
import type { NoAttributes, Same } from "./signatures.js";
import type { Class, Exists, IfUnknown, Method, Unchecked } from "./values.js";

/** The required keys whose type includes `undefined`. Without `strictNullChecks`, types do not show that. */
type MayBeUndefined<Props> = undefined extends string
  ? never
  : keyof {
      [Key in keyof Props as object extends Pick<Props, Key>
        ? never
        : IfUnknown<Props[Key], never, undefined extends Props[Key] ? Key : never>]: 0;
    };

/** A prop that takes `undefined` may be left out. */
type Omittable<Props> = Props extends unknown
  ? [MayBeUndefined<Props>] extends [never]
    ? Props
    : Omit<Props, MayBeUndefined<Props>> & Partial<Pick<Props, MayBeUndefined<Props> & keyof Props>>
  : never;

/** If `static defaults` has a type with no keys, any prop may have a default. */
type WithDefaults<Owner, Props> = Owner extends { defaults: infer Table }
  ? Defaulted<Props, [keyof Table] extends [never] ? PropertyKey : keyof Table>
  : Props;

export type ClassProps<Owner> = [Owner] extends [Class] ? Omittable<WithDefaults<Owner, Declared<Owner>>> : Unchecked;

/** With no class, only the template reads the props, and it awaits them. The type `{}` means that there are none. */
type DataProps<Props> = [KeysOfAny<Props>, string] extends [never, Props]
  ? NoAttributes
  : Omittable<{ [Key in keyof Props]: Props[Key] | Awaited<Props[Key]> }>;

type Requiring<Props, Names extends string> = [Names] extends [never] ? Props : Props & Record<Names, unknown>;

type Runs<Groups, Given> = Groups extends [(infer Names)[], ...infer Rest]
  ? [Names & Given] extends [never]
    ? false
    : Runs<Rest, Given>
  : true;

type Unmet<Needs, Given> = Needs extends Need
  ? [Needs["unless"][number] & Given, Runs<Needs["given"], Given>] extends [never, true]
    ? Needs["name"]
    : never
  : never;

/** The props that a partial with no presenter lacks, in the branches that the `Given` names let it take. */
export type Needed<Needs, Given> = Exists<Needs> extends true ? Unmet<Needs, Given> : never;

/** The props come from the partial's class, or from its `type Props`, or else from its template. */
export type PartialProps<Module, Props, TemplateProps, Needs extends string = never> =
  IsPropsOnly<Module, Props> extends true
    ? IfUnknown<Props, Unchecked, DataProps<Props>>
    : IfUnknown<
        Module,
        Exists<TemplateProps> extends true ? Requiring<DataProps<TemplateProps>, Needs> : Unchecked,
        ClassProps<ClassIn<Module>>
      >;

/** A model presenter takes the model out of another presenter. */
type PresentedValue<Owner, Props, Key, ModelProp> = [Key, Owner] extends [ModelProp, Class<{ model: infer Model }>]
  ? Model | Presenter
  : Key extends keyof Props
    ? Props[Key]
    : unknown;

type Presenting<Props, Owner, ModelProp, Names extends string, Required> = Props extends unknown
  ? ([keyof Props] extends [never]
      ? Record<string, unknown>
      : { [Key in keyof Props as Exclude<Key, Names>]: Props[Key] }) & {
      [Key in Extract<Names, Required>]: PresentedValue<Owner, Props, Key, ModelProp>;
    } & { [Key in Exclude<Names, Required>]?: PresentedValue<Owner, Props, Key, ModelProp> }
  : never;

/** Adds the props that `presents("name")` and `static presents` declare in the saved file, while the class uses either. */
export type WithPresented<Props, Module, ModelProp, Names extends string, Required> =
  Exists<Props> extends false
    ? Unchecked
    : ClassIn<Module> extends { presents: unknown } | Class<ModelPresenter>
      ? Presenting<Props, ClassIn<Module>, ModelProp, Names, Required>
      : Props;

/** The props that a slot can fill. */
export type Slots<Props> = { [Key in keyof Props as Html extends Props[Key] ? Key : never]?: unknown };

/** TypeScript infers `{ kind: string }` for a returned `{ kind: "a" }`, so the literals and tuples of `T` are relaxed. */
export type Widened<T> = T extends string | number | boolean
  ? ReturnType<T["valueOf"]>
  : T extends readonly (infer Item)[]
    ? readonly Widened<Item>[]
    : T extends Method
      ? T
      : { [Key in keyof T]: Widened<T[Key]> };

/** The type that a class wants for its item: its model, or else the prop that has one of the item's `Names`. */
type ItemProp<Owner, P, Names> =
  P extends ModelPresenter<infer Model, infer Props>
    ? Same<Model, Props> extends true
      ? unknown
      : Model
    : [Names & keyof Declared<Owner>] extends [never]
      ? unknown
      : Declared<Owner>[Names & keyof Declared<Owner>];

/** An item passes if any part of its type fits, because a conditional may rule the rest out. */
type UnlessFits<Item, P, Wanted> = [Extract<Item, P | Presenter | Wanted | Widened<Wanted>>] extends [never]
  ? Wanted
  : unknown;

/** The type that a block's item must be assignable to. `Found` is the result of `BlockClass`. */
export type WantedItem<Found, Item, Names> = [NonNullable<Item>] extends [never]
  ? unknown
  : Found extends [infer Owner extends Class]
    ? IfUnknown<Item, unknown, UnlessFits<Item, InstanceType<Owner>, ItemProp<Owner, InstanceType<Owner>, Names>>>
    : unknown;
