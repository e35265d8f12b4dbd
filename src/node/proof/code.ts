// Proves the views that presenters name in their code: in `context.render`, `renderEach` and `static layout`.
import { unknownLayout } from "../../diagnostics/catalogue/proof.js";
import { notALayout, unknownView } from "../../diagnostics/catalogue/views.js";
import { nearestViewHint } from "../../diagnostics/nearest.js";
import type { Diagnostic } from "../../diagnostics/problem.js";
import { itemPropsOf } from "../../views/names.js";
import type { ServiceCall, WrittenProp } from "../types/code.js";
import { classesOf, merged } from "../types/shapes.js";
import { type Node, typescript } from "../types/typescript.js";
import { withoutInstances } from "./nested.js";
import { NUMBER, passedOf, UNKNOWN } from "./passed.js";
import { type Examined, inCode, type Proof } from "./proof.js";
import type { TypedProp } from "./props.js";
import { checkCall } from "./renders.js";

/** A call, with the severity of a mistake in it. */
export interface WeighedCall extends ServiceCall {
  readonly severity: Diagnostic["severity"];
}

/**
 * Code outside the views folder may serve another folder too. A mistake there is an error only in a member that one
 * of these templates calls.
 */
export function weigh(
  calls: readonly ServiceCall[],
  templates: readonly Examined[],
  isOwn: (file: string) => boolean,
): WeighedCall[] {
  const called = new Set(["setup"]);
  for (const { analysis } of templates) {
    for (const access of analysis.bindings.accesses.values())
      if (access.type === "member") called.add(access.resolved.member);
  }
  const { ast } = typescript();
  return calls.map((call) => {
    const around = ancestorsOf(call.node);
    const member = around.find(({ parent }) => parent && ast.isClassLikeDeclaration(parent)) as
      | { name?: Node }
      | undefined;
    const isSure = isOwn(inCode(call.node).file) || called.has(member?.name?.getText() ?? "");
    return { ...call, severity: isSure && !around.some(ast.isTryStatement) ? "error" : "warning" };
  });
}

function ancestorsOf({ parent }: Node): Node[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

export function proveViewNames(
  calls: readonly WeighedCall[],
  { names, findings }: Pick<Proof, "names" | "findings">,
): void {
  // A view that the code asks about is an optional one.
  const optional = new Set(calls.flatMap((call) => (call.service === "hasView" ? (call.names ?? []) : [])));
  for (const call of calls.filter(rendersView)) {
    const spot = inCode(call.node.arguments[0] as Node);
    if (!call.names) findings.cannotTell(spot);
    for (const name of call.names ?? []) {
      if (optional.has(name) || names.has(name) || names.has(`${name}.xml`)) continue;
      findings.add(call.severity, spot, unknownView(name, nearestViewHint(name, [...names.keys()])));
    }
  }
}

function rendersView({ service }: ServiceCall): boolean {
  return service === "render" || service === "renderEach";
}

export function proveCallProps(calls: readonly WeighedCall[], proof: Proof): void {
  for (const call of calls.filter(rendersView)) {
    const { names = [], given, severity } = call;
    const [name] = names;
    const spot = inCode(call.node.arguments[0] as Node);
    if (given === "unknown" || names.length > 1) proof.findings.cannotTell(spot);
    if (typeof given === "string" || name === undefined || names.length > 1) continue;
    // One presenter serves every format of its view, so the call may mean any format of the partial.
    const verdicts = proof.viewsNamed(name).flatMap((partial) => {
      const props = propsOf(call, given, partial, proof);
      return props ? [checkCall(partial, props, spot.span, proof, () => undefined)] : [];
    });
    const [best] = verdicts.sort((a, b) => a.faults.length - b.faults.length);
    // A prop too many does no harm.
    for (const { span, problem, surplus } of best?.faults ?? [])
      proof.findings.add(surplus ? "warning" : severity, { ...spot, span }, problem);
    for (const span of best?.untold ?? []) proof.findings.cannotTell({ ...spot, span });
  }
}

export function typedProps(written: ReadonlyMap<string, WrittenProp>): Map<string, TypedProp> {
  const props = new Map<string, TypedProp>();
  for (const [name, { node, alternatives, text }] of written) {
    const passed = { alternatives, text: () => text() ?? "another type", widened: true };
    props.set(name, { span: inCode(node).span, kind: "prop", passed });
  }
  return props;
}

/** Returns undefined if every item of `renderEach` is a presenter already. */
function propsOf(
  { service, node, items }: ServiceCall,
  written: ReadonlyMap<string, WrittenProp>,
  { view }: Examined,
  { types }: Proof,
): Map<string, TypedProp> | undefined {
  const props = typedProps(written);
  if (service !== "renderEach") return props;
  const taken = view.presenter === undefined ? undefined : types.takes(view.presenter);
  const lists = items?.()?.cases ?? [];
  const all = lists.length > 0 ? passedOf(merged(lists.map((list) => list.items))) : UNKNOWN;
  const passed = { ...(taken ? withoutInstances(all, taken) : all), widened: true };
  if (passed.alternatives.length === 0 || (taken?.model && !taken.model.prop)) return undefined;
  const offered = { span: inCode(node.arguments[1] ?? node).span, kind: "prop", offered: true } as const;
  const [key, counter] = itemPropsOf(view.name);
  return props.set(taken?.model?.prop ?? key, { ...offered, passed }).set(counter, { ...offered, passed: NUMBER });
}

export function proveLayout({ view, analysis }: Examined, proof: Proof): void {
  const [facts] = classesOf(analysis.bindings.root.shape);
  if (!facts?.layout?.name) return;
  const { name, node } = facts.layout;
  const found = [name, ...(view.format === "xml" ? [`${name}.xml`] : [])].filter((one) => proof.names.has(one));
  const layouts = found.flatMap((one) => proof.viewsNamed(one));
  if (found.length === 0) {
    const hint = nearestViewHint(name, [...proof.names.keys()]);
    proof.findings.add("error", inCode(node), unknownLayout(facts.name, name, hint));
  } else if (layouts.length > 0 && layouts.every((one) => !one.view.layout && !one.view.presenter))
    proof.findings.add("error", inCode(node), notALayout(name));
}
