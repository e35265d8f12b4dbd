// The result of binding: for each call in the tree, the component that it calls and the presenter of its block.
import type { Problem, Span } from "../../diagnostics/problem.js";
import type { Fill, Render } from "../../parser/tree.js";
import type { ContentTest } from "../../runtime/scopes/fill.js";
import type { PositionKind } from "../../runtime/scopes/position.js";
import type { Call } from "../../scanner/tokens.js";
import type { Resolved } from "../../shapes/resolve.js";
import type { Shape, ValueType } from "../../shapes/shape.js";

/** The names that go with the tag of a block. */
export interface BlockNames {
  /** The keys under which its presenter may be declared: the tag's name, then each of its singulars. */
  readonly keys: readonly string[];
  /** The usual name of its item or value. */
  readonly item: string;
  /** Whether it may loop over a list. */
  readonly repeats: boolean;
}

/** The presenter of the template or of one block, as far as the compiler knows it. */
export interface BoundScope {
  readonly shape: Shape;
  readonly parent?: BoundScope | undefined;
  /** The root has none. */
  readonly names?: BlockNames | undefined;
  /**
   * `declared` constructs a class. `proved` uses the item as it is, and trusts its type. `model` offers no components,
   * and only passes its item on. `dynamic` is decided during the render.
   */
  readonly origin: "root" | "declared" | "proved" | "model" | "dynamic";
  /** The key under which its class was found, and whether that was outside all enclosing classes. */
  readonly found?: { readonly key: string; readonly outside: boolean } | undefined;
  /** The type of its item or value, if known. */
  readonly type?: ValueType | undefined;
  /** The error to report as soon as a tag needs a component of this scope. */
  doubt?: { readonly span: Span; readonly problem: Problem; reported?: boolean } | undefined;
  /** Whether a tag passes its item on or uses its position, which any item allows. */
  takesAnyItem?: boolean;
  readsLast?: boolean;
  /** Another singular than `names.item`, if a tag uses one for a scalar. */
  alias?: string;
}

/** Where the value of a call comes from. */
export type Access = { readonly scope: BoundScope; readonly returns?: ValueType | undefined } & (
  | { readonly type: "member"; readonly resolved: Resolved }
  | {
      readonly type: "lookup";
      /** In plain HTML, the lookup goes on outwards, up to the scope of `otherwise` if that is a member. */
      readonly outwards: boolean;
      readonly otherwise: Access | undefined;
      /** Whether the compiler knows of something that will answer it. */
      readonly checked: boolean;
    }
  | { readonly type: "item" }
  | { readonly type: "position"; readonly which: PositionKind }
  | { readonly type: "translation" }
);

export interface BoundFill {
  /** When the value replaces the content of the element. */
  readonly test: ContentTest | "never";
  /** The type of what is then printed, if known. */
  readonly printed: ValueType | undefined;
}

export interface Bindings {
  readonly root: BoundScope;
  readonly accesses: ReadonlyMap<Call, Access>;
  /** For each call that opens a collection or a context. */
  readonly scopes: ReadonlyMap<Call, BoundScope>;
  readonly fills: ReadonlyMap<Fill, BoundFill>;
  /** The whole name of the view that each `render` tag calls. */
  readonly views: ReadonlyMap<Render, string>;
}
