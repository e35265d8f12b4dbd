// A shape describes what a template may call. It comes from a class at run time or from TypeScript's types, and the
// compiler treats both alike.

/** The class of a presenter. */
export type PresenterClass<P extends object = object> = new (...parameters: never[]) => P;

/** A read-only map. Shapes refer to each other in cycles and are costly to read whole, so entries may be made on demand. */
export interface Table<T> {
  get(key: string): T | undefined;
  keys(): Iterable<string>;
}

/** What a template may call on a presenter. */
export interface Shape {
  /** The presenter's name in messages. */
  readonly name: string;
  /**
   * `class` is an instance of a class, `object` a plain object, and `scalar` an item that can only be printed. Tags on
   * an `unknown` shape cannot be checked until they render.
   */
  readonly kind: "class" | "object" | "scalar" | "unknown";
  /** The components, keyed by the name of the method or property. */
  readonly components: Table<Component>;
  /** For a member that is not a component, the reason: "private", "a field". */
  readonly refused: Table<string>;
  /** The entries of `static presenters`, including inherited ones. An entry that is not a class is `null`. */
  readonly presenters: Table<Shape | null>;
  /** From `static shared`: the members that nested blocks may use too. */
  readonly shared?: readonly string[] | undefined;
  /**
   * Whether unknown names go to the method `FALLBACK`, which checks them during the render. A shape that comes from
   * types knows every name.
   */
  readonly open?: boolean | undefined;
}

export interface Component {
  /** The method's signature. A getter or a property has none. */
  readonly signature?: Signature | undefined;
  /** For a getter that also accepts attributes: the signature of the method that a tag with attributes calls. */
  readonly variant?: Signature | undefined;
  /** The field of `this.model` that this getter returns unchanged, unless it is a function. Known only from a class. */
  readonly field?: string | undefined;
  /** Whether it is a prop that `static exposes` lists. */
  readonly exposed?: boolean | undefined;
  /** The return type, with promises unwrapped. Known only from types. */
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
  /** The type of any other attribute, if the method accepts others. */
  readonly rest?: Parameter | undefined;
}

export interface Parameter {
  readonly required: boolean;
  /** The only strings that its type allows. */
  readonly choices?: readonly string[] | undefined;
  /** Its type, if that type accepts no string. */
  readonly wrongType?: string | undefined;
}

/** What the types say about a value, ignoring `null` and `undefined`. */
export interface ValueType {
  /** The type as TypeScript prints it. */
  readonly text: string;
  /** False only if the type includes something that cannot be printed. */
  readonly printable: boolean;
  /** False only if the type includes something that cannot be iterated. */
  readonly iterable: boolean;
  /** The type of its items, as a collection. */
  readonly items: ValueType | undefined;
  /**
   * The shape of the value or, for a wrapping function, of what it passes to `inner`. `model` means an instance of a
   * class that is not a Presenter, which a block must not open.
   */
  readonly shape: Shape | "model";
  readonly filler: FillerType;
}

/** What the types say about the value of a `data-fill`. */
export interface FillerType {
  /** Whether it may be a list, and whether it may be anything else. */
  readonly list: boolean;
  readonly single: boolean;
  /** Whether it, or an item, may be a function. */
  readonly edits: boolean;
  /** The types of the value, or of its items, other than functions. */
  readonly values: ValueType | undefined;
}

/** The source of a generated method or getter does not show its signature, so it has its `Component` under this key. */
export const COMPONENT = /* @__PURE__ */ Symbol.for("lectern.component");

const NONE: Table<never> = /* @__PURE__ */ new Map<string, never>();

/** Creates a shape. It has no components except those in `tables`. */
export function makeShape(name: string, kind: Shape["kind"], tables?: Partial<Omit<Shape, "name" | "kind">>): Shape {
  const shape = { name, kind, components: NONE, refused: NONE, presenters: NONE, ...tables };
  return Object.defineProperty(shape, SHAPE, { value: true });
}

const SHAPE = /* @__PURE__ */ Symbol.for("lectern.shape");

/** The shape of a presenter that is unknown until the render. */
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
      // Misses are not cached, because templates can ask for any number of names.
      if (value !== undefined && value !== null) made.set(key, value);
      return value;
    },
  };
}
