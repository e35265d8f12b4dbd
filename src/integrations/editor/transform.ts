// A template as a TypeScript module. It reads no presenter: TypeScript judges the tags by their types,
// so its answers follow each keystroke in either file.
import { dirname, isAbsolute } from "node:path";
import { fileURLToPath } from "node:url";
import { analyse } from "../../compiler/passes.js";
import { noDefaultClass } from "../../diagnostics/catalogue/views.js";
import { problemOf } from "../../diagnostics/errors.js";
import { relativePath } from "../../node/locate.js";
import { UNKNOWN_SHAPE } from "../../shapes/shape.js";
import { readDraft } from "./draft.js";
import type { Project, Surroundings } from "./project.js";
import { ScopeWriter } from "./scopes.js";
import { type Transformed, VirtualFile } from "./virtual-file.js";

const RULES = fileURLToPath(new URL("rules.js", import.meta.url));
const TOP = { start: 0, end: 0 };

export function transform(path: string, source: string, project: Project): Transformed {
  const file = new VirtualFile(source);
  let type = "object";
  try {
    type = writeTemplate(file, project.surroundings(path));
  } catch (error) {
    const problem = problemOf(error);
    if (!problem) throw error;
    file.report(TOP, problem);
  }
  // Going to the definition of an import leads to the top of the template.
  file.quiet(
    "declare const ",
    ["template", TOP, 8],
    `: import("lectern").Template<${type}>;\nexport default template;\n`,
  );
  return file.result();
}

/** Gives the type of the presenters that the template takes. */
function writeTemplate(file: VirtualFile, { view, named, ownPresenter, blockPresenter }: Surroundings): string {
  const { syntax, format, path } = view;
  if (syntax === "fill") return "object";
  const { report } = analyse(file.source, UNKNOWN_SHAPE, { syntax, format, view: named });
  for (const found of report.diagnostics()) {
    if (found.severity === "error") file.report(report.span(found), found);
  }

  const own = `typeof import(${specifier(path, ownPresenter)})`;
  const fallback = view.layout ? 'typeof import("lectern").LayoutPresenter' : "unknown";
  file.quiet(
    `import type * as Rules from ${specifier(path, RULES)};\n`,
    "declare const rules: Rules.Checks;\n",
    `declare const root: Rules.RootScope<${own}, ${fallback}>;\n`,
    `declare const hasNoClass: Rules.HasNoClass<${own}>;\n`,
  );
  file.report(TOP, noDefaultClass(relativePath(dirname(path), ownPresenter)), "hasNoClass satisfies true;\n");

  const draft = readDraft(file.source, syntax);
  const writer = new ScopeWriter(file, draft, (keys) => `typeof import(${specifier(path, blockPresenter(keys))})`);
  writer.writeNodes(draft.nodes, "root");
  return view.presenter
    ? `${own} extends { default: abstract new (...parameters: never) => infer P extends object } ? P : object`
    : "object";
}

/** A quoted import that every `moduleResolution` takes. */
function specifier(from: string, to: string): string {
  const path = relativePath(dirname(from), to).replace(/ts$/, "js");
  return JSON.stringify(isAbsolute(path) ? path : `./${path}`);
}
