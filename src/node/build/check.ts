// Proves templates against the types of their presenters. No code of the project is run.

import { shapeOf } from "../../compiler/compile.js";
import { type Analysis, analysePrepared, type Prepared, prepare, type Settings } from "../../compiler/passes.js";
import { usesIn } from "../../compiler/uses.js";
import { problemOf } from "../../diagnostics/errors.js";
import type { Diagnostic } from "../../diagnostics/problem.js";
import { Report } from "../../diagnostics/report.js";
import { lazyTable, makeShape, type Shape, UNKNOWN_SHAPE } from "../../shapes/shape.js";
import type { TemplatesOptions } from "../../views/compile.js";
import { LayoutPresenter } from "../../views/layout-presenter.js";
import { nearestPresenter } from "../../views/names.js";
import type { Folder, ViewFile } from "../folder.js";
import { proveExamples } from "../proof/examples.js";
import { type Examined, Findings, type Proof } from "../proof/proof.js";
import { type ProofOptions, proveFolder } from "../proof/prove.js";
import { readText } from "../read-text.js";
import type { TypeReader } from "../types/reader.js";
import { sourceReader } from "./sources.js";

export type CheckOptions = Pick<TemplatesOptions, "strict" | "trimBlockLines" | "limits"> &
  Pick<Settings, "view" | "views"> &
  ProofOptions;

/** A template that can be built. */
export interface Proved {
  readonly view: ViewFile;
  readonly analysis: Analysis;
  readonly settings: Settings;
  /** Whether its presenter file exports only the type `Props`. */
  readonly propsOnly: boolean;
  /** The files of the presenters that its blocks find in the views folder, by key. */
  readonly outside: ReadonlyMap<string, string>;
}

export interface Checked {
  /** Of the template and of the presenters that it needs. Their paths are absolute. */
  readonly diagnostics: readonly Diagnostic[];
  /** The presenter files that were read. */
  readonly presenters: readonly string[];
  /** Missing if the file cannot be read. */
  readonly examined?: Examined | undefined;
  /** Missing if there is an error. */
  readonly proved?: Proved | undefined;
}

/** `given` takes the place of the file's text. It is the text in an editor, or a template that is prepared already. */
export function checkView(
  view: ViewFile,
  presenters: Folder["presenters"],
  types: TypeReader,
  { dictionaries: _, unused: __, ...options }: CheckOptions,
  filename = view.path,
  given?: string | Prepared,
): Checked {
  const read = new Map<string, readonly Diagnostic[]>();
  // A broken presenter is reported as that. Its tags pass as unknown, and the rest of the template is still checked.
  const shapeOfFile = (file: string): Shape => {
    const { shape, diagnostics } = types.read(file);
    read.set(file, diagnostics);
    return shape ?? UNKNOWN_SHAPE;
  };
  const hasClass = (name: string): boolean =>
    presenters.has(name) && !types.isPropsOnly(presenters.get(name) as string);
  const outside = new Map<string, string>();
  const findOutside = (key: string): Shape | undefined => {
    const name = nearestPresenter(view.name, key, hasClass);
    const file = name === undefined ? undefined : presenters.get(name);
    if (file) outside.set(key, file);
    return file === undefined ? undefined : shapeOfFile(file);
  };

  let source: string | Prepared;
  try {
    source = given ?? readText(view.path);
  } catch (error) {
    return { diagnostics: [diagnosticOf(error, view.path)], presenters: [] };
  }
  const fallback = view.layout ? shapeOf(LayoutPresenter) : UNKNOWN_SHAPE;
  const own = view.presenter ? shapeOfFile(view.presenter) : fallback;
  const propsOnly = view.presenter !== undefined && types.isPropsOnly(view.presenter);
  const shape = propsOnly && view.layout ? withProps(fallback, own) : own;
  const { syntax, format } = view;
  const settings: Settings = { ...options, syntax, format, filename, outside: lazyTable(() => [], findOutside) };
  const analysis = analysePrepared(typeof source === "string" ? prepare(source, settings) : source, shape, settings);
  const faults = [...read.values()].flat();
  const found = analysis.report
    .diagnostics()
    .filter(({ code }) => faults.length === 0 || !code.startsWith("unchecked-"));
  const diagnostics = [...faults, ...found];
  const proved = diagnostics.some(isError) ? undefined : { view, analysis, settings, propsOnly, outside };
  return {
    diagnostics,
    presenters: [...read.keys()],
    examined: { view, analysis, uses: usesIn(analysis.nodes) },
    proved,
  };
}

