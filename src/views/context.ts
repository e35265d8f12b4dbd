// What `this.context` is in a view.

import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { cachesContent, viewsTooDeep } from "../diagnostics/catalogue/views.js";
import { LecternError } from "../diagnostics/errors.js";
import type { Context, Helpers, Locals } from "../presenter/context.js";
import { Late } from "../runtime/async/late.js";
import type { OutputPart } from "../runtime/async/part.js";
import { isSlot } from "../runtime/calls/slot.js";
import type { ViewCall } from "../runtime/calls/view.js";
import { plain, text } from "../runtime/escapers/index.js";
import { type Html, isHtml } from "../runtime/html.js";
import type { Format } from "../runtime/program.js";
import type { Run } from "../runtime/run.js";
import { Writer } from "../runtime/writer.js";
import { isUncached } from "./cache/cached.js";
import { watchLocals } from "./cache/per-request.js";
import { relay } from "./eventually.js";
import { type Frame, Recording } from "./frame.js";
import { DEFER } from "./layout-presenter.js";
import type { PageState } from "./page.js";
import { Position } from "./position.js";
import { renderEach } from "./render-each.js";
import { asHtml, NO_PROPS, renderPartial } from "./render-view.js";
import type { View } from "./templates.js";

/** The view inside a layout. */
interface Body {
  readonly html: Html;
  readonly pending: boolean;
  printed: boolean;
}

export class ViewContext implements Frame {
  /** In a render that never waits, all the partials of one view can share a context. */
  #inner: ViewContext | undefined;

  constructor(
    readonly page: PageState,
    public run: Run,
    readonly format: Format,
    readonly depth = 0,
    readonly recording: Recording | undefined = undefined,
    readonly body: Body | undefined = undefined,
    readonly position = new Position(),
  ) {}

  get locals(): Locals {
    return this.recording ? watchLocals(this.page.locals, this.recording) : this.page.locals;
  }

  get locale(): string {
    return this.page.locale;
  }

  get timeZone(): string | undefined {
    return this.page.timeZone;
  }

  get helpers(): Helpers {
    return this.page.helpers;
  }

  get t(): Context["t"] {
    return this.page.t;
  }

  hasView(name: string, format?: Format): boolean {
    const view = this.page.library.get(name, format);
    if (view) this.recording?.use(view);
    else this.recording?.miss(name, format);
    return view !== undefined;
  }

  render(name: string, props: object = NO_PROPS, options?: { readonly format?: Format | undefined }): Html {
    const format = options?.format;
    const view = this.page.library.find(name, format ?? this.format, format !== undefined);
    return asHtml(this.within(view, renderPartial, props), view.format);
  }

  renderEach(name: string, items: unknown, props: object = NO_PROPS): Html {
    const view = this.page.library.find(name, this.format, false);
    return asHtml(renderEach(view, items, props, this), view.format);
  }

  contentFor(name: string, value: unknown): void {
    if (typeof name !== "string") {
      throw new LecternError(wrongArgument("The name of a content block", "a string", describe(name)));
    }
    const html = isHtml(value)
      ? value
      : asHtml(relay(this.run, this.format === "text" ? plain : text, value), this.format);
    if (isSlot(html) || html.content !== "") this.addContent(name, html);
  }

  content(name?: string): Html | undefined {
    this.recording?.exclude(cachesContent);
    if (name !== undefined) return this.page.blocks.read(name);
    if (this.body) this.body.printed = true;
    return this.body?.html;
  }

  [DEFER]<T>(read: () => T): T | PromiseLike<T> {
    return this.body?.pending && this.body.printed ? new Late(read) : read();
  }

  addContent(name: string, html: Html): void {
    const addition = { name, html, position: this.#nextPosition() };
    if (!this.recording?.keep(addition)) this.page.blocks.add(addition);
  }

  recorded(recording = new Recording(this.recording)): Frame {
    return new ViewContext(this.page, this.run, this.format, this.depth, recording, this.body, this.position);
  }

  around(html: Html, format: Format, pending: boolean): Frame {
    const last = new Position(this.position, Infinity);
    return new ViewContext(this.page, this.run, format, 0, undefined, { html, pending, printed: false }, last);
  }

  moveTo(run: Run): void {
    this.run = run;
    this.#inner = undefined;
  }

  within(view: View, render: (view: View, props: object, inner: Frame) => OutputPart, props: object): OutputPart {
    const inner = this.enter(view);
    try {
      return render(view, props, inner);
    } finally {
      this.close();
    }
  }

  open(call: ViewCall): Writer | undefined {
    const { library } = this.page;
    if (call.library !== library) call.link(library, library.find(call.name, this.format, false));
    const view = call.view as View;
    if (view.format === "text" || !isUncached(view, this)) return undefined;
    return new Writer(view.template.definition, this.run, this.enter(view));
  }

  close(): void {
    this.page.nesting--;
  }

  /** A slot runs with its caller's frame, but its place in the page is within the partial that prints it. */
  #nextPosition(): Position {
    const { positions, nesting } = this.page;
    return ((nesting > 0 && positions?.[nesting - 1]) || this.position).next();
  }

  enter(view: View): ViewContext {
    const { page, run, depth, recording } = this;
    const known = this.#inner;
    const isDeep = Math.max(depth, page.nesting + page.inlined) >= run.depth;
    const inner = known?.format === view.format && !run.scheduler && !isDeep ? known : this.#frameOf(view, isDeep);
    if (!run.unlimited) run.iterate("");
    recording?.use(view);
    page.nesting++;
    return inner;
  }

  #frameOf(view: View, isTooDeep: boolean): ViewContext {
    const { page, run } = this;
    if (isTooDeep) throw new LecternError(viewsTooDeep(view.name, run.depth));
    const position = run.scheduler ? this.#nextPosition() : this.position;
    if (run.scheduler) (page.positions ??= [])[page.nesting] = position;
    this.#inner = new ViewContext(page, run, view.format, this.depth + 1, this.recording, this.body, position);
    return this.#inner;
  }
}
