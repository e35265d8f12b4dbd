// The rows of the Props tab, and the first example of a view that has none.
import { basename, dirname, extname, join } from "node:path";
import { inspect } from "node:util";
import { problemOf } from "../diagnostics/errors.js";
import { displayPath } from "../node/paths.js";
import { describeProps, type PropFacts } from "../node/types/props-type.js";
import { isHtml } from "../runtime/html.js";
import { camelCase } from "../shapes/names.js";
import { listing } from "./highlight.js";
import type { Listing, PropRow } from "./model.js";
import type { Entry, Loaded, Project } from "./project.js";

/** The props that the view's presenter file declares. With no such file, they are the names that its template uses. */
export function propsOf({ types, follow }: Project, { templates }: Entry): PropFacts[] {
  const presenter = templates[0]?.presenter;
  if (!presenter) return [...new Set(templates.flatMap(namesUsedBy))].map(untyped);
  try {
    const { api, questions } = types.presentersOf(presenter);
    follow(types.dependencies(presenter));
    return api.batch(describeProps(questions.checker, presenter))[0];
  } catch (error) {
    // Where TypeScript cannot run, the tab still lists the props that the example passes.
    if (problemOf(error)) return [];
    throw error;
  }
}

function namesUsedBy({ analysis, layout }: Loaded): string[] {
  if (!analysis || layout) return [];
  const { accesses, root } = analysis.bindings;
  const own = [...accesses].filter(([, access]) => access.type === "lookup" && access.scope === root);
  return own.map(([{ name }]) => camelCase(name)).filter((name) => name !== "t");
}

function untyped(name: string): PropFacts {
  return { name, type: "", required: false, slot: name === "content", description: "" };
}

/** The declared props, followed by any others that the example passes. */
export function propRows(declared: readonly PropFacts[], given: object): { inputs: PropRow[]; slots: PropRow[] } {
  const others = Object.keys(given).filter((name) => !declared.some((prop) => prop.name === name));
  const rows = [...declared, ...others.map(untyped)].map((prop) => {
    const { value } = Object.getOwnPropertyDescriptor(given, prop.name) ?? {};
    const text = isHtml(value) ? `${value}` : inspect(value, { depth: 3, maxArrayLength: 20, maxStringLength: 500 });
    return { ...prop, slot: prop.slot || isHtml(value), value: value === undefined ? undefined : text };
  });
  return { inputs: rows.filter(({ slot }) => !slot), slots: rows.filter(({ slot }) => slot) };
}

/** A preview file to copy, with a placeholder for each prop that the view requires. */
export function starterFor({ name, path, presenter }: Loaded, declared: readonly PropFacts[]): Listing {
  const extension = extname(presenter ?? "").endsWith("js") ? "js" : "ts";
  const file = displayPath(join(dirname(presenter ?? path), `${basename(name)}.preview.${extension}`));
  const needed = declared.filter(({ required, type }) => required || !type);
  const lines = [
    ...(extension === "ts" ? ['import type { Preview } from "lectern/testing";', ""] : []),
    `export const basic${extension === "ts" ? ": Preview" : ""} = {`,
    ...(needed.length > 0 ? ["  props: {", ...needed.map(placeholder), "  },"] : ["  props: {},"]),
    "};",
  ];
  return listing(file, lines.join("\n"));
}

function placeholder({ name, type, slot }: PropFacts): string {
  const key = /^[\p{L}_$][\p{L}\p{Nd}_$]*$/u.test(name) ? name : JSON.stringify(name);
  const sample = /^"[^"]*"/.exec(type)?.[0] ?? { number: "1", boolean: "true" }[type as "number" | "boolean"];
  if (sample) return `    ${key}: ${sample},`;
  if (/^(string|)$/.test(type) && !slot) return `    ${key}: ${JSON.stringify(`Sample ${name}`)},`;
  return type.endsWith("[]") ? `    ${key}: [], // ${type}` : `    // ${key}: ${type || "Html"}`;
}
