import * as say from "../../diagnostics/catalogue/binding.js";
import * as components from "../../diagnostics/catalogue/components.js";
import { unusedFills } from "../../diagnostics/catalogue/fill.js";
import { itemNeedsPresenter } from "../../diagnostics/catalogue/render.js";
import type { Problem, Span } from "../../diagnostics/problem.js";
import type { Report } from "../../diagnostics/report.js";
import { type Block, type Fill, isLeaf, type Node, type Render, type SlotNode } from "../../parser/tree.js";
import { type Attribute, type Call, type Path, tagsIn } from "../../scanner/tokens.js";
import type { Shape, Table } from "../../shapes/shape.js";
import { findAccess, reportDoubt, type Use } from "./access.js";
import type { Access, Bindings, BlockNames, BoundFill, BoundScope } from "./bindings.js";
import { checkVoid, openedType, planFill } from "./fill.js";
import { type FoundPresenter, findPresenter } from "./scopes.js";
import { blockNames } from "./singular.js";
import { findView, type Neighbours } from "./views.js";

export interface BindOptions {
  readonly outside: Table<Shape | null> | undefined;
  /** Rejects a block that could be checked only during the render. */
  readonly strict: boolean;
  /** Looks a name up from the innermost scope outwards, as plain HTML does. */
  readonly outwards: boolean;
  readonly xml: boolean;
  /** Missing for a single template. */
  readonly views: Neighbours | undefined;
}

/** Checks each tag against the shape of its presenter, in branches that never run too. */
export function bind(nodes: readonly Node[], shape: Shape, report: Report, options: BindOptions): Bindings {
  const span = nodes.find((node) => node.type !== "text");
  const doubt =
    span && shape.kind === "unknown" && options.strict ? { span, problem: say.uncheckedTemplate() } : undefined;
  const root: BoundScope = { shape, origin: "root", doubt };
  const binder = new Binder(report, options);
  binder.bindNodes(nodes, root);
  const { accesses, scopes, fills, views } = binder;
  // A block that neither passes its item on nor uses its position is wrong even if it holds no tag.
  for (const scope of scopes.values()) if (!scope.takesAnyItem) reportDoubt(scope, report);
  return { root, accesses, scopes, fills, views };
}

class Binder {
  readonly accesses = new Map<Call, Access>();
  readonly scopes = new Map<Call, BoundScope>();
  readonly fills = new Map<Fill, BoundFill>();
  readonly views = new Map<Render, string>();
  #openRenders = 0;

  constructor(
    readonly report: Report,
    readonly options: BindOptions,
  ) {}

  /** With no scope, an error above has hidden which presenter this is, and more errors would be noise. */
  bindNodes(nodes: readonly Node[], scope: BoundScope | undefined): void {
    for (const node of nodes) {
      if (!scope || scope.doubt?.reported) return;
      switch (node.type) {
        case "text":
        case "filler":
          break;
        case "value":
          this.#bindCall(node, node.call, this.#bindVia(node, scope));
          break;
        case "block":
          this.#bindBlock(node, scope);
          break;
        case "fill":
          this.#bindFill(node, this.#bindVia(node, scope, node.element !== undefined));
          break;
        case "choice":
          this.bindNodes(node.otherwise, scope);
          break;
        case "render":
          this.#bindRender(node, scope);
          break;
        case "slot":
          this.#bindSlot(node, scope);
          break;
        default:
          node satisfies never;
      }
    }
  }

