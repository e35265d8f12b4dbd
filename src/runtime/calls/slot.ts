// Parts of a template that become values: slots, and text with tags in an attribute.
import { needsViews } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import type { OutputPart } from "../async/part.js";
import { contentOf } from "../blocks.js";
import { Html, type HtmlKind, isHtml, type Print } from "../html.js";
import { decodeReferences } from "../references.js";
import type { Body, Scope } from "../scopes/scope.js";
import type { Writer } from "../writer.js";

/** Runs `body` with output separate from that of `writer`. Errors still point at the tags of its template. */
function apart(body: Body, writer: Writer, target: object, scope: Scope): OutputPart {
  const { parts, at } = writer;
  writer.parts = undefined;
  try {
    return writer.close(body(undefined, "", writer, target, scope));
  } catch (error) {
    throw writer.fail(error);
  } finally {
    writer.parts = parts;
    writer.at = at;
  }
}

/** Returns the output of `body` as a string, or a promise of it. */
export function stringOf(body: Body, writer: Writer, target: object, scope: Scope): unknown {
  const part = apart(body, writer, target, scope);
  return typeof part === "string" ? part : writer.run.scheduler?.collect(part, writer.run);
}

/** Gives a class Html's methods and brand, but not its constructor, so that `content` can be a getter. */
export function likeHtml<Class extends { readonly prototype: object }>(Class: Class): Class {
  Object.setPrototypeOf(Class.prototype, Html.prototype);
  return Class;
}

class LazyHtml {
  readonly kind: HtmlKind;
  private output: string | Print | undefined = undefined;
  /** If it has run straight into a partial's output: that output, and where its own part starts. */
  private whole: string | undefined = undefined;
  private start = 0;

  constructor(
    private readonly body: Body,
    private readonly writer: Writer,
    private readonly target: object,
    private readonly scope: Scope,
  ) {
    this.kind = writer.program.format === "text" ? "text" : "markup";
  }

  get hasRun(): boolean {
    return this.output !== undefined || this.whole !== undefined;
  }

  get content(): string | Print {
    this.output ??= this.whole?.slice(this.start) ?? this.run();
    return this.output;
  }

  protected run(): string | Print {
    this.writer.run.iterate("");
    return contentOf(apart(this.body, this.writer, this.target, this.scope));
  }

  /** A quick way to print it for the first time, in a render that neither waits nor counts. */
  appendTo(out: string): string | undefined {
    if (!this.writer.run.direct || this.hasRun) return undefined;
    this.whole = this.runInto(out, this.body);
    this.start = out.length;
    return this.whole;
  }

  /** Runs the slot's code, in either back end, straight into the output of the partial that prints it. */
  protected runInto<Out>(
    out: Out,
    body: (_: undefined, out: Out, writer: Writer, target: object, scope: Scope) => Out,
  ): Out {
    const { writer } = this;
    const { at } = writer;
    try {
      return body(undefined, out, writer, this.target, this.scope);
    } catch (error) {
      throw writer.fail(error);
    } finally {
      writer.at = at;
    }
  }

  decode(text: string): string {
    return decodeReferences(text);
  }
}

/** Html that runs a part of the caller's template when it is first needed, and never again. */
export const Slot = /* @__PURE__ */ likeHtml(LazyHtml);
export type Slot = LazyHtml;

/** Whether a value is a slot, of any copy of the package. */
export function isSlot(value: unknown): value is Slot {
  return typeof (value as Partial<Slot> | null | undefined)?.hasRun === "boolean" && isHtml(value);
}

/** Adds a slot to one of the layout's content blocks. */
export function giveToLayout(slot: unknown, out: string, writer: Writer, name: string): string {
  const context = writer.context as { contentFor(name: string, value: unknown): void } | undefined;
  if (!context) throw new LecternError(needsViews());
  if (slot) context.contentFor(name, slot);
  return out;
}
