import type { PresenterWith } from "../presenter/register.js";

type Given<C> = C extends new (...parameters: infer List) => object ? (List extends [] ? object : List[0]) : never;

/** A class that does not declare its props accepts any. */
export type Declared<C> = unknown extends Given<C> ? object : NonNullable<Given<C>>;

export type Defaulted<P, Key> = P extends unknown ? Omit<P, Key & keyof P> & Partial<Pick<P, Key & keyof P>> : never;

/** Makes TypeScript's messages list the props, and not only name their type. */
type Listed<P> = P extends unknown ? { [Key in keyof P]: P[Key] } : never;

/** You can pass an instance instead of its props. Its components are left out, or a message would take them for props. */
type Instance<C> = C extends new (
  ...parameters: never
) => infer P
  ? P extends PresenterWith<infer Props>
    ? PresenterWith<Props>
    : Extract<P, { props: object }>
  : never;

/** The props that `views.render` takes for a presenter class. Those with a default are optional. */
export type PropsOf<C> = C extends { defaults: infer D }
  ? Listed<Defaulted<Declared<C>, keyof D>> | Instance<C>
  : Listed<Declared<C>> | Instance<C>;
