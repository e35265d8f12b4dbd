// The compiler for classes and objects at run time.
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import type { Diagnostic } from "../diagnostics/problem.js";
import { classOf, shapeOfClass, shapeOfObject, shapesOf } from "../presenter/reflect.js";
import { isShape, type Shape } from "../presenter/shape.js";
import { presenterIn } from "../presenter/statics.js";
import { FORMAT_VERSION } from "../runtime/program.js";
import { Compiled, type Linked, type PresenterClass } from "../runtime/template.js";
import * as helpers from "./helpers.js";
import type { Options } from "./options.js";
import { analyse, generate, type Settings } from "./passes.js";

/** Every problem of a template with a presenter, a class of presenters, or a shape from `shapeOf`. */
export function validate(source: string, presenter: object, options: Options = {}): Diagnostic[] {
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

function settingsOf(options: Options): Settings {
  const { presenters } = options;
  return { ...options, outside: presenters && shapesOf(() => presenters) };
}

/** Compiles and evaluates a template. `owner` is the class behind the shape, if it has one. */
export function compileShape(
  source: string,
  shape: Shape,
  owner: PresenterClass | undefined,
  options: Options & Pick<Settings, "view">,
): Compiled {
  const settings = settingsOf(options);
  const analysis = analyse(source, shape, settings);
  const generated = generate(analysis, settings);
  const code = `"use strict";\nconst { ${generated.helpers.join(", ")} } = helpers;\n\n${generated.code}`;
  const presenters = { ...options.presenters };
  const compiled = new Compiled({
    version: FORMAT_VERSION,
    file: analysis.report.file,
    format: options.format ?? "html",
    sites: generated.sites,
    source,
    presenter: owner,
    link: (root): Linked =>
      new Function("helpers", "Root", "outside", code)(helpers, root, (key: string) => presenterIn(presenters, key)),
  });
  compiled.code = code;
  return compiled;
}
