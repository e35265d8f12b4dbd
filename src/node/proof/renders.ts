// Proves each `render` tag against its partial.

import type { Guard } from "../../compiler/uses.js";
import { slotExample } from "../../diagnostics/catalogue/proof.js";
import type { Span } from "../../diagnostics/problem.js";
import { alwaysGives, isBlank, slotsIn } from "../../parser/slots.js";
import type { Render } from "../../parser/tree.js";
import { DELIMITERS } from "../../scanner/tokens.js";
import { propName } from "../../shapes/names.js";
import { inFormat } from "../../views/names.js";
import { checkNames, propsGivenBy, propsUsedBy } from "../../views/partial-props.js";
import { suggestQuotes } from "../../views/quotes-hint.js";
import { ABSENT, HTML, isGuarded, orUndefined, type Passed, passedBy } from "./passed.js";
import { type Examined, inTemplate, type Proof } from "./proof.js";
import { checkProps, type PropsVerdict, type TypedProp } from "./props.js";

export function proveRenders(caller: Examined, proof: Proof): void {
  for (const { render, guards } of caller.uses.renders) {
    const name = caller.analysis.bindings.views.get(render);
    const formats = name === undefined ? [] : proof.viewsNamed(name);
    const chosen = inFormat(
      formats.map(({ view }) => view),
      caller.view.format,
    );
    const partial = formats.find(({ view }) => view === chosen);
    if (!partial) continue;
    const { faults, untold } = checkCall(partial, typedProps(render, guards, caller), render.view, proof);
    for (const { span, problem } of suggestQuotes(faults, render.attributes, caller.analysis.report.source))
      proof.findings.add("error", inTemplate(caller, span), problem);
    for (const span of untold) proof.findings.cannotTell(inTemplate(caller, span));
  }
}

const PASSED: PropsVerdict = { faults: [], untold: [] };

/** A partial whose presenter or template is broken has its own errors, and passes here. */
export function checkCall(
  { view, analysis }: Examined,
  given: ReadonlyMap<string, TypedProp>,
  span: Span,
  { types }: Proof,
  example?: (name: string) => string | undefined,
): PropsVerdict {
  if (view.presenter) {
    const taken = types.takes(view.presenter);
    return taken ? checkProps(view.name, taken, given, span, example) : PASSED;
  }
  const isBroken = analysis.report
    .diagnostics()
    .some((one) => one.severity === "error" && !one.code.startsWith("unchecked-"));
  if (view.layout || isBroken) return PASSED;
  const wanted = propsUsedBy(analysis);
  const named = new Map([...given].filter(([name, { offered }]) => !offered || wanted.names.includes(name)));
  return { faults: checkNames(view.name, wanted, named, span, example), untold: [] };
}

function typedProps(
  render: Render,
  guards: readonly Guard[],
  { view: { syntax }, analysis: { bindings } }: Examined,
): Map<string, TypedProp> {
  const slot = (name: string): Passed => {
    if (alwaysGives(render.body, name)) return HTML;
    const isEver = slotsIn(render.body).some((one) => propName(one.name) === name && !isBlank(one.body));
    return isEver ? { ...orUndefined(HTML), guarded: isGuarded(guards, bindings) } : ABSENT;
  };
  return new Map(
    [...propsGivenBy(render)].map(([name, prop]) => {
      const { attribute, kind } = prop;
      const passed = attribute ? passedBy(attribute, guards, bindings) : kind === "body" ? HTML : slot(name);
      const asSlot = syntax === "fill" ? undefined : slotExample(name, DELIMITERS[syntax]);
      return [name, { ...prop, passed, asSlot }];
    }),
  );
}
