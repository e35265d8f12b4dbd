import * as say from "../../diagnostics/catalogue/binding.js";
import { unusedFills } from "../../diagnostics/catalogue/fill.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Report } from "../../diagnostics/report.js";
import type { Block, Fill, Node } from "../../parser/tree.js";
import type { Call, Path } from "../../scanner/tokens.js";
import { FALLBACK } from "../../shapes/names.js";
import { explainMissing, resolve } from "../../shapes/resolve.js";
import type { Shape, Table } from "../../shapes/shape.js";
import type { Access, Bindings, Scope } from "./bindings.js";
import { checkVoid, fillNames, openedType, planFill } from "./fill.js";
import { blockNames, findPresenter } from "./scopes.js";

export interface BindOptions {
  readonly outside: Table<Shape | null> | undefined;
  /** Refuses a block that could be checked only as it renders. */
  readonly strict: boolean;
  /** Looks a name up from the innermost scope outwards, as plain HTML does. */
  readonly outwards: boolean;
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
          if (!this.accesses.has(node.call)) this.#bindCall(node, node.call, this.#bindVia(node, scope));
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
    if (block.fill) this.#bindFill(block, block.fill, scope);
    else if (block.kind === "collection" || block.kind === "context") {
      this.bindNodes(block.body, this.#open(block, block.call, scope, block.kind === "collection"));
    } else {
      if (!this.accesses.has(block.call)) this.#bindCall(block, block.call, scope);
      this.bindNodes(block.body, scope);
    }
  }

  #bindVia(path: Path, outer: Scope): Scope | undefined {
    return path.via.reduce<Scope | undefined>((scope, call) => this.#open(path, call, scope, false), outer);
  }

  #open(path: Path, call: Call, parent: Scope | undefined, repeats: boolean): Scope | undefined {
    if (!parent) return undefined;
    const access = this.#bindCall(path, call, parent);
    const returns = access?.returns;
    if (repeats && returns && !returns.iterable)
      return this.#error(call, say.notACollectionType(call.name, returns.text));
    const { outside } = this.options;
    // In `data-fill="a:b"`, `a` may be a list too.
    const fills = (path as Partial<Block>).fill?.element !== undefined;
    const names = fills ? fillNames(call.name, false) : blockNames(call.name, repeats);
    const type = fills ? openedType(returns?.filler, false) : repeats ? returns?.items : returns;
    const found = findPresenter(names, parent, outside, type);
    if ("code" in found) return this.#error(call, found);
    if (found.origin === "dynamic") {
      if (!access) return undefined;
      if (this.options.strict) return this.#error(call, say.uncheckedBlock(call.name, names.item));
    }
    return this.#addScope(call, { parent, names, ...found });
  }

  #addScope(call: Call, parts: Omit<Scope, "id">): Scope {
    const scope = { id: this.scopes.size + 1, ...parts };
    this.scopes.set(call, scope);
    return scope;
  }

  #bindFill(block: Block, { value, element }: Fill, parent: Scope | undefined): undefined {
    const { call } = block;
    const { outside, strict } = this.options;
    const access = this.#bindCall(block, call, parent);
    if (!access || !parent) return;
    const { returns } = access;
    if (!element) {
      this.accesses.set(value, { type: "filler", scope: parent, returns });
      return;
    }
    const type = returns?.filler;
    const plan = planFill(call, element, type, parent, outside);
    if ("code" in plan) return this.#error(call, plan);
    const { names, found, test } = plan;
    const unchecked = (): undefined => this.#error(call, say.uncheckedBlock(call.name, names.item));
    if (strict && found?.origin === "dynamic" && !names.leaf) return unchecked();
    const problem = checkVoid(call, element, test, type, strict);
    if (problem) return this.#error(call, problem);

    if (test === "always" && !names.leaf && type && !type.edits)
      this.report.warn(call, unusedFills(call.name, names.item));
    const scope = found ? this.#addScope(call, { parent, names, ...found }) : parent;
    const printed =
      test === "always" ? (element.name === "script" && !type?.edits ? returns : type?.values) : undefined;
    this.accesses.set(value, { type: "filler", scope, returns: printed });
    this.accesses.set(element.choice.call, { type: "choice", scope, test });
    this.bindNodes(block.body, scope);
    // Sample text needs no check, and an attribute is safe if a known presenter has its name to fall back on.
    const isOpen = (access?: Access): boolean => access?.type === "outwards" && !access.otherwise;
    return strict && element.setters.some((setter) => isOpen(this.accesses.get(setter.call))) ? unchecked() : undefined;
  }

  #bindCall({ via, call: last }: Path, call: Call, scope: Scope | undefined): Access | undefined {
    if (!scope) return undefined;
    const outwards = this.options.outwards && call === (via[0] ?? last);
    const access = outwards ? this.#accessOutwards(call, scope) : this.#access(call, scope);
    if (access) this.accesses.set(call, access);
    return access;
  }

  #accessOutwards(call: Call, innermost: Scope): Access | undefined {
    const scopes: Scope[] = [];
    let owner: Scope | undefined = innermost;
    for (; owner && !offers(owner, call); owner = owner.parent) if (owner.shape.kind === "unknown") scopes.push(owner);
    if (scopes.length === 0)
      return owner ? this.#access(call, owner) : this.#error(call, explainOutwards(call, innermost));
    return { type: "outwards", scope: innermost, scopes, otherwise: owner && this.#access(call, owner) };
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
    if (scope.shape.kind !== "scalar")
      return { type: "member", scope, member, parameters, field: component.field, returns };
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

function offers({ shape }: Scope, call: Call): boolean {
  const resolved = resolve(shape, call);
  return resolved !== undefined && (shape.kind !== "scalar" || resolved.mismatches.length === 0);
}

/** What the nearest scope says that has a member of that name, or of one like it. */
function explainOutwards(call: Call, innermost: Scope): Problem {
  for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
    const problem = explainMissing(scope.shape, call);
    if (problem.code !== "unknown-component" || problem.hint?.startsWith("Did you mean")) return problem;
  }
  return explainMissing(innermost.shape, call);
}