/** The shape of a layout with no class of its own: `LayoutPresenter`, which exposes all of its props. */
function withProps(layout: Shape, props: Shape): Shape {
  const components = lazyTable(
    () => [...layout.components.keys(), ...props.components.keys()],
    (name) => {
      const prop = props.components.get(name);
      return (
        layout.components.get(name) ?? (prop && { exposed: true, returns: prop.signature ? undefined : prop.returns })
      );
    },
  );
  return makeShape(props.name, "class", { components, refused: layout.refused });
}

export interface CheckedFolder {
  readonly diagnostics: readonly Diagnostic[];
  /** The templates that have no error of their own. */
  readonly proved: readonly Proved[];
  /** How many names and values passed only because the types cannot tell. */
  readonly untold: number;
}

/**
 * Presenters that no template uses are checked too, since `loadTemplates` would refuse a broken one. `earlier` keeps the
 * result for each template by its path. A later call may pass it again while the types, the options and the folder's
 * list of files are the same, and then analyses only the templates whose text has changed.
 */
export function checkFolder(
  folder: Folder,
  types: TypeReader,
  options: CheckOptions,
  onProgress: (done: number, total: number) => void,
  earlier = new Map<string, Checked>(),
): CheckedFolder {
  const { views, presenters } = folder;
  const names = new Set(views.map(({ name }) => name));
  const sourceOf = sourceReader();
  const prepared = new Map<ViewFile, Prepared>();
  const [presenter] = presenters.values();
  if (presenter) {
    types.presentersOf(presenter).checkTypesWhile(() => {
      for (const view of views) {
        const { path: filename, syntax, format } = view;
        const source = sourceOf(filename);
        if (source !== undefined)
          prepared.set(view, prepare(source, { ...options, view: true, syntax, format, filename }));
      }
    });
  }
  const checked = views.map((view, index) => {
    onProgress(index, views.length);
    const known = earlier.get(view.path);
    if (known?.examined && known.examined.analysis.report.source === sourceOf(view.path)) return known;
    const settings = { ...options, view: true, views: { name: view.name, names, allowed: true } };
    const result = checkView(view, presenters, types, settings, view.path, prepared.get(view) ?? sourceOf(view.path));
    earlier.set(view.path, result);
    return result;
  });
  const own = [
    ...[...presenters.values()].flatMap((file) => types.read(file).diagnostics),
    ...checked.flatMap(({ diagnostics }) => diagnostics),
  ];
  const templates = checked.flatMap(({ examined }) => examined ?? []);
  const byName = new Map<string, Examined[]>();
  for (const one of templates) byName.set(one.view.name, [...(byName.get(one.view.name) ?? []), one]);
  const used = new Set(checked.flatMap((one) => one.presenters));
  const isWhole = own.every((one) => !isError(one) || one.code === "unchecked-template");
  const { findings, inExamples } = types.inOneBatch(() => {
    const proof: Proof = {
      types,
      strict: options.strict ?? false,
      findings: new Findings(),
      names,
      viewsNamed: (name) => byName.get(name) ?? [],
    };
    proveFolder(folder, templates, used, isWhole, options, proof);
    return { findings: proof.findings, inExamples: proveExamples(options.previews ?? [], proof) };
  });
  return {
    diagnostics: distinct([...own, ...findings.diagnostics(), ...inExamples]),
    proved: checked.flatMap(({ proved }) => proved ?? []),
    untold: findings.untold,
  };
}

/** Templates that share a presenter each bring its problems. */
export function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((one) => [`${one.file}:${one.line}:${one.column} ${one.message}`, one])).values()];
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

/** Whether some of its tags are looked up as they render, for want of a type that proves them. */
export function hasUncheckedTags({ analysis }: Pick<Proved, "analysis">): boolean {
  return [...analysis.bindings.accesses.values()].some((access) => access.type === "lookup" && !access.checked);
}

/** One of our errors, as a diagnostic about a whole file. Any other error is thrown on. */
export function diagnosticOf(error: unknown, file: string): Diagnostic {
  const problem = problemOf(error);
  if (!problem) throw error;
  const report = new Report("", file);
  report.error({ start: 0, end: 0 }, problem);
  return report.diagnostics()[0] as Diagnostic;
}
