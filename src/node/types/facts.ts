// What is read from the types. Shapes and records are both made of it.
import type { Problem } from "../../diagnostics/problem.js";
import type { Signature } from "../../shapes/shape.js";
import type { Checker, Node, Type } from "./typescript.js";

/** An answer that is fetched when first wanted. There is none if the questions were closed before that. */
export type Later<T> = () => T | undefined;

export interface ClassFacts {
  readonly name: string;
  readonly members: MemberFacts;
  /** `static components`, if it has that. */
  readonly listed: readonly string[] | undefined;
  /** The props that `static exposes` lists. */
  readonly exposed: MemberFacts;
  readonly shared: readonly string[];
  /** `null` is an entry that is not a class. */
  readonly presenters: ReadonlyMap<string, Later<ClassFacts> | null>;
  /** What its constructor takes. */
  readonly takes: Later<Taken>;
  /** Its declaration, then those of its ancestors. */
  readonly nodes: readonly Node[];
  /** `static layout`, if that is a literal name. */
  readonly layout: { readonly name: string; readonly node: Node } | undefined;
  /** The files that declare it and its ancestors. */
  readonly files: readonly string[];
  /** Why the rest cannot be trusted. */
  readonly faults: readonly Fault[];
}

export interface Fault {
  readonly node: Node | undefined;
  readonly problem: Problem;
}

export type MemberFacts = ReadonlyMap<string, Member>;

export interface Member {
  /** Why it is no component. */
  readonly refused?: string;
  /** Whether it is a field of each instance, and so not on the prototype. */
  readonly field?: boolean;
  /** Whether the class at run time would offer it all the same. */
  readonly erased?: boolean;
  /** Whether it or its class has a decorator, which may put another function in its place. */
  readonly decorated?: boolean;
  /** Whether it is a prop that `static exposes` lists. */
  readonly exposed?: boolean;
  readonly signature?: Signature;
  readonly variant?: Signature | undefined;
  /** The parameters that are optional by their types alone, as a record lists them. */
  readonly optional?: readonly (number | string)[];
  /** The list of parameters as JavaScript. A method with none may leave it out. */
  readonly parameters?: string;
  readonly returns?: Later<Value> | undefined;
  /** The object of attributes that it takes, and the one that its variant takes. */
  readonly attributes?: Later<readonly PropsFacts[]> | undefined;
  readonly variantAttributes?: Later<readonly PropsFacts[]> | undefined;
  /** Whether it is Lectern's helper `t`. */
  readonly translates?: boolean;
}

/** A type with its promises unwrapped, as the things that it may be, but for `null` and `undefined`. */
export interface Value {
  readonly text: string;
  readonly cases: readonly Case[];
  /** Which of those two it may be as well. */
  readonly nullish?: readonly ("null" | "undefined")[];
}

export type Case = {
  /** `items` prints if its items do. */
  readonly prints: boolean | "items";
  readonly source?: Typed;
  /** `simple` is a string, a number or a boolean. */
  readonly is?: "simple" | "html" | "date" | "attributes";
  /** Only a collection has them. */
  readonly items?: Later<Value> | undefined;
} & (
  | { readonly kind: "scalar" | "model" }
  /** `empty` is an object type with no keys. */
  | { readonly kind: "unknown"; readonly empty?: true }
  | { readonly kind: "object"; readonly members: Later<MemberFacts> }
  | { readonly kind: "class"; readonly owner: Later<ClassFacts> }
  /** `passes` is what it gives to `inner`, as the wrapping function of a context. */
  | { readonly kind: "function"; readonly passes: Later<Value> }
);

/** A type, with the checker of the program that it belongs to. */
export interface Typed {
  readonly kind: "type";
  readonly type: Type;
  readonly checker: Checker;
}

/** One of the things that a tag may pass. `text` is a string that the template puts together. */
export type Alternative =
  | Typed
  | { readonly kind: "literal"; readonly value: string | number | boolean }
  | { readonly kind: "text" | "number" | "html" | "null" | "undefined" | "unknown" };

/** A type that values are passed to. */
export interface Target {
  /** Returns undefined if the types cannot tell. With `widened`, they cannot if the source may hold a literal that fits. */
  takes(source: Alternative, widened?: boolean): boolean | undefined;
  text(): string;
  /** The string literals in it. */
  choices(): readonly string[];
  awaited(): Target;
}

export interface PropFacts {
  readonly optional: boolean;
  readonly target: Target;
  readonly value: Later<Value>;
  readonly node: Later<Node>;
}

/** An object type of props. A union has one for each of its members. */
export interface PropsFacts {
  readonly props: ReadonlyMap<string, PropFacts>;
  /** Whether it allows other names too. `rest` is their type, if it has one. */
  readonly open: boolean;
  readonly rest?: Target | undefined;
}

/** What a view or a nested presenter takes. */
export interface Taken {
  readonly variants: readonly PropsFacts[];
  /** The keys of `static defaults`, or `all` if the types hide them. */
  readonly defaults: readonly string[] | "all";
  /** The names in `static presents`. */
  readonly presents: readonly string[];
  /** The type of the class's instances. A file that exports only `Props` has none. */
  readonly instance?: Target | undefined;
  /** Whether the class extends `Presenter`. */
  readonly isPresenter?: boolean;
  /** Only a model presenter has one. `prop` holds it, and is undefined if the source does not show which does. */
  readonly model?: { readonly target: Target; readonly prop: string | undefined } | undefined;
}
