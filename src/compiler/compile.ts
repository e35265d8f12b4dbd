// The compiler for classes and objects at run time.

import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { formatProblem } from "../diagnostics/frame.js";
import type { Diagnostic } from "../diagnostics/problem.js";
import { FORMAT_VERSION, type Program } from "../runtime/program.js";
import { Compiled, type Entries, type Linked, type TemplateDefinition } from "../runtime/template.js";
import { classOf, shapeOfClass, shapeOfObject, shapesOf } from "../shapes/reflect.js";
import type { PresenterClass } from "../shapes/shape.js";
import { isShape, type Shape } from "../shapes/shape.js";
import { type FindPresenter, presenterIn } from "../shapes/statics.js";
import { emit } from "./emit/emit.js";
import * as helpers from "./helpers.js";
import { interpret } from "./interpret.js";
import { checkNames, type Options } from "./options.js";
import { type Analysis, analyse, planOf, type Settings } from "./passes.js";
import type { FindPartial } from "./plan/inline.js";
import type { Plan } from "./plan/plan.js";

/** Returns every problem that a template has with a presenter, a presenter class, or a shape from `shapeOf`. */
export function validate(source: string, presenter: object, options: Options = {}): Diagnostic[] {
  checkNames("validate", options);
  const settings = { ...settingsOf(options), strict: options.strict ?? true };
  return analyse(source, shapeOf(presenter), settings).report.diagnostics();
}

/**
 * Returns whether a template fits its presenter. A tag that cannot be checked counts as invalid, unless `strict` is
 * false. It never throws for a bad template.
 */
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
  return presenters ? { ...options, outside: outsideShapes((key) => presenterIn(presenters, key)) } : options;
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

/** What a view has that a single template does not. */
export interface OfView {
  readonly plan: Plan;
  readonly digest: string;
  readonly partials: FindPartial;
}

/**
 * Creates a template that generates its code, or starts to interpret its plan, at its first render. `outside` returns
 * the classes for `settings.outside`.
 */
export function evaluate(
  analysis: Analysis,
  settings: Settings,
  owner: PresenterClass | undefined,
  outside: FindPresenter,
  { plan, digest, partials }: Partial<OfView> = {},
): Compiled {
  plan ??= planOf(analysis, settings);
  const classes = Object.fromEntries(plan.outside.map((key) => [key, outside(key) as PresenterClass]));
  const code = (bytes = false): string => {
    const { helpers: used, lines } = emit(plan, { view: settings.view ?? false, bytes, partials });
    return `"use strict";\nconst { ${used.join(", ")} } = helpers;\n\n${lines.map(({ text }) => text).join("\n")}\n`;
  };
  return new Evaluated(code, {
    version: FORMAT_VERSION,
    file: analysis.report.file,
    format: settings.format ?? "html",
    sites: plan.sites,
    frame: framer(analysis.report.source),
    presenter: owner,
    digest,
    outside: () => classes,
    link(root): Linked {
      if (plan.size > LARGEST_GENERATED || !canEvaluate()) return interpret(plan, root, classes);
      const run = (bytes: boolean): Linked =>
        new Function("helpers", "Root", "outside", code(bytes))(helpers, root, classes);
      const linked = run(false);
      // Byte code doubles the time to compile, so it is generated only if it is used.
      linked.bytes = (tools) => run(true).bytes?.(tools) as Entries<unknown>;
      return linked;
    },
  });
}

/** A template that was compiled at run time. Its code is generated when someone asks for it. */
class Evaluated extends Compiled {
  constructor(
    private readonly generate: () => string,
    definition: TemplateDefinition,
  ) {
    super(definition);
  }

  get code(): string {
    return this.generate();
  }
}

/** A larger plan is interpreted. Its code would take several times the memory, and V8 would optimise little of it. */
const LARGEST_GENERATED = 40_000;

/** The `Function` that was found to be banned. Each attempt under a Content Security Policy sends a report, so there is only one. */
let banned: unknown;

/** False on Cloudflare Workers, under a strict Content Security Policy, and wherever else `eval` is banned. */
function canEvaluate(): boolean {
  if (banned === Function) return false;
  try {
    return new Function("return true")();
  } catch {
    banned = Function;
    return false;
  }
}

function framer(source: string): Program["frame"] {
  return (problem, severity, place, width) => formatProblem(problem, severity, place, width, source);
}
