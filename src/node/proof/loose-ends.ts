// Warns of what is written and never reaches a page: a content block that no layout reads, and a stray presenter.
import { strayPresenter, unreadContent } from "../../diagnostics/catalogue/proof.js";
import { nearest } from "../../diagnostics/nearest.js";
import { camelCase } from "../../shapes/names.js";
import type { Folder } from "../folder.js";
import type { ServiceCall } from "../types/code.js";
import type { Node } from "../types/typescript.js";
import { type Examined, inCode, inTemplate, type Proof, type Spot, wholeFile } from "./proof.js";

export function warnOfUnreadContent(
  templates: readonly Examined[],
  calls: readonly ServiceCall[],
  { findings }: Proof,
): void {
  const reading = calls.filter(({ service }) => service === "content");
  // A name that is computed may be any.
  if (reading.some(({ names }) => !names)) return;
  const read = new Set(reading.flatMap(({ names = [] }) => names));
  const set: [string, Spot][] = [];
  for (const template of templates) {
    for (const { call } of template.uses.calls) {
      if (call.identifier !== undefined && ["content", "hasContent"].includes(camelCase(call.name)))
        read.add(call.identifier);
    }
    for (const slot of template.uses.layoutSlots) set.push([slot.name, inTemplate(template, slot)]);
  }
  for (const { service, names = [], node } of calls) {
    if (service === "contentFor") for (const name of names) set.push([name, inCode(node.arguments[0] as Node)]);
  }
  for (const [name, spot] of set)
    if (!read.has(name)) findings.add("warning", spot, unreadContent(name, nearest(name, read)));
}

/** `used` are the presenter files that the templates have needed. */
export function warnOfStrayPresenters(
  { views, presenters }: Folder,
  used: ReadonlySet<string>,
  { types, findings }: Proof,
): void {
  const alone = views.flatMap(({ name, presenter }) => (presenter ? [] : name));
  for (const [name, file] of presenters) {
    if (used.has(file) || types.read(file).diagnostics.length > 0 || types.isImported(file)) continue;
    findings.add("warning", wholeFile(file), strayPresenter(nearest(name, alone)));
  }
}
