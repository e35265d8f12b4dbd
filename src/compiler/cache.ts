// Caches compiled sources, and picks the variant that fits a presenter.
import type { LRUCache } from "lru-cache";
import { lruCache } from "#packages";
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import type { Compiled, Template } from "../runtime/template.js";
import { classOf } from "../shapes/reflect.js";
import type { PresenterClass } from "../shapes/shape.js";
import { isShape } from "../shapes/shape.js";
import type { Presenters } from "../shapes/statics.js";
import { compileShape, shapeOf } from "./compile.js";
import { objectTest } from "./object-test.js";
import { checkNames, type Options } from "./options.js";

/** One source, compiled for one class or one kind of plain object. */
interface Variant {
  readonly compiled: Compiled;
  readonly options: Options;
  readonly fits: (presenter: object) => boolean;
}

const MOST_SOURCES = 1000;
const MOST_CHARACTERS = 20_000_000;
const MOST_VARIANTS = 16;
const NO_OPTIONS: Options = {};

let sources: LRUCache<string, Variant[]> | undefined;

/** Checks a template against a presenter or its class, and compiles it. Throws a `TemplateError` if they do not fit. */
export function compile<P extends object>(
  source: string,
  presenter: PresenterClass<P> | P,
  options?: Options,
): Template<P>;
export function compile(source: string, presenter: object, given: Options = NO_OPTIONS): Template {
  checkNames("compile", given);
  const options = { ...given };
  const first = makeVariant(source, presenter, options);
  const variants = [first];
  const { limits, onUnsafeValue } = options;
  first.compiled.defaults = limits || onUnsafeValue ? { limits, onUnsafeValue } : undefined;
  // A subclass may change a signature or a nested presenter, so it gets a check and a program of its own.
  first.compiled.adapt = (other) => {
    const compiled = pick(variants, source, other, options);
    compiled.defaults = first.compiled.defaults;
    return compiled;
  };
  return first.compiled;
}

/** The compiled form of a source, from a bounded cache. */
export function cached(source: string, presenter: object, options: Options = NO_OPTIONS): Compiled {
  if (typeof presenter !== "object" || presenter === null) {
    throw new LecternError(wrongArgument("The presenter", "an instance or a plain object", describe(presenter)));
  }
  sources ??= new (lruCache().LRUCache)({ max: MOST_SOURCES, maxSize: MOST_CHARACTERS });
  const known = sources.get(source);
  const variants = known ?? [];
  const count = variants.length;
  const compiled = pick(variants, source, presenter, options);
  // The cache recalculates an entry's size only if the value is a different object.
  if (variants.length > count) sources.set(source, [...variants], { size: (source.length + 1) * variants.length });
  return compiled;
}

function pick(variants: Variant[], source: string, presenter: object, options: Options): Compiled {
  for (const variant of variants) {
    if (variant.fits(presenter) && compileAlike(variant.options, options)) return variant.compiled;
  }
  const variant = makeVariant(source, presenter, options);
  if (variants.unshift(variant) > MOST_VARIANTS) variants.pop();
  return variant.compiled;
}

function makeVariant(source: string, presenter: object, given: Options): Variant {
  const shape = shapeOf(presenter);
  if (isShape(presenter))
    throw new LecternError(wrongArgument("The presenter to compile for", "a class or an object", "a shape"));
  // Copy the options, so that a later change to them is a cache miss. Leave out the callback, which may refer to a
  // request.
  const { presenters, limits } = given;
  const options = { ...given };
  if (presenters) options.presenters = { ...presenters };
  if (limits) options.limits = { ...limits };
  delete options.onUnsafeValue;
  const owner = classOf(presenter);
  const compiled = compileShape(source, shape, owner, options);
  const fits = owner ? (other: object) => Object.getPrototypeOf(other) === owner.prototype : objectTest(presenter);
  return { compiled, options, fits };
}

function compileAlike(a: Options, b: Options): boolean {
  return (
    a.syntax === b.syntax &&
    a.format === b.format &&
    a.filename === b.filename &&
    a.strict === b.strict &&
    a.trimBlockLines === b.trimBlockLines &&
    (a.limits === b.limits || sameEntries(a.limits, b.limits)) &&
    (a.presenters === b.presenters || sameEntries(a.presenters, b.presenters))
  );
}

function sameEntries(a: Presenters | Options["limits"] = {}, b: Presenters | Options["limits"] = {}): boolean {
  const entries = Object.entries(a);
  return entries.length === Object.keys(b).length && entries.every(([key, value]) => Reflect.get(b, key) === value);
}
