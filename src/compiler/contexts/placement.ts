// What is decided for a value in one context, and how the decisions for several contexts combine.
import type { CommentLanguage } from "../../runtime/escapers/conditional.js";
import { type HtmlContext, innermost, isClosed } from "./context.js";
import { type Escaper, type EscaperName, escaper, nested, type Region } from "./escaping.js";

/** How a value is printed. Contexts must agree on the escaper. The other steps do no harm where they are not needed. */
export interface Printing {
  readonly escaper: Escaper;
  /** The value follows a bare `&` in a URL. */
  readonly afterAmpersand?: boolean | undefined;
  /** The value is inside a conditional comment. These are the parameters of `inConditional`. */
  readonly guard?: { readonly language: CommentLanguage; readonly edge: "open" | "closed" } | undefined;
}

export interface Placement extends Printing {
  /** The context after the value. */
  readonly after: HtmlContext;
  /** The step that prints the result of a wrapping context here. Without one, nothing can be wrapped here. */
  readonly wrapper?: EscaperName | undefined;
  /** The attribute that the value is part of, and the step that must then see all of it. */
  readonly region?: Region | undefined;
  readonly check?: EscaperName | undefined;
}

/** What a placement needs to know beyond its context. */
export interface TagSurroundings {
  /** The text directly after the tag, or "" if none follows. */
  readonly next: string;
  /** Formats an offset in the source for a message. */
  position(offset: number): string;
}

function isAttributeList({ name }: Escaper): boolean {
  return name === "attributes" || name === "xmlAttributes";
}

/**
 * Returns the same key for placements that can be combined. It ignores the space before attributes, because an extra
 * one is harmless.
 */
export function agreementKey({ escaper: chosen }: Printing): string {
  if (chosen.parameters.length === 0) return chosen.name;
  return JSON.stringify(isAttributeList(chosen) ? escaper(chosen.name, ...chosen.parameters.slice(0, 1)) : chosen);
}

/** Returns the printing that is right for the earlier contexts of a value, and for one more. */
export function combine(earlier: Printing | undefined, placement: Placement, context: HtmlContext): Printing {
  const before = earlier?.escaper;
  let chosen = placement.escaper;
  if (before && isAttributeList(before) && before.parameters[1]) chosen = before;
  const dropsNewline = innermost(context).after === "newline" && (!before || before.name === "leading");
  if (dropsNewline && chosen.parameters.length === 0) chosen = escaper("leading", { step: chosen.name });
  return {
    escaper: chosen,
    afterAmpersand: earlier?.afterAmpersand || placement.afterAmpersand,
    guard: earlier?.guard?.edge === "open" ? earlier.guard : (placement.guard ?? earlier?.guard),
  };
}

/** Joins the steps of a printing into one escaper. */
export function escaperOf({ escaper: chosen, afterAmpersand, guard }: Printing): Escaper {
  const inner = afterAmpersand ? nested(chosen.name, "afterAmpersand") : chosen;
  return guard
    ? escaper("inConditional", guard.language, guard.edge, { step: inner.name }, ...inner.parameters)
    : inner;
}

/** Names the open element for a message: `<a>, which opened at 3:1`. */
export function nameElement(context: HtmlContext, { position }: Pick<TagSurroundings, "position">): string {
  const inner = innermost(context);
  const { mode, element, opened, container } = isClosed(inner) ? context : inner;
  const inContent = mode === "content" || mode === "cdata";
  if (inContent) return container ? `<${container.name}>, which opened at ${position(container.opened)}` : "text";
  let what = element ? `<${element}>` : "the element";
  if (mode === "doctype") what = "the doctype";
  else if (mode.endsWith("comment")) what = "the comment";
  else if (element.startsWith("?")) what = "the processing instruction";
  return `${what}, which opened at ${position(opened)}`;
}
