type Given<C> = C extends new (...parameters: infer List) => object ? (List extends [] ? object : List[0]) : never;

/** A class that does not declare its props accepts any. */
type Declared<C> = unknown extends Given<C> ? object : NonNullable<Given<C>>;

type Defaulted<P, Key> = P extends unknown ? Omit<P, Key & keyof P> & Partial<Pick<P, Key & keyof P>> : never;

/** You can pass an instance of a `Presenter` instead of its props. */
type Instance<C> = C extends new (...parameters: never) => infer P ? Extract<P, { props: object }> : never;

/** The props that `views.render` takes for a presenter class. Those with a default are optional. */
export type PropsOf<C> =
  (C extends { defaults: infer D } ? Defaulted<Declared<C>, keyof D> : Declared<C>) | Instance<C>;
