// What a template may call. A shape comes from a class at run time or from TypeScript's types, and
// the compiler cannot tell which.

/** The class of a presenter. */
export type PresenterClass<P extends object = object> = new (...parameters: never[]) => P;

/** A read-only map. Shapes refer to each other in cycles and are costly to read whole, so entries may be made on demand. */
export interface Table<T> {
  get(key: string): T | undefined;
  keys(): Iterable<string>;
}

/** What a template may call on a presenter. */
export interface Shape {
  /** What messages call the presenter. */
  readonly name: string;
  /**
   * `class` is an instance of a class, `object` a plain object, and `scalar` an item that is only
   * printed. Of an `unknown` one nothing can be proved, so its tags are checked as they render.
   */
  readonly kind: "class" | "object" | "scalar" | "unknown";
  /** By the name of the method or property. */
  readonly components: Table<Component>;
  /** For a member that is not a component, the reason: "private", "a field". */
  readonly refused: Table<string>;
  /** From `static presenters`, inherited ones too. `null` is an entry that is not a class. */
  readonly presenters: Table<Shape | null>;
  /** From `static shared`: the members that nested blocks may use too. */
  readonly shared?: readonly string[] | undefined;
  /** Whether other names go to the method `FALLBACK`, which checks them as they render. Types know them all. */
  readonly open?: boolean | undefined;
}

export interface Component {
  /** The method's signature. A getter or a property has none. */
  readonly signature?: Signature | undefined;
  /** For a getter that takes attributes all the same: the signature of its variant, which a tag with any calls instead. */
  readonly variant?: Signature | undefined;
  /** For a getter that gives this field of `this.model` as it is, unless that is a function. Only a class can tell. */
  readonly field?: string | undefined;
  /** Whether it is a prop that `static exposes` lists. */
  readonly exposed?: boolean | undefined;
  /** What it gives, with promises unwrapped. Only types can tell. */
  readonly returns?: ValueType | undefined;
}

export interface Signature {
  readonly identifier?: Parameter | undefined;
  readonly attributes?: AttributeParameters | undefined;
  /** The position, from 1, of a required parameter that no tag can fill. */
  readonly unsupported?: number | undefined;
}

export interface AttributeParameters {
  /** Whether the method fails without the object, even if each key has a default. */
  readonly required: boolean;
  readonly keys: ReadonlyMap<string, Parameter>;
  /** What any other attribute must be, if others are taken. */
  readonly rest?: Parameter | undefined;
}

export interface Parameter {
  readonly required: boolean;
  /** The only strings that its type allows. */
  readonly choices?: readonly string[] | undefined;
  /** Its type, if that takes no string at all. */
  readonly wrongType?: string | undefined;
}

/** What the types say of a value. `null` and `undefined` are left out of account. */
export interface ValueType {
  /** The type as TypeScript spells it. */
  readonly text: string;
  /** False only if it may be something that is sure to fail as text. */
  readonly printable: boolean;
  /** False only if it may be something that is sure to fail as a collection. */
  readonly iterable: boolean;
  /** The type of its items, as a collection. */
  readonly items: ValueType | undefined;
  /**
   * The presenter that it is, or that it passes to `inner` if it is a wrapping function. `model` is
   * an instance of a class that is no Presenter, which a block must not open.
   */
  readonly shape: Shape | "model";
  readonly filler: FillerType;
}

/** A value as `data-fill` takes it. */
export interface FillerType {
  /** Whether it may be a list, and whether it may be anything else. */
  readonly list: boolean;
  readonly single: boolean;
  /** Whether it, or an item, may be a function. */
  readonly edits: boolean;
  /** What else it, or an item, may be. */
  readonly values: ValueType | undefined;
}

/** A generated method or getter has no source worth reading, so it carries its `Component` under this key. */
export const COMPONENT = /* @__PURE__ */ Symbol.for("lectern.component");

const NONE: Table<never> = /* @__PURE__ */ new Map<string, never>();

/** A shape with no components, but for those in `tables`. */
export function makeShape(name: string, kind: Shape["kind"], tables?: Partial<Omit<Shape, "name" | "kind">>): Shape {
  const shape = { name, kind, components: NONE, refused: NONE, presenters: NONE, ...tables };
  return Object.defineProperty(shape, SHAPE, { value: true });
}

const SHAPE = /* @__PURE__ */ Symbol.for("lectern.shape");

/** The shape of a presenter of which nothing is known before the render. */
export const UNKNOWN_SHAPE = /* @__PURE__ */ makeShape("The presenter", "unknown");

export function isShape(value: object): value is Shape {
  return SHAPE in value;
}

/** A table whose entries are made when first asked for. */
export function lazyTable<T>(keys: () => Iterable<string>, make: (key: string) => T | undefined): Table<T> {
  const made = new Map<string, T>();
  return {
    keys,
    get(key) {
      const value = made.get(key) ?? make(key);
      // Misses are not kept: templates can ask for any number of names.
      if (value !== undefined && value !== null) made.set(key, value);
      return value;
    },
  };
}
