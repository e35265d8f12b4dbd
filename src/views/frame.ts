import type { Problem } from "../diagnostics/problem.js";
import type { Context } from "../presenter/context.js";
import type { OutputPart } from "../runtime/async/part.js";
import type { Html } from "../runtime/html.js";
import type { Format } from "../runtime/program.js";
import type { Run } from "../runtime/run.js";
import type { Addition } from "./content.js";
import type { PageState } from "./page.js";
import type { View } from "./templates.js";

/** A view's context, with the members that only the engine uses. */
export interface Frame extends Context {
  readonly page: PageState;
  readonly run: Run;
  /** The number of views around this one. A page and its layouts have 0. */
  readonly depth: number;
  /** The recording of the nearest enclosing cached view. */
  readonly recording: Recording | undefined;
  /** Returns a frame for the same place in the page, with this recording or a new one. */
  recorded(recording?: Recording): Frame;
  /** Returns the frame of a layout around `body`. `pending` is true while a stream is still rendering the body. */
  around(body: Html, format: Format, pending: boolean): Frame;
  /** Renders a partial in a frame one level deeper, within the limits. */
  within(view: View, render: (view: View, props: object, inner: Frame) => OutputPart, props: object): OutputPart;
  /** Returns the frame of a partial, one level deeper and within the limits. `closeView` or `failView` must follow. */
  enter(view: View): Frame;
  moveTo(run: Run): void;
  addContent(name: string, html: Html): void;
}

/** Explains why the cached view with this name is not stored. */
export type Exclusion = (view: string) => Problem;

/** What a cached view does besides writing output. A cache hit must repeat or check each of these things. */
export class Recording {
  /** The partials that it rendered, and the views that `hasView` found. */
  readonly uses = new Set<View>();
  /** The views that it looked for and did not find. */
  readonly absent: (readonly [name: string, format: Format | undefined])[] = [];
  readonly contents: Addition[] = [];
  /** The props that count the passes of a loop, by name. */
  readonly counters = new Map<string, { readonly value: number; read: boolean }>();
  /** The slots among its props, by name. */
  readonly slots = new Map<string, { readonly hasRun: boolean }>();
  /** The names of the locals that it read. */
  readonly locals = new Set<string>();
  /** The names of the locals that it read to make its key. */
  readonly localsInKey = new Set<string>();
  /** True while the presenter's `cacheKey` and `cacheOptions` run. */
  makingKey = false;
  exclusion: Exclusion | undefined;
  /** Set while the view's template runs. What `setup` adds to content blocks is not kept, since `setup` always runs. */
  #key: string | undefined;

  constructor(readonly outer: Recording | undefined) {}

  begin(key: string): void {
    this.#key = key;
  }

  end(): void {
    this.#key = undefined;
  }

  isWithin(key: string): boolean {
    return this.#key === key || this.outer?.isWithin(key) === true;
  }

  /**
   * Keeps this view, and every cached view around it, out of the store. Concurrent renders do not
   * share the output either. `onCacheError` gets the first reason, once for each of those views.
   */
  exclude(reason: Exclusion): void {
    this.exclusion ??= reason;
    this.outer?.exclude(reason);
  }

  use(view: View): void {
    this.uses.add(view);
    this.outer?.use(view);
  }

  miss(name: string, format: Format | undefined): void {
    if (!this.absent.some((other) => other[0] === name && other[1] === format)) this.absent.push([name, format]);
    this.outer?.miss(name, format);
  }

  readLocal(name: string): void {
    (this.makingKey ? this.localsInKey : this.locals).add(name);
    this.outer?.readLocal(name);
  }

  /** Returns false if no cached template is running, in which case the content belongs to the page. */
  keep(addition: Addition): boolean {
    if (this.#key === undefined) return this.outer?.keep(addition) === true;
    this.contents.push(addition);
    return true;
  }
}
