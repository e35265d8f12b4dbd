// Generates a partial for `render` tags, with a presenter file that has only its Props.
import { literal } from "../../compiler/emit/code.js";
import { camelCase } from "../../shapes/names.js";
import { normalName } from "../../views/names.js";
import { exampleFile } from "./example.js";
import { type Scaffold, source, type TargetProject } from "./project.js";
import { objectOf, type Request, type RequestedProp, samplesOf } from "./request.js";
import { presenterPath, viewTest } from "./views.js";

function isSlot({ name, type }: RequestedProp): boolean {
  return name === "content" && type === "string";
}

/** Returns a presenter file with no class. The props become the view's components. */
export function propsSource({ typed }: TargetProject, props: readonly RequestedProp[]): string {
  const slot = typed ? "Html" : 'import("lectern").Html';
  const type = objectOf(props, (prop) => (isSlot(prop) ? slot : prop.type), "; ");
  if (!typed) return source(`/** @typedef {${type}} Props */`, "export {};");
  const imports = props.some(isSlot) ? ['import type { Html } from "lectern";', ""] : [];
  return source(...imports, `export type Props = ${type};`);
}

export function component(request: Request): Scaffold {
  const { project, dir, fields } = request;
  const name = normalName(request.name);
  // A render tag passes its attributes under camelCase names.
  const props = fields.map((field) => ({ ...field, name: camelCase(field.name) }));
  const lines = (text: (field: RequestedProp) => unknown): string[] =>
    fields.map((field) => `<div>${text(field)}</div>`);
  return {
    [`${dir}/${name.replace(/[^/]+$/, "_$&")}.lectern`]: source(
      `<div class=${literal(name.replaceAll("/", "-"))}>`,
      ...lines((field) => `<<${field.name}>>`).map((line) => `  ${line}`),
      "</div>",
    ),
    [presenterPath(request)]: propsSource(project, props),
    ...exampleFile(
      request,
      objectOf(props, (prop) => (isSlot(prop) ? `html\`${prop.sample}\`` : JSON.stringify(prop.sample))),
    ),
    ...viewTest(request, name, samplesOf(props), [name.replaceAll("/", "-"), ...lines(({ sample }) => sample)]),
  };
}

/** Returns a tag that calls the component with sample values. */
export function renderTag({ name, fields }: Request): string {
  const attributes = fields.flatMap((field) => {
    if (isSlot(field)) return [];
    if (field.type === "boolean") return field.name;
    return field.type === "number" ? `:${field.name}=${field.sample}` : `${field.name}="${field.sample}"`;
  });
  const call = ["render", normalName(name), ...attributes].join(" ");
  return fields.some(isSlot) ? `<<#${call}>>Sample content<</render>>` : `<<${call}>>`;
}
