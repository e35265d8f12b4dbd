// The props that a `render` tag may give to a partial. The rules are those of node/proof/props.ts.
import type { Html } from "../../../runtime/html.js";
import type { PropsOf } from "../../../views/props.js";
import type { ClassIn, IsPropsOnly, KeysOfAny } from "./scopes.js";
import type { NoAttributes } from "./signatures.js";
import type { Class, Exists, IfUnknown, Unchecked } from "./values.js";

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
type Defaulted<Owner, Props> = Owner extends { defaults: infer Table }
  ? [keyof Table] extends [never]
    ? Partial<Props>
    : Props
  : Props;

/** `views.render` also takes an instance in place of the props, but a tag cannot pass one. */
type ClassProps<Owner> = [Owner] extends [Class<infer P>]
  ? Omittable<Defaulted<Owner, Exclude<PropsOf<Owner>, P & { props: object }>>>
  : Unchecked;

/** With no class, only the template reads the props, and it awaits them. The type `{}` means that there are none. */
type DataProps<Props> = [KeysOfAny<Props>, string] extends [never, Props]
  ? NoAttributes
  : Omittable<{ [Key in keyof Props]: Props[Key] | Awaited<Props[Key]> }>;

/** The props come from the partial's class, or from its `type Props`, or else from its template. */
export type PartialProps<Module, Props, TemplateProps> =
  IsPropsOnly<Module, Props> extends true
    ? IfUnknown<Props, Unchecked, DataProps<Props>>
    : IfUnknown<
        Module,
        Exists<TemplateProps> extends true ? DataProps<TemplateProps> : Unchecked,
        ClassProps<ClassIn<Module>>
      >;

/** The props that a slot can fill. */
export type Slots<Props> = { [Key in keyof Props as Html extends Props[Key] ? Key : never]?: unknown };
