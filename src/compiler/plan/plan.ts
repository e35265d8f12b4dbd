// The plan: all that a back end knows of a template. It is plain data, and the same for the three syntaxes.
// Two places may share one operation or one list of them, as a fragment does with its page.
import type { Place } from "../../diagnostics/problem.js";
import type { Site } from "../../runtime/program.js";
import type { ContentTest, FilledPlan } from "../../runtime/scopes/fill.js";
import type { MemberKind, MemberUse } from "../../runtime/scopes/members.js";
import type { PositionKind } from "../../runtime/scopes/position.js";
import type { ScopePlan } from "../../runtime/scopes/scope.js";
import type { Usage } from "../../shapes/resolve.js";
import type { Escaper, EscaperName } from "../contexts/escaping.js";

export interface Plan {
  /** The tags, for messages. Each operation's `site` is an index into these. */
  readonly sites: readonly Site[];
  /** What the template's presenter is, and the members that tags use. Those of an `unknown` one are looked up. */
  readonly root: { readonly kind: "class" | "object" | "unknown"; readonly members: readonly MemberUse[] };
  readonly body: Ops;
  /** For a view: the blocks that can be rendered on their own, by name. */
  readonly fragments: readonly (readonly [name: string, body: Ops])[];
  /** The keys of the presenters that it takes from the `presenters` option or the views folder. */
  readonly outside: readonly string[];
  /** The names of the views that it renders. */
  readonly views: readonly string[];
  /** The number of its sites and of its reads, which says about how much code it would take. */
  readonly size: number;
}

export type Ops = readonly Op[];

export type Op = TextOp | PrintOp | TestOp | LoopOp | EnterOp | LeaveOp | FilterOp | FillOp | AttributeOp | GiveOp;

export interface TextOp {
  readonly type: "text";
  readonly text: string;
}

/** An operation that starts by reading a value, and waits for it if it is a promise. */
interface Reading {
  readonly site: number;
  readonly read: Read;
}

export interface PrintOp extends Reading {
  readonly type: "print";
  readonly escaper: PrintStep;
  /** From a pass: what a `render` tag comes to if all the values that it passes are simple. */
  readonly inlined?: Inlined | undefined;
}

/** A partial, copied into its caller. */
export interface Inlined {
  readonly body: readonly InlinedOp[];
  /** The props that it prints as URLs. They must be safe ones. */
  readonly urls: readonly string[];
  /** The most partials that it has open at once. */
  readonly depth: number;
  /** About how much code it takes. */
  readonly size: number;
}

/** `name` is that of a value which the `render` tag passes. */
export type InlinedOp =
  | TextOp
  | {
      readonly type: "value";
      readonly value: ConstantRead | { readonly type: "passed"; readonly name: string };
      readonly escaper: PrintStep;
    }
  | {
      readonly type: "choice";
      readonly name: string;
      readonly body: readonly InlinedOp[];
      readonly otherwise: readonly InlinedOp[];
    }
  /** The caller's own operations. `callers` are the tags that lead to them, in `depth` partials, the nearest first. */
  | { readonly type: "slot"; readonly body: Ops; readonly callers: readonly Place[]; readonly depth: number };

/** An escaper, or the step that rejects content for a void element. */
export type PrintStep = Omit<Escaper, "name"> & { readonly name: EscaperName | "noContent" };

export interface TestOp extends Reading {
  readonly type: "test";
  readonly body: Ops;
  readonly otherwise: Ops;
}

/** Runs `body` in a new scope for each item, or `otherwise` if there is none. */
export interface LoopOp extends Reading {
  readonly type: "loop";
  readonly scope: ScopePlan;
  readonly body: Ops;
  readonly otherwise: Ops;
  /** From a pass: `body` again, with the texts at its ends apart. */
  readonly ends?: { readonly first: string; readonly inner: Ops; readonly last: string };
}

/** Runs `body` in a new scope for the value, or `otherwise` if that is null. */
export interface EnterOp extends Reading {
  readonly type: "enter";
  readonly scope: ScopePlan;
  readonly body: Ops;
  readonly otherwise: Ops;
  /** The escaper for the result of a function that wraps the body. Without one, the value must not be a function. */
  readonly wrapper: EscaperName | undefined;
  /** Whether it stands only on the way to a fragment, so that what a function puts around the body is dropped. */
  readonly passage: boolean;
}

