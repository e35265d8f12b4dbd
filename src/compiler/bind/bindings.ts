// What binding finds out: for each call in the tree, whom it calls, and what presenter its block has.

import type { FillNames } from "../../runtime/scopes/fill.js";
import type { BlockNames } from "../../runtime/scopes/lookup.js";
import type { Call } from "../../scanner/tokens.js";
import type { Argument } from "../../shapes/resolve.js";
import type { Shape, ValueType } from "../../shapes/shape.js";

/** How generated code gets hold of a class. It names no class itself, so it reads the same for either source of shapes. */
export type ClassReference =
  | { readonly from: "root" }
  /** From the `presenters` option or the views folder. */
  | { readonly from: "outside"; readonly key: string }
  /** The class of an item that is itself a presenter. */
  | { readonly from: "instance"; readonly scope: Scope }
  | { readonly from: "declared"; readonly owner: ClassReference; readonly key: string };

/** The presenter of the template, or of one block. */
export interface Scope {
  readonly id: number;
  readonly shape: Shape;
  readonly parent: Scope | undefined;
  /** The root has none. */
  readonly names: BlockNames | FillNames | undefined;
  /**
   * `declared` constructs `reference`. `proved` takes the item as it is, on the word of its type.
   * `dynamic` finds out as it renders, with `reference` as the class to fall back on.
   */
  readonly origin: "root" | "declared" | "proved" | "dynamic";
  readonly reference: ClassReference | undefined;
}

export type Access = { readonly scope: Scope; readonly returns?: ValueType | undefined } & (
  | {
      readonly type: "member";
      readonly member: string;
      readonly parameters: readonly Argument[] | undefined;
      readonly field: string | undefined;
    }
  /** The scalar that the scope was opened on, or its position. */
  | { readonly type: "item" | "counter" }
  | { readonly type: "lookup" }
  /** In plain HTML: the first of these dynamic scopes that has the name, or else a known one further out. */
  | { readonly type: "outwards"; readonly scopes: readonly Scope[]; readonly otherwise: Access | undefined }
  /** The value of the `data-fill` around it. */
  | { readonly type: "filler" }
  | { readonly type: "choice"; readonly test: ContentTest }
);

/**
 * When the value of a `data-fill` replaces the content: `always`, `never`, if it is `content`
 * and no object to open, or if the scope that it opened is `scalar`. A function never does.
 */
export type ContentTest = "always" | "never" | "content" | "scalar";

export interface Bindings {
  readonly root: Scope;
  readonly accesses: ReadonlyMap<Call, Access>;
  /** For each call that opens a collection or a context. */
  readonly scopes: ReadonlyMap<Call, Scope>;
}
