import { describe, newerFormat, notBuilt, wrongFormat, wrongPresenter } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import type { PresenterClass } from "../shapes/shape.js";
import type { OutputPart } from "./async/part.js";
import { FORMAT_VERSION, type Program, type RenderOptions } from "./program.js";
import type { Run } from "./run.js";
import { construct, setUp } from "./scopes/presenters.js";
import type { Invoke } from "./writer.js";
import { isPromise, Writer } from "./writer.js";

/** The functions that run a template. Each takes a presenter whose `setup` has run. */
export interface Entries<Entry> {
  readonly main: Entry;
  /** For a view: renders one named block. */
  readonly fragments?: Readonly<Record<string, Entry>>;
}

export interface Linked extends Entries<Invoke> {
  /** The byte code, if `link` was given the tools for it. */
  readonly bytes?: Entries<unknown> | undefined;
  /** For a view with a class: constructs its presenter. This and `createItem` are faster equivalents of `construct`. */
  create?(props: object, context: unknown): object;
  /** The same for an item of `renderEach`. `base` has the keys `key` and `counter` already. */
  createItem?(base: object, key: string, item: unknown, counter: string, count: number, context: unknown): object;
}

/** What a built module, or the compiler, hands to `defineTemplate`. */
export interface TemplateDefinition<P extends object = object> extends Program {
  readonly version: number;
  /** The class that the template was checked against. Without one, it takes any object. */
  readonly presenter?: PresenterClass<P> | undefined;
  /** Called at the first render, so that presenters may import each other's templates. */
  link(root: PresenterClass | undefined, outside: Readonly<Record<string, PresenterClass>>, bytes?: object): Linked;
  /** The nested presenters that it takes from the `presenters` option or the views folder, by key. */
  outside?(): Readonly<Record<string, PresenterClass>>;
  /** For a template that a bundler's plugin imports: the templates that it renders, by name. */
  partials?(): Readonly<Record<string, Template<never>>>;
  /** For a view: a hash of what decides its output, for cache keys. */
  readonly digest?: string | undefined;
}

const TEMPLATE: unique symbol = /* @__PURE__ */ Symbol.for("lectern.template");

/** A compiled template, for presenters of the type `P`. */
export interface Template<in P extends object = object> {
  /** The template's name in messages. */
  readonly file: string;
  /** The generated JavaScript, for debugging. A built template has none, because its module is that code. */
  readonly code?: string | undefined;
  /** @internal */
  readonly [TEMPLATE]: (presenter: P) => Compiled;
}

/** The implementation of `Template`. */
export class Compiled implements Template {
  readonly file: string;
  /** The options that it was compiled with, which each render takes as its defaults. */
  defaults: RenderOptions | undefined;
  /** Returns the template to use for a presenter of another class, such as a subclass. */
  adapt: ((presenter: object) => Compiled) | undefined;
  /** Its byte code once that has been asked for, or null if it has none. */
  bytes: Entries<unknown> | null | undefined;
  #linked: Linked | undefined;

  constructor(readonly definition: TemplateDefinition) {
    this.file = definition.file;
  }

  [TEMPLATE](presenter: object): Compiled {
    const expected = this.definition.presenter;
    if (expected && presenter?.constructor === expected) return this;
    if (typeof presenter === "object" && presenter !== null) {
      if (this.adapt) return this.adapt(presenter);
      if (!expected || presenter instanceof expected) return this;
    }
    const wanted = expected ? `an instance of ${expected.name}` : "an object";
    throw new LecternError(wrongPresenter(this.file, wanted, describe(presenter)));
  }

  get linked(): Linked {
    this.#linked ??= this.definition.link(this.definition.presenter, this.definition.outside?.() ?? {});
    return this.#linked;
  }

  /** Renders everything that does not have to wait. */
  start(presenter: object, run: Run): OutputPart {
    return writerFor(this, presenter, run).start(this.begin, presenter);
  }

  /** The step that runs the presenter's `setup`, and then the template. */
  readonly begin = (presenter: object, out: string, writer: Writer): string => {
    const { main } = this.linked;
    const ready = this.definition.presenter ? setUp(presenter, writer.run) : undefined;
    if (!isPromise(ready)) return main(presenter, out, writer);
    return writer.wait(ready, out, (_: unknown, text: string, later: Writer) => main(presenter, text, later));
  };
}

/** Nested presenters get the root presenter's context. A plain object's `context` key is only data. */
export function writerFor({ definition }: Compiled, presenter: object, run: Run): Writer {
  return new Writer(definition, run, definition.presenter && (presenter as PresenterInstance).context);
}

/** Returns the presenter for these props, or the props if the template has no class. */
export function presenterFor({ definition, linked }: Compiled, props: object, context: unknown): object {
  const Class = definition.presenter;
  return Class ? (linked.create?.(props, context) ?? construct(Class, props, context)) : props;
}

/** What the engine looks for on an instance of any class. */
export interface PresenterInstance {
  readonly context?: unknown;
  setup?(): unknown;
}

/** @internal Creates a template from generated code. */
export function defineTemplate<P extends object>(definition: TemplateDefinition<P>): Template<P> {
  if (definition.version > FORMAT_VERSION) throw new LecternError(newerFormat(definition.file, definition.version));
  return new Compiled(definition);
}

export function isTemplate(value: unknown): value is Template {
  return typeof (value as Template | null | undefined)?.[TEMPLATE] === "function";
}

/** The compiled form of `template` that fits `presenter`. Escaping is decided when compiling, so `options` cannot change the format. */
export function fit<P extends object>(template: Template<P>, presenter: P, options?: object): Compiled {
  if (!isTemplate(template)) throw new LecternError(notBuilt(describe(template)));
  const compiled = template[TEMPLATE](presenter);
  const { file, format } = compiled.definition;
  if (options && (Reflect.get(options, "format") ?? format) !== format)
    throw new LecternError(wrongFormat(file, format));
  return compiled;
}