  #bindBlock(block: Block, outer: BoundScope): void {
    this.bindNodes(block.otherwise, outer);
    if (block.broken) return;
    let scope = this.#bindVia(block, outer);
    if (block.kind === "collection" || block.kind === "context")
      scope = this.#open(block, block.call, scope, block.kind);
    else this.#bindCall(block, block.call, scope);
    this.bindNodes(block.body, scope);
  }

  #bindRender(render: Render, scope: BoundScope): void {
    const { views, xml } = this.options;
    const name = render.broken ? undefined : findView(render.view.text, xml, views);
    if (typeof name === "string") this.views.set(render, name);
    else if (name) this.#error(render.view, name);
    for (const one of render.attributes)
      if (one.name === "__proto__") this.#error(one, components.unusableProp(one.name));
    this.#bindAttributes(render.attributes, scope, true);
    this.#openRenders++;
    this.bindNodes(render.body, scope);
    this.#openRenders--;
  }

  #bindSlot(slot: SlotNode, scope: BoundScope): void {
    if (slot.name === "__proto__") this.#error(slot, components.unusableProp(slot.name));
    if (!this.options.views && this.#openRenders === 0) this.#error(slot, components.singleTemplate("a layout's slot"));
    this.bindNodes(slot.body, scope);
  }

  #bindAttributes(attributes: readonly Attribute[], scope: BoundScope, inRender: boolean): void {
    for (const attribute of attributes) {
      for (const tag of tagsIn([attribute])) {
        const passes = inRender && tag === attribute.bound && tag.via.length === 0;
        const isWord = tag.via.length === 0 && tag.end === attribute.end && tag.start > attribute.start + 1;
        const given = { passes, attribute: isWord ? attribute.name : undefined };
        this.#bindCall(tag, tag.call, this.#bindVia(tag, scope), given);
      }
    }
  }

  /** In `data-fill="a:b"`, `a` may be a list too. */
  #bindVia(path: Path, outer: BoundScope, fills = false): BoundScope | undefined {
    const kind = fills ? "fill" : "context";
    return path.via.reduce<BoundScope | undefined>((scope, call) => this.#open(path, call, scope, kind), outer);
  }

  #open(
    path: Path,
    call: Call,
    parent: BoundScope | undefined,
    kind: "collection" | "context" | "fill",
  ): BoundScope | undefined {
    if (!parent) return undefined;
    const access = this.#bindCall(path, call, parent);
    const returns = access?.returns;
    if (kind === "collection" && returns && !returns.iterable) {
      return this.#error(call, say.notACollectionType(call.name, returns.text));
    }
    const names = blockNames(call.name, kind !== "context");
    const type =
      kind === "fill" ? openedType(returns?.filler, false) : kind === "collection" ? returns?.items : returns;
    const found = findPresenter(names, parent, this.options.outside, type);
    if ("code" in found) return this.#error(call, found);
    return access || found.origin !== "dynamic" ? this.#addScope(call, parent, names, found, true) : undefined;
  }

  #addScope(call: Call, parent: BoundScope, names: BlockNames, found: FoundPresenter, needsCheck: boolean): BoundScope {
    let problem: Problem | undefined;
    if (found.origin === "model") problem = itemNeedsPresenter(`an instance of ${found.type?.text}`, names.item);
    if (found.origin === "dynamic" && needsCheck && this.options.strict)
      problem = say.uncheckedBlock(call.name, names.item);
    const { shape, origin, type } = found;
    const scope = { parent, names, shape, origin, found: found.found, type, doubt: problem && { span: call, problem } };
    this.scopes.set(call, scope);
    return scope;
  }

  #bindFill(fill: Fill, parent: BoundScope | undefined): undefined {
    const { call, element } = fill;
    const { outside, strict } = this.options;
    const access = this.#bindCall(fill, call, parent);
    if (!access || !parent) return;
    const { returns } = access;
    if (!element) {
      this.fills.set(fill, { test: "always", printed: returns });
      return;
    }
    const type = returns?.filler;
    const plan = planFill(call, element, type, parent, outside);
    if ("code" in plan) return this.#error(call, plan);
    const { names, found, test } = plan;
    const leaf = isLeaf(element);
    const scope = found ? this.#addScope(call, parent, names, found, !leaf) : parent;
    const problem = checkVoid(call, element, test, type, strict);
    if (problem) return this.#error(call, problem);

    if (test === "always" && !leaf && type && !type.edits) this.report.warn(call, unusedFills(call.name, names.item));
    const printed = element.name === "script" && !type?.edits ? returns : type?.values;
    this.fills.set(fill, { test, printed: test === "always" ? printed : undefined });
    this.bindNodes(fill.body, scope);
    // Sample text needs no check, and an attribute is safe if a known presenter has its name to fall back on.
    const isUnchecked = ({ call }: Fill): boolean => {
      const access = this.accesses.get(call);
      return access?.type === "lookup" && !access.checked;
    };
    return strict && element.setters.some(isUnchecked)
      ? this.#error(call, say.uncheckedBlock(call.name, names.item))
      : undefined;
  }

  #bindCall(
    { via, call: last }: Path,
    call: Call,
    scope: BoundScope | undefined,
    given: Omit<Use, "outwards"> = { passes: false },
  ): Access | undefined {
    if (!scope) return undefined;
    const { outwards, strict, views } = this.options;
    const use = { outwards: outwards && call === (via[0] ?? last), ...given };
    const access = findAccess(call, scope, use, { strict, translates: views && views.allowed !== false }, this.report);
    if (access) this.accesses.set(call, access);
    // In `author:avatar :size=thumb`, the attribute belongs to the tag, so `thumb` is found outside the shorthand.
    this.#bindAttributes(call.attributes, (via[0] && this.scopes.get(via[0])?.parent) ?? scope, false);
    return access;
  }

  #error(span: Span, problem: Problem): undefined {
    this.report.error(span, problem);
    return undefined;
  }
}
