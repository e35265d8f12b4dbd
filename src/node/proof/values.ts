// Proves the values that tags pass to components, and warns of those that print badly.
import type { Access } from "../../compiler/bind/bindings.js";
import { takesData } from "../../compiler/lint.js";
import type { CallUse } from "../../compiler/uses.js";
import * as say from "../../diagnostics/catalogue/proof.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Case } from "../types/facts.js";
import { membersOf, valueBehind } from "../types/shapes.js";
import { type Passed, passedBy } from "./passed.js";
import { type Examined, inTemplate, type Proof } from "./proof.js";
import { checkValue, type TypedProp } from "./props.js";

export function proveValues(template: Examined, { findings }: Proof): void {
  const { bindings } = template.analysis;
  for (const use of template.uses.calls) {
    const { call, guards } = use;
    const access = bindings.accesses.get(call);
    if (!access) continue;
    if (printsDate(use, access, template))
      findings.add("warning", inTemplate(template, call), say.unformattedDate(call.name));
    if (printsObjectAsAttributes(use, access, template))
      findings.add("error", inTemplate(template, call), say.objectAsAttributes(call.name));
    for (const [index, attribute] of call.attributes.entries()) {
      if (!attribute.bound) continue;
      const passed = passedBy(attribute, guards, bindings);
      const prop: TypedProp = { span: attribute, kind: "prop", attribute, passed };
      const what = `The attribute "${attribute.name}" of "${call.name}"`;
      const result = isPassable(passed)
        ? checkParameter(access, index, prop, what)
        : say.notPassableType(attribute.name, passed.text());
      if (result === "untold") findings.cannotTell(inTemplate(template, attribute));
      else if (result) findings.add("error", inTemplate(template, attribute), result);
    }
  }
}

function isPassable({ cases = [], guarded }: Passed): boolean {
  const passes = ({ is, kind }: Case): boolean => is === "simple" || is === "html" || kind === "unknown";
  return cases.every(passes) || (guarded === true && cases.some(passes));
}

function checkParameter(access: Access, index: number, prop: TypedProp, what: string): Problem | "untold" | undefined {
  if (access.type !== "member" || access.resolved.mismatches.length > 0) return undefined;
  const { component, parameters = [] } = access.resolved;
  const [key = ""] = parameters.find((one) => typeof one === "object")?.[index] ?? [];
  const isOptional = (component.variant ?? component.signature)?.attributes?.keys.get(key)?.required === false;
  const results = membersOf(component).map(({ attributes, variantAttributes, translates }) => {
    // The helper `t` takes what the built-in one does, though its type says strings.
    if (translates) return undefined;
    const each = ((variantAttributes ?? attributes)?.() ?? []).map(({ props, rest }) => {
      const target = props.get(key)?.target ?? rest;
      return target ? checkValue(target, isOptional || !props.has(key), prop, what) : "untold";
    });
    return each.includes(undefined) ? undefined : (each.find((one) => one === "untold") ?? each[0]);
  });
  return results.find((one) => typeof one === "object") ?? results.find(Boolean);
}

function printsDate({ call, role, node }: CallUse, access: Access, { analysis }: Examined): boolean {
  const isOwn = "call" in node && node.call === call;
  const type =
    node.type === "fill" && isOwn
      ? analysis.bindings.fills.get(node)?.printed
      : role === "printed"
        ? access.returns
        : undefined;
  if (!valueBehind(type)?.cases.some(({ is }) => is === "date")) return false;
  const printed = node.type === "fill" ? node.filler : node.type === "value" ? node : undefined;
  const escaper = isOwn && printed ? analysis.escaping.values.get(printed) : undefined;
  return !escaper || !takesData(escaper);
}

/** Between attributes, a tag takes the result of `attrs`, but not the object that `attrs` takes. */
function printsObjectAsAttributes({ call, node }: CallUse, { returns }: Access, { analysis }: Examined): boolean {
  const place = node.type === "value" && node.call === call ? analysis.escaping.values.get(node)?.name : undefined;
  if (place !== "attributes" && place !== "xmlAttributes") return false;
  return valueBehind(returns)?.cases.some(({ kind, prints, is }) => kind === "object" && !prints && !is) ?? false;
}
