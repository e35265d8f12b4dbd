// Generates the preview file of a view, with one example.
import { posix } from "node:path";
import { literal } from "../../compiler/emit/code.js";
import { normalName } from "../../views/names.js";
import { type Scaffold, source } from "./project.js";
import type { Request } from "./request.js";

/** `props` is an object literal. `presenter` is the name of the view's class, if it has one. */
export function exampleFile({ dir, name, project }: Request, props: string, presenter?: string): Scaffold {
  const stem = normalName(name);
  const from = literal(`./${posix.basename(stem)}.presenter.js`);
  const imports = [
    ...(props.includes("html`") ? ['import { html } from "lectern";'] : []),
    ...(project.typed && presenter ? ['import type { PropsOf } from "lectern/runtime";'] : []),
    ...(project.typed ? ['import type { Preview } from "lectern/testing";'] : []),
    ...(project.typed ? [`import type ${presenter ?? "{ Props }"} from ${from};`] : []),
  ];
  const type = project.typed ? `: Preview<${presenter ? `PropsOf<typeof ${presenter}>` : "Props"}>` : "";
  return {
    [`${dir}/${stem}.preview.${project.extension}`]: source(
      ...(imports.length > 0 ? [...imports, ""] : []),
      `export const basic${type} = { props: ${props} };`,
    ),
  };
}
