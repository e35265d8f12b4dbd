// Turns a template into a TypeScript module. TypeScript checks the tags against the types of the presenters and
// partials, so its answers follow every keystroke in those files. Only what types do not show comes from `saved`.
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { takesData } from "../../compiler/lint.js";
import { analyse } from "../../compiler/passes.js";
import { noDefaultClass } from "../../diagnostics/catalogue/views.js";
import { problemOf } from "../../diagnostics/errors.js";
import { relativePath } from "../../node/locate.js";
import { UNKNOWN_SHAPE } from "../../shapes/shape.js";
import { bindBuiltIns } from "./built-in.js";
import { readDraft } from "./draft.js";
import type { EditorProject } from "./project.js";
import { EVERY_NAME } from "./renders.js";
import type { SavedView } from "./saved/view.js";
import type { Surroundings } from "./surroundings.js";
import { TagWriter } from "./tags.js";
import { templateProps } from "./template-props.js";
import {
  FEATURES,
  imported,
  type Piece,
  presenterExports,
  specifier,
  type Transformed,
  VirtualFile,
} from "./virtual-file.js";

const RULES = fileURLToPath(new URL("rules.js", import.meta.url));
const TOP = { start: 0, end: 0 };

/** The types that a template's module exports. They are also written to declaration files, so they use no `Rules`. */
interface Exported {
  /** The presenters that the template can be rendered with. */
  readonly presenter: string;
  /** The props that a `render` tag must pass, if the template has no presenter file. */
  readonly props: readonly Piece[];
  /** The props that it needs only in some branches. */
  readonly needs: string;
}

const UNCHECKED: Exported = { presenter: "object", props: ["Record<string, unknown>"], needs: "never" };

export function transform(path: string, source: string, project: EditorProject, saved?: SavedView): Transformed {
  const file = new VirtualFile(source);
  let exported = UNCHECKED;
  try {
    exported = writeTemplate(file, project.surroundings(path), saved);
  } catch (error) {
    const problem = problemOf(error);
    if (!problem) throw error;
    file.report(TOP, problem);
  }
  // Going to the definition of an import or of a view's name leads to the top of the template.
  const atTop = (name: string): Piece => [name, TOP, FEATURES.definition];
  file.quiet("export type ", atTop("TemplateProps"), " = ", ...exported.props, ";\n");
  file.quiet(`export type TemplateNeeds = ${exported.needs};\n`);
  file.quiet("declare const ", atTop("template"), `: import("lectern").Template<${exported.presenter}>;\n`);
  file.quiet("export default template;\n");
  return file.result();
}

function writeTemplate(file: VirtualFile, around: Surroundings, saved: SavedView | undefined): Exported {
  const { name, syntax, format, path, layout, presenter } = around.view;
  if (syntax === "fill") return UNCHECKED;
  // The compiler finds the errors that need no types. Whether a partial exists is left to TypeScript.
  const views = { ...around.neighbours, names: EVERY_NAME };
  const analysis = analyse(file.source, UNKNOWN_SHAPE, { syntax, format, view: !around.home.loose, views });
  const { report, escaping } = analysis;
  for (const found of report.diagnostics()) {
    if (found.severity === "error") file.report(report.span(found), found);
  }

  const presenterFiles = around.presentersOf(name);
  const exports = presenterExports(path, presenterFiles);
  file.quiet(`import type * as Rules from ${specifier(path, RULES)};\n`);
  file.quiet("declare const rules: Rules.Checks;\n");
  const noClass = noDefaultClass(relativePath(dirname(path), presenterFiles[0]));
  file.report(TOP, noClass, `Rules.HasNoClass<${exports}>`);
  const scope = file.declare("scope", `Rules.RootScope<${exports}, ${layout}>`);

  const draft = readDraft(file.source, syntax);
  const bindings = bindBuiltIns(draft.nodes, file.source, views);
  const printed = new Set([...escaping.values].flatMap(([tag, escaper]) => (takesData(escaper) ? [] : tag.start)));
  new TagWriter(file, draft, bindings, around, printed, saved).writeNodes(draft.nodes, scope);

  if (!presenter)
    return layout || report.errorCount > 0 ? UNCHECKED : { ...UNCHECKED, ...templateProps(analysis, around) };
  const isClass = "{ default: abstract new (...parameters: never) => infer P extends object }";
  const props = saved?.ownProps();
  const otherwise = props ? `[${props}] extends [infer Props extends object] ? Props : object` : "object";
  return { ...UNCHECKED, presenter: `typeof ${imported(path, presenter)} extends ${isClass} ? P : ${otherwise}` };
}