/** Runs `body` in the scope that is `up` levels further out. */
export interface LeaveOp {
  readonly type: "leave";
  readonly up: number;
  readonly body: Ops;
}

/** Passes the whole output of `body` through a check, as for a URL that is made of several parts. */
export interface FilterOp {
  readonly type: "filter";
  readonly site: number;
  readonly check: EscaperName;
  readonly body: Ops;
}

/** `data-fill`: runs `body`, which is a whole element, in a new scope for the value or for each of its items. */
export interface FillOp extends Reading {
  readonly type: "fill";
  /** Missing if nothing in the element uses a component of the value. The scope then only holds the value. */
  readonly scope: ScopePlan | undefined;
  readonly element: FilledPlan;
  /** The escaper of the element's content. */
  readonly escaper: PrintStep;
  readonly body: Ops;
  /** From a pass: what `body` comes to for a string or a number. It runs in no new scope, and its `item` is that value. */
  readonly usual?: Ops;
}

/** `data-fill-…`: runs `body`, which is one attribute, in a scope that only holds the value, unless that is null. */
export interface AttributeOp extends Reading {
  readonly type: "attribute";
  readonly body: Ops;
  /** As for a `FillOp`. */
  readonly usual?: Ops;
}

/** Sets one of the values that a tag is collecting (see `TagValues.more`), or a content block of the layout. */
export interface GiveOp extends Reading {
  readonly type: "give";
  readonly name: string;
  readonly to: "tag" | "layout";
}

/** An expression. `up` says how many levels further out its scope is. */
export type Read =
  | ConstantRead
  | MemberRead
  | LookupRead
  /** The value that the scope was opened on. */
  | { readonly type: "item"; readonly up: number }
  | { readonly type: "position"; readonly up: number; readonly which: PositionKind }
  /** Whether the value of the `data-fill` around it replaces the element's content. */
  | { readonly type: "replaces"; readonly test: ContentTest }
  | { readonly type: "translation"; readonly key: string; readonly given: TagValues }
  | ViewRead
  /** Html that runs `body` when it is first printed. */
  | { readonly type: "slot"; readonly body: Ops }
  /** The output of `body`, as a string. */
  | { readonly type: "string"; readonly body: Ops };

export interface ConstantRead {
  readonly type: "constant";
  readonly value: string | number | boolean | null | undefined;
}

/** The Html of a partial. */
export interface ViewRead {
  readonly type: "view";
  readonly name: string;
  readonly given: TagValues;
}

export interface MemberRead {
  readonly type: "member";
  readonly up: number;
  readonly member: string;
  readonly kind: MemberKind;
  /** Whether the member is a getter that only forwards that field of the model. */
  readonly forwarded: boolean;
  /** The arguments of a method that come before its attributes. */
  readonly leading: readonly (string | undefined)[];
  readonly given: TagValues | undefined;
}

/** A component that is found during the render, starting in the current scope. */
export interface LookupRead {
  readonly type: "lookup";
  readonly usage: Usage;
  /** Whether a key that a plain object lacks counts as false. */
  readonly conditional: boolean;
  /** In plain HTML: the number of scopes in which to look, from the current one outwards. */
  readonly reach: number | undefined;
  /** The bound attributes, by the names that the tag writes. */
  readonly given: TagValues | undefined;
  readonly otherwise: Read | undefined;
  /** If it looks in the props of a view that has no presenter: the file that a presenter would be in. */
  readonly presenterFile?: string | undefined;
}

/** The object that a tag passes: the attributes of a component, or the props of a partial. */
export interface TagValues {
  readonly entries: readonly (readonly [name: string, value: Read])[];
  /** Operations that give the values which depend on a conditional or on a context. They print nothing. */
  readonly more: Ops;
}

export function isConstant({ entries, more }: TagValues): boolean {
  return more.length === 0 && entries.every(([, value]) => value.type === "constant");
}
