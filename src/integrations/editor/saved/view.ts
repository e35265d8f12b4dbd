// What `lectern check` knows about one template from the saved presenters, and TypeScript's types do not show.
import type { Access, BoundScope } from "../../../compiler/bind/bindings.js";
import type { Problem } from "../../../diagnostics/problem.js";
import { checkView } from "../../../node/build/check.js";
import { isInstalled } from "../../../node/paths.js";
import { proveBlocks } from "../../../node/proof/nested.js";
import { type Examined, Findings } from "../../../node/proof/proof.js";
import { wantedBy } from "../../../node/proof/props.js";
import { arityOfProps, exportOf } from "../../../node/types/exports.js";
import { ANY_PROPS } from "../../../node/types/props.js";
import type { TypeReader } from "../../../node/types/reader.js";
import { classesOf, membersOf } from "../../../node/types/shapes.js";
import { inheritsStatic } from "../../../node/types/statics.js";
import type { Call } from "../../../scanner/tokens.js";
import { candidates, reasonByName } from "../../../shapes/names.js";
import type { Surroundings } from "../surroundings.js";
import { imported } from "../virtual-file.js";

/** An error that `check` reports at a call or at one of its attributes. */
export interface Finding {
  readonly start: number;
  readonly end: number;
  readonly problem: Problem;
}

/** The props that `presents("name")` and `static presents` declare. */
export interface Presented {
  readonly model: string | undefined;
  readonly names: readonly string[];
  readonly required: readonly string[];
}

/** Calls are matched by their offsets, because the editor parses the template in its own way. */
export class SavedView {
  /** The presenter files that its answers have come from. */
  readonly presenters: string[];
  readonly #findings = new Map<number, Finding[]>();
  readonly #scopes = new Map<number | undefined, BoundScope>();
  readonly #accesses = new Map<number, Access>();

  constructor(
    source: string,
    readonly around: Surroundings,
    readonly types: TypeReader,
  ) {
    const { view, listing, home, neighbours } = around;
    const options = { view: !home.loose, views: neighbours };
    const checked = checkView(view, listing.presenters, types, options, view.path, source);
    this.presenters = [...checked.presenters];
    const template = checked.examined as Examined;
    const { bindings, report } = template.analysis;
    this.#scopes.set(undefined, bindings.root);
    for (const [call, scope] of bindings.scopes) this.#scopes.set(call.start, scope);
    for (const [call, access] of bindings.accesses) this.#accesses.set(call.start, access);

    const findings = new Findings();
    proveBlocks(template, { types, findings, strict: false, names: neighbours.names, viewsNamed: () => [] });
    for (const problem of [...report.diagnostics(), ...findings.diagnostics()]) {
      const span = report.span(problem);
      if (problem.severity === "error") this.#findings.set(span.start, [...this.#at(span), { ...span, problem }]);
    }
  }

  findings(call: Call): Finding[] {
    return [call, ...call.attributes].flatMap((span) => this.#at(span));
  }

  #at({ start }: { readonly start: number }): Finding[] {
    return this.#findings.get(start) ?? [];
  }

  /**
   * Why the presenter of a block rejects a member. Returns undefined if it is private or reserved, which types show.
   * With no `opener`, that presenter is the template's own.
   */
  refusal({ name, predicate }: Call, opener: Call | undefined): "field" | "other" | undefined {
    const shape = this.#scopes.get(opener?.start)?.shape;
    const key = candidates(name, predicate).find((one) => shape?.refused.get(one));
    if (!shape || key === undefined || reasonByName(key)) return undefined;
    const member = classesOf(shape)[0]?.members.get(key);
    if (member?.erased) return undefined;
    return member?.field ? "field" : "other";
  }

  /** How many parameters the method of a call has, if one of them may be an object that it does not destructure. */
  plainParameters({ start }: Call): number | undefined {
    const access = this.#accesses.get(start);
    const [member] = access?.type === "member" ? membersOf(access.resolved.component) : [];
    if (!member?.parameters || member.signature?.attributes) return undefined;
    const count = member.parameters.split(",").length;
    return count > 1 || member.signature?.identifier?.wrongType ? count : undefined;
  }

  /** Whether a class around a tag has a member or a prop of that name, or exposes props that have no types. */
  knows({ name, predicate }: Call, opener: Call | undefined): boolean {
    const spellings = candidates(name, predicate);
    for (let scope = this.#scopes.get(opener?.start); scope; scope = scope.parent) {
      for (const { members, exposed, takes } of classesOf(scope.shape)) {
        const variants = takes()?.variants ?? [];
        if (exposed.size > 0 && variants.some(({ open }) => open)) return true;
        if (spellings.some((one) => members.has(one) || variants.some(({ props }) => props.has(one)))) return true;
      }
    }
    return false;
  }

  /** The entry of `static presenters` for the block that a call opens, as the last argument of `Rules.BlockClass`. */
  entry(call: Call): string {
    const scope = this.#scopes.get(call.start);
    if (!scope || scope.parent?.origin === "dynamic") return "[unknown]";
    if (!scope.found || scope.found.outside) return "[]";
    const { key } = scope.found;
    let holder = scope.parent;
    while (holder && !holder.shape.presenters.get(key)) holder = holder.parent;
    const isInherited = classesOf(holder?.shape ?? scope.shape).some(({ nodes }) =>
      inheritsStatic(nodes, "presenters"),
    );
    return `[${this.#classOf(scope)}${isInherited ? ', "inherited"' : ""}]`;
  }

  #classOf({ shape }: BoundScope): string {
    const [owner] = classesOf(shape);
    const programs = new Set(this.presenters.map((file) => this.types.presentersOf(file)));
    const [file, name] = [...programs].map((program) => owner && exportOf(program, owner)).find(Boolean) ?? [];
    const isImportable = file !== undefined && !isInstalled(file) && /(?<!\.d)\.[cm]?[jt]s$/.test(file);
    return isImportable ? `typeof ${imported(this.around.view.path, file)}[${JSON.stringify(name)}]` : "unknown";
  }

  presented(presenter: string): Presented | undefined {
    this.presenters.push(presenter);
    const taken = this.types.takes(presenter);
    if (!taken) return undefined;
    const { names } = wantedBy({ ...taken, defaults: [] }, ANY_PROPS);
    const required = wantedBy(taken, ANY_PROPS).missing(() => false);
    return names.length > 0 ? { model: taken.model?.prop, names, required } : undefined;
  }

  /** The type of the template's props, if its presenter file exports only that. */
  ownProps(): string | undefined {
    const { path, presenter, layout } = this.around.view;
    if (!presenter || layout || !this.types.isPropsOnly(presenter)) return undefined;
    const anys = Array.from({ length: arityOfProps(this.types.presentersOf(presenter), presenter) }, () => "any");
    return `${imported(path, presenter)}.Props${anys.length > 0 ? `<${anys.join(", ")}>` : ""}`;
  }
}
