import { describe, newerFormat, notBuilt, wrongFormat, wrongPresenter } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import type { PresenterClass } from "../shapes/shape.js";
import type { OutputPart } from "./async/part.js";
import { FORMAT_VERSION, type Program, type RenderOptions } from "./program.js";
import type { Run } from "./run.js";
import { afterSetup, construct } from "./scopes/presenters.js";
import type { Invoke } from "./writer.js";
import { Writer } from "./writer.js";

/** The functions that run a template. */
export interface Entries<Entry> {
  /** Takes a presenter whose `setup` has run. */
  readonly main: Entry;
  /** For a view: renders one named block. */
  readonly fragments?: Readonly<Record<string, Entry>>;
  /** For a view with a class: takes props, constructs the presenter and begins. */
  readonly call?: Entry;
}

export interface Linked extends Entries<Invoke> {
  /** A quick form of what `beginOf` returns, for a template with a class. */
  readonly begin?: Invoke;
  /** Sets up the byte code. `link` itself runs only once, because V8 does not specialise a function that it has made twice. */
  bytes?: ((tools: object) => Entries<unknown>) | undefined;
  /** As `call`, for an item of `renderEach`. After the writer come its position, the other props, their keys, and the names of the item and the counter. */
  readonly callItem?: Invoke;
}

/** What a built module, or the compiler, hands to `defineTemplate`. */
export interface TemplateDefinition<P extends object = object> extends Program {
  readonly version: number;
  /** The class that the template was checked against. Without one, it takes any object. */
  readonly presenter?: PresenterClass<P> | undefined;
  /** Called at the first render, so that presenters may import each other's templates. */
  link(root: PresenterClass | undefined, outside: Readonly<Record<string, PresenterClass>>): Linked;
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
  defaults: RenderOptions | undefined = undefined;
  /** Returns the template to use for a presenter of another class, such as a subclass. */
  adapt: ((presenter: object) => Compiled) | undefined = undefined;
  /** Its byte code once that has been asked for, or null if it has none. */
  bytes: Entries<unknown> | null | undefined = undefined;
  #linked: Linked | undefined;
  #begin: Invoke | undefined;

  constructor(public definition: TemplateDefinition) {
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
    if (!this.#linked) {
      // A built module's `presenter` is a getter, which makes every read of that object slow.
      const definition = (this.definition = { ...this.definition });
      this.#linked = definition.link(definition.presenter, definition.outside?.() ?? {});
    }
    return this.#linked;
  }

  /** Renders as much as it can at once. */
  start(presenter: object, run: Run): OutputPart {
    this.#begin ??= beginOf(this);
    return new Writer(this.definition, run, undefined).start(this.#begin, presenter);
  }
}

/** Returns the step that runs a presenter's `setup`, and then the template. The keys of a plain object are only data. */
export function beginOf({ definition, linked: { main, begin } }: Compiled): Invoke {
  if (begin || !definition.presenter) return begin ?? main;
  return (presenter, out, writer) => {
    writer.context ??= (presenter as PresenterInstance).context;
    return afterSetup(presenter as object, out, writer, main);
  };
}

/** Returns the step that renders a template as a partial, with these props. */
export function callOf(template: Compiled): Invoke {
  const { definition, linked } = template;
  const [Class, begin] = [definition.presenter, beginOf(template)];
  if (linked.call || !Class) return linked.call ?? begin;
  return (props, out, writer) => begin(construct(Class, props as object, writer.context), out, writer);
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
