import * as say from "../../diagnostics/catalogue/binding.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Report } from "../../diagnostics/report.js";
import type { Block, Node } from "../../parser/tree.js";
import { FALLBACK } from "../../presenter/names.js";
import { explainMissing, resolve } from "../../presenter/resolve.js";
import type { Shape, Table } from "../../presenter/shape.js";
import type { Call, Path } from "../../scanner/tokens.js";
import type { Access, Bindings, Scope } from "./bindings.js";
import { blockNames, findPresenter } from "./scopes.js";

export interface BindOptions {
  readonly outside: Table<Shape | null> | undefined;
  /** Refuses a block that could be checked only as it renders. */
  readonly strict: boolean;
}

/** Checks each tag against the shape of its presenter, in branches that never run too. */
export function bind(nodes: readonly Node[], shape: Shape, report: Report, options: BindOptions): Bindings {
  const root: Scope = {
    id: 0,
    shape,
    parent: undefined,
    names: undefined,
    origin: "root",
    reference: { from: "root" },
  };
  const binder = new Binder(report, options);
  const tag = nodes.find((node) => node.type !== "text");
  if (tag && shape.kind === "unknown" && options.strict) report.error(tag, say.uncheckedTemplate());
  else binder.bindNodes(nodes, root);
  return { root, accesses: binder.accesses, scopes: binder.scopes };
}

class Binder {
  readonly accesses = new Map<Call, Access>();
  readonly scopes = new Map<Call, Scope>();

  constructor(
    readonly report: Report,
    readonly options: BindOptions,
  ) {}

  /** With no scope, an error above has hidden which presenter this is, and more errors would be noise. */
  bindNodes(nodes: readonly Node[], scope: Scope | undefined): void {
    if (!scope) return;
    for (const node of nodes) {
      switch (node.type) {
        case "text":
          break;
        case "value":
          this.#bindCall(node.call, this.#bindVia(node, scope));
          break;
        case "block":
          this.#bindBlock(node, scope);
          break;
        default:
          node satisfies never;
      }
    }
  }

  #bindBlock(block: Block, outer: Scope): void {
    this.bindNodes(block.otherwise, outer);
    if (block.broken) return;
    const scope = this.#bindVia(block, outer);
    if (block.kind === "collection" || block.kind === "context") {
      this.bindNodes(block.body, this.#open(block.call, scope, block.kind === "collection"));
    } else {
      this.#bindCall(block.call, scope);
      this.bindNodes(block.body, scope);
    }
  }

  #bindVia({ via }: Path, outer: Scope): Scope | undefined {
    return via.reduce<Scope | undefined>((scope, call) => this.#open(call, scope, false), outer);
  }

  #open(call: Call, parent: Scope | undefined, repeats: boolean): Scope | undefined {
    if (!parent) return undefined;
    const access = this.#bindCall(call, parent);
    const returns = access?.returns;
    if (repeats && returns && !returns.iterable)
      return this.#error(call, say.notACollectionType(call.name, returns.text));
    const names = blockNames(call.name, repeats);
    const found = findPresenter(names, parent, this.options.outside, repeats ? returns?.items : returns);
    if ("code" in found) return this.#error(call, found);
    if (found.origin === "dynamic") {
      if (!access) return undefined;
      if (this.options.strict) return this.#error(call, say.uncheckedBlock(call.name, names.item));
    }
    const scope = { id: this.scopes.size + 1, parent, names, ...found };
    this.scopes.set(call, scope);
    return scope;
  }

  #bindCall(call: Call, scope: Scope | undefined): Access | undefined {
    const access = scope && this.#access(call, scope);
    if (access) this.accesses.set(call, access);
    return access;
  }

  #access(call: Call, scope: Scope): Access | undefined {
    if (scope.shape.kind === "unknown") return { type: "lookup", scope };
    const resolved = resolve(scope.shape, call);
    if (!resolved) return this.#error(call, explain(call, scope));
    const { member, parameters, component, mismatches } = resolved;
    if (member === FALLBACK && this.options.strict) {
      return this.#error(call, say.uncheckedField(scope.shape.name, call.name));
    }
    for (const { problem, attribute = -1 } of mismatches)
      this.report.error(call.attributes[attribute] ?? call, problem);
    const { returns } = component;
    if (scope.shape.kind !== "scalar") return { type: "member", scope, member, parameters, returns };
    return { type: member === scope.names?.item ? "item" : "counter", scope, returns };
  }

  #error(call: Call, problem: Problem): undefined {
    this.report.error(call, problem);
    return undefined;
  }
}

function explain(call: Call, scope: Scope): Problem {
  const problem = explainMissing(scope.shape, call);
  if (problem.code !== "unknown-component") return problem;
  for (let outer = scope.parent; outer; outer = outer.parent) {
    if (resolve(outer.shape, call)) return say.outerComponent(scope.shape.name, call.name, outer.shape.name);
  }
  return problem;
}
