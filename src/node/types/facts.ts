// What is read from the types. Shapes and records are both made of it.
import type { Problem } from "../../diagnostics/problem.js";
import type { Signature } from "../../shapes/shape.js";
import type { Node } from "./typescript.js";

/** An answer that is fetched when first wanted. There is none if the questions were closed before that. */
export type Later<T> = () => T | undefined;

export interface ClassFacts {
  readonly name: string;
  readonly members: Members;
  /** `static components`, if it has that. */
  readonly listed: readonly string[] | undefined;
  /** The props that `static exposes` lists. */
  readonly exposed: Members;
  readonly shared: readonly string[];
  /** `null` is an entry that is not a class. */
  readonly presenters: ReadonlyMap<string, Later<ClassFacts> | null>;
  /** The files that declare it and its ancestors. */
  readonly files: readonly string[];
  /** Why the rest cannot be trusted. */
  readonly faults: readonly Fault[];
}

export interface Fault {
  readonly node: Node | undefined;
  readonly problem: Problem;
}

export type Members = ReadonlyMap<string, Member>;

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
}

/** A type with its promises unwrapped, as the things that it may be, but for `null` and `undefined`. */
export interface Value {
  readonly text: string;
  readonly cases: readonly Case[];
}

export type Case = {
  /** `items` prints if its items do. */
  readonly prints: boolean | "items";
  /** Only a collection has them. */
  readonly items?: Later<Value> | undefined;
} & (
  | { readonly kind: "scalar" | "model" }
  /** `empty` is an object type with no keys. */
  | { readonly kind: "unknown"; readonly empty?: true }
  | { readonly kind: "object"; readonly members: Later<Members> }
  | { readonly kind: "class"; readonly owner: Later<ClassFacts> }
  /** `passes` is what it gives to `inner`, as the wrapping function of a context. */
  | { readonly kind: "function"; readonly passes: Later<Value> }
);
