import type { Context } from "../presenter/context.js";
import type { Part } from "../runtime/async/part.js";
import type { Html } from "../runtime/html.js";
import type { Format } from "../runtime/program.js";
import type { Run } from "../runtime/run.js";
import type { Addition } from "./content.js";
import type { Page } from "./page.js";
import type { View } from "./templates.js";

/** The context of a view, as the engine sees it. */
export interface Frame extends Context {
  readonly page: Page;
  readonly run: Run;
  /** That of the nearest cached view around. */
  readonly recording: Recording | undefined;
  /** The same place in the page, with a new recording. */
  recorded(): Frame;
  /** The frame of a layout around `body`. `pending` is whether a stream is still rendering that. */
  around(body: Html, format: Format, pending: boolean): Frame;
  /** Renders a partial in a frame one level deeper, within the limits. */
  within(view: View, render: (view: View, props: object, inner: Frame) => Part, props: object): Part;
  moveTo(run: Run): void;
  addContent(name: string, html: Html): void;
}

/** What a cached view does beside its output, which a hit must do again or check. */
export class Recording {
  readonly uses = new Set<View>();
  readonly contents: Addition[] = [];
  readsContent = false;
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

  use(view: View | undefined): void {
    if (view) this.uses.add(view);
    this.outer?.use(view);
  }

  read(): void {
    this.readsContent = true;
    this.outer?.read();
  }

  /** Gives false if no cached template is running, and the content is for the page. */
  keep(addition: Addition): boolean {
    if (this.#key === undefined) return this.outer?.keep(addition) === true;
    this.contents.push(addition);
    return true;
  }
}
