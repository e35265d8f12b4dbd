import { describe, newerFormat, notBuilt, wrongPresenter } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import type { PresenterClass } from "../shapes/shape.js";
import type { Part } from "./async/part.js";
import { FORMAT_VERSION, type Program, type RenderOptions } from "./program.js";
import type { Run } from "./run.js";
import type { Invoke } from "./writer.js";
import { Writer } from "./writer.js";

/** The generated functions of a template, bound to the classes that they construct. */
export interface Linked {
  /** Renders with a presenter, after its `setup`. */
  readonly main: Invoke;
  /** Runs a presenter's `setup`, and renders. Here and below, code of the template's own is faster than shared code. */
  readonly start: Invoke;
  /** For a view with a class: the same from props, with `Class` from `makerOf`. */
  readonly partial?: (props: object, out: string, writer: Writer, Class: unknown) => string;
  /** The same for an item, which goes into a copy of `base` under `key`, with its `count` under `counter`. Nothing for a promise or a presenter. */
  readonly item?: (
    value: unknown,
    out: string,
    writer: Writer,
    Class: unknown,
    base: object,
    key: string,
    counter: string,
    count: number,
  ) => string | undefined;
  /** What `makerOf` takes, for the class of the view. */
  readonly Fields?: unknown;
  /** For a view: renders one named block. */
  readonly fragments?: Readonly<Record<string, Invoke>>;
}

/** What a built module, or the compiler, hands to `defineTemplate`. */
export interface Definition<P extends object = object> extends Program {
  readonly version: number;
  /** The class that the template was checked against. Without one, it takes any object. */
  readonly presenter?: PresenterClass<P> | undefined;
  /** Called at the first render, so that presenters may import each other's templates. */
  link(root: PresenterClass | undefined, outside: Readonly<Record<string, PresenterClass>>): Linked;
  /** The nested presenters that it takes from the `presenters` option or the views folder, by key. */
  outside?(): Readonly<Record<string, PresenterClass>>;
  /** For a view: a hash of what decides its output, for cache keys. */
  readonly digest?: string | undefined;
}

const TEMPLATE: unique symbol = /* @__PURE__ */ Symbol.for("lectern.template");

/** A compiled template, for presenters of the type `P`. */
export interface Template<in P extends object = object> {
  /** The name that messages give it. */
  readonly file: string;
  /** The generated JavaScript, to read. A built template has none: its module is that code. */
  readonly code?: string | undefined;
  /** @internal */
  readonly [TEMPLATE]: (presenter: P) => Compiled;
}

/** The inside of a `Template`. */
export class Compiled implements Template {
  readonly file: string;
  code: string | undefined;
  /** The options that it was compiled with, which each render takes as its defaults. */
  defaults: RenderOptions | undefined;
  /** Gives the template to use for a presenter that is not exactly of the class. */
  adapt: ((presenter: object) => Compiled) | undefined;
  #linked: Linked | undefined;

  constructor(readonly definition: Definition) {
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

  /** Runs `setup`, then renders as much as it can at once. */
  start(presenter: object, run: Run): Part {
    return new Writer(this.definition, run, undefined).start(this.linked.start, presenter);
  }
}

/** What the engine looks for on an instance of any class. */
export interface Instance {
  readonly context?: unknown;
  setup?(): unknown;
}

/** @internal Makes a template of generated code. */
export function defineTemplate<P extends object>(definition: Definition<P>): Template<P> {
  if (definition.version > FORMAT_VERSION) throw new LecternError(newerFormat(definition.file, definition.version));
  return new Compiled(definition);
}

export function isTemplate(value: unknown): value is Template {
  return typeof (value as Template | null | undefined)?.[TEMPLATE] === "function";
}

/** The compiled form of `template` that fits `presenter`. */
export function fit<P extends object>(template: Template<P>, presenter: P): Compiled {
  if (!isTemplate(template)) throw new LecternError(notBuilt(describe(template)));
  return template[TEMPLATE](presenter);
}
