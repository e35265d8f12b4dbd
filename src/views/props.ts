type Given<C> = C extends new (...parameters: infer List) => object ? (List extends [] ? object : List[0]) : never;

/** A class that says nothing of its props takes any. */
type Declared<C> = unknown extends Given<C> ? object : NonNullable<Given<C>>;

type Defaulted<P, Key> = P extends unknown ? Omit<P, Key & keyof P> & Partial<Pick<P, Key & keyof P>> : never;

/** An instance of a `Presenter` can stand in for its props. */
type Instance<C> = C extends new (...parameters: never) => infer P ? Extract<P, { props: object }> : never;

/** What `views.render` takes for a presenter's class: its props, of which those with a default may be left out. */
export type PropsOf<C> =
  (C extends { defaults: infer D } ? Defaulted<Declared<C>, keyof D> : Declared<C>) | Instance<C>;
