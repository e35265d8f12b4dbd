import type { PresenterWith } from "../presenter/register.js";

type Given<C> = C extends new (...parameters: infer List) => object ? (List extends [] ? object : List[0]) : never;

/** A class that does not declare its props accepts any. */
export type Declared<C> = unknown extends Given<C> ? object : NonNullable<Given<C>>;

export type Defaulted<P, Key> = P extends unknown ? Omit<P, Key & keyof P> & Partial<Pick<P, Key & keyof P>> : never;

/** You can pass an instance instead of its props. */
type Instance<C> = C extends new (...parameters: never) => infer P ? Extract<P, { props: object }> : never;

/** The props that `views.render` takes for a presenter class. Those with a default are optional. */
export type PropsOf<C> =
  (C extends { defaults: infer D } ? Defaulted<Declared<C>, keyof D> : Declared<C>) | Instance<C>;

type Listed<P> = P extends PresenterWith<infer Props> ? PresenterWith<Props> : { [Key in keyof P]: P[Key] };

/**
 * Generated declarations wrap `PropsOf` in this. It makes TypeScript's messages list the props rather than name their
 * type, and leaves out the components of an instance, which a message would take for props.
 */
export type ListedProps<P> = [P] extends [infer Each] ? Listed<Each> : never;
