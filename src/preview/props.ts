// The rows of the Props tab, and the first example of a view that has none.
import { basename, dirname, extname, join } from "node:path";
import { inspect } from "node:util";
import type { Analysis } from "../compiler/passes.js";
import { problemOf } from "../diagnostics/errors.js";
import { displayPath } from "../node/paths.js";
import { docText } from "../node/previews/examples.js";
import { wantedBy } from "../node/proof/props.js";
import type { Taken } from "../node/types/facts.js";
import { isHtml } from "../runtime/html.js";
import { camelCase } from "../shapes/names.js";
import { propsUsedBy } from "../views/partial-props.js";
import { listing } from "./highlight.js";
import type { Listing, PropRow } from "./model.js";
import type { GalleryEntry, Loaded, Project } from "./project.js";

/** A prop as its view declares it. `type` is empty if nothing declares one. */
export interface DeclaredProp extends Omit<PropRow, "value"> {
  /** Whether it takes `Html`. */
  readonly slot: boolean;
}

/** The props that the view's presenter file declares. With no such file, they are the names that its template uses. */
export function propsOf({ types, follow }: Project, { templates }: GalleryEntry): DeclaredProp[] {
  const presenter = templates[0]?.presenter;
  if (!presenter) return usedBy(templates.flatMap(({ analysis, layout }) => (layout ? [] : (analysis ?? []))));
  try {
    follow(types.dependencies(presenter));
    const taken = types.takes(presenter);
    return taken ? declaredIn(taken) : [];
  } catch (error) {
    // Where TypeScript cannot run, the tab still lists the props that the example passes.
    if (problemOf(error)) return [];
    throw error;
  }
}

/** Where the props are a union, a prop is required only if each of its members requires it. */
function declaredIn(taken: Taken): DeclaredProp[] {
  const { variants, model } = taken;
  const wanted = variants.map((variant) => wantedBy(taken, variant));
  return [...new Set(wanted.flatMap(({ names }) => names))].map((name) => {
    const own = variants.flatMap(({ props }) => props.get(name) ?? []);
    const targets = name === model?.prop ? [model.target] : own.map(({ target }) => target);
    const type = [...new Set(targets.map((target) => target.text().replace(/ \| undefined$/, "")))].join(" | ");
    const node = own[0]?.node();
    const before = node?.getSourceFile().text.slice(node.pos, node.getStart()) ?? "";
    return {
      name,
      type,
      required: wanted.every(({ missing }) => missing(() => false).includes(name)),
      slot: type.split(" | ").includes("Html"),
      description: docText(/.*\/\*(\*.*?)\*\//s.exec(before)?.[1] ?? ""),
    };
  });
}

function usedBy(analyses: readonly Analysis[]): DeclaredProp[] {
  const required = analyses.flatMap((analysis) => propsUsedBy(analysis).missing(() => false));
  const calls = analyses.flatMap(({ bindings: { accesses, root } }) =>
    [...accesses].filter(([, access]) => access.type === "lookup" && access.scope === root),
  );
  const names = new Set(calls.map(([{ name }]) => camelCase(name)).filter((name) => name !== "t"));
  return [...names].map((name) => ({ ...untyped(name), required: required.includes(name) }));
}

function untyped(name: string): DeclaredProp {
  return { name, type: "", required: false, slot: name === "content", description: "" };
}

/** The declared props, followed by any others that the example passes. */
export function propRows(declared: readonly DeclaredProp[], given: object): { inputs: PropRow[]; slots: PropRow[] } {
  const others = Object.keys(given).filter((name) => !declared.some((prop) => prop.name === name));
  const rows = [...declared, ...others.map(untyped)].map((prop) => {
    const { value } = Object.getOwnPropertyDescriptor(given, prop.name) ?? {};
    const text = isHtml(value) ? `${value}` : inspect(value, { depth: 3, maxArrayLength: 20, maxStringLength: 500 });
    return { ...prop, slot: prop.slot || isHtml(value), value: value === undefined ? undefined : text };
  });
  return { inputs: rows.filter(({ slot }) => !slot), slots: rows.filter(({ slot }) => slot) };
}

/** A preview file to copy, with a placeholder for each prop that the view requires. */
export function starterFor({ name, path, presenter }: Loaded, declared: readonly DeclaredProp[]): Listing {
  const extension = extname(presenter ?? "").endsWith("js") ? "js" : "ts";
  const file = displayPath(join(dirname(presenter ?? path), `${basename(name)}.preview.${extension}`));
  const needed = declared.filter(({ required }) => required);
  const lines = [
    ...(extension === "ts" ? ['import type { Preview } from "lectern/testing";', ""] : []),
    `export const basic${extension === "ts" ? ": Preview" : ""} = {`,
    ...(needed.length > 0 ? ["  props: {", ...needed.map(placeholder), "  },"] : ["  props: {},"]),
    "};",
  ];
  return listing(file, lines.join("\n"));
}

function placeholder({ name, type, slot }: DeclaredProp): string {
  const key = /^[\p{L}_$][\p{L}\p{Nd}_$]*$/u.test(name) ? name : JSON.stringify(name);
  const sample = /^"[^"]*"/.exec(type)?.[0] ?? { number: "1", boolean: "true" }[type as "number" | "boolean"];
  if (sample) return `    ${key}: ${sample},`;
  if (/^(string|)$/.test(type) && !slot) return `    ${key}: ${JSON.stringify(`Sample ${name}`)},`;
  return type.endsWith("[]") ? `    ${key}: [], // ${type}` : `    // ${key}: ${type || "Html"}`;
}
