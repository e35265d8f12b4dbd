// The compiler for classes and objects at run time.
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { formatProblem } from "../diagnostics/frame.js";
import type { Diagnostic } from "../diagnostics/problem.js";
import { FORMAT_VERSION, type Program } from "../runtime/program.js";
import { Compiled, type Linked } from "../runtime/template.js";
import { classOf, shapeOfClass, shapeOfObject, shapesOf } from "../shapes/reflect.js";
import type { PresenterClass } from "../shapes/shape.js";
import { isShape, type Shape } from "../shapes/shape.js";
import { type FindPresenter, presenterIn } from "../shapes/statics.js";
import * as helpers from "./helpers.js";
import { checkNames, type Options } from "./options.js";
import { type Analysis, analyse, generate, type Settings } from "./passes.js";

/** Every problem of a template with a presenter, a class of presenters, or a shape from `shapeOf`. */
export function validate(source: string, presenter: object, options: Options = {}): Diagnostic[] {
  checkNames("validate", options);
  const settings = { ...settingsOf(options), strict: options.strict ?? true };
  return analyse(source, shapeOf(presenter), settings).report.diagnostics();
}

/** Whether a template fits its presenter. It never passes what it could not check, and never throws for a bad template. */
export function isValid(source: string, presenter: object, options?: Options): boolean {
  return validate(source, presenter, options).every(({ severity }) => severity !== "error");
}

export function shapeOf(presenter: object): Shape {
  if (Object(presenter) !== presenter || (typeof presenter === "function" && !presenter.prototype)) {
    throw new LecternError(wrongArgument("A presenter", "a class or an object", describe(presenter)));
  }
  if (isShape(presenter)) return presenter;
  const owner = classOf(presenter);
  return owner ? shapeOfClass(owner, owner === presenter ? undefined : presenter) : shapeOfObject(presenter);
}

/** The shapes of presenters that no class declares. */
export function outsideShapes(find: FindPresenter): Settings["outside"] {
  return shapesOf(() => [], find);
}

function settingsOf(options: Options): Settings {
  const { presenters } = options;
  return { ...options, outside: presenters && outsideShapes((key) => presenterIn(presenters, key)) };
}

/** Compiles and evaluates a template. `owner` is the class behind the shape, if it has one. */
export function compileShape(
  source: string,
  shape: Shape,
  owner: PresenterClass | undefined,
  options: Options,
): Compiled {
  const settings = settingsOf(options);
  const analysis = analyse(source, shape, settings);
  return evaluate(analysis, settings, owner, (key) => presenterIn(options.presenters ?? {}, key));
}

/** Generates a template's code, to be evaluated at its first render. `outside` gives the classes behind `settings.outside`. */
export function evaluate(
  analysis: Analysis,
  settings: Settings,
  owner: PresenterClass | undefined,
  outside: FindPresenter,
  digest?: string,
): Compiled {
  const generated = generate(analysis, settings);
  const code = `"use strict";\nconst { ${generated.helpers.join(", ")} } = helpers;\n\n${generated.code}`;
  const classes = Object.fromEntries(generated.outside.map((key) => [key, outside(key) as PresenterClass]));
  const compiled = new Compiled({
    version: FORMAT_VERSION,
    file: analysis.report.file,
    format: settings.format ?? "html",
    sites: generated.sites,
    frame: framer(analysis.report.source),
    presenter: owner,
    digest,
    outside: () => classes,
    link: (root): Linked => new Function("helpers", "Root", "outside", code)(helpers, root, classes),
  });
  compiled.code = code;
  return compiled;
}

function framer(source: string): Program["frame"] {
  return (problem, severity, place, width) => formatProblem(problem, severity, place, width, source);
}
