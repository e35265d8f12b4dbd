import type { AttributeKind } from "../../runtime/attribute-kinds.js";
import type { CssState } from "./css.js";
import type { Region } from "./escaping.js";
import type { ScriptState } from "./script.js";
import type { UrlState } from "./url.js";

/** The language inside an element or an attribute, and how far it has been read. */
export type EmbeddedLanguage =
  | { readonly type: "script" | "json"; readonly state: ScriptState }
  | { readonly type: "css"; readonly state: CssState }
  | { readonly type: "url"; readonly state: UrlState }
  | { readonly type: "html"; readonly state: HtmlContext }
  | { readonly type: "text" | "unknown" };

/** The attribute whose value is open. */
export interface OpenAttribute {
  readonly name: string;
  readonly kind: AttributeKind | "repeated";
  /** Empty for an unquoted value. */
  readonly quote: string;
  /** After the `=` and before any of the value, where a quote could still come. */
  readonly unstarted: boolean;
  readonly empty: boolean;
  readonly language: EmbeddedLanguage;
  /** The start of a character reference that the text ended in. */
  readonly reference: string;
  readonly region: Region | undefined;
}

/** An element whose content is not markup, or a script or style of SVG. */
export interface Container {
  readonly name: string;
  /** False in SVG, where the tokenizer reads such content as it reads any other. */
  readonly raw: boolean;
  readonly language: EmbeddedLanguage;
  readonly opened: number;
}

/** A place in the HTML. It is kept small, because the pass carries one for each path through the template's blocks. */
export interface HtmlContext {
  /**
   * `inner-html` is HTML inside other markup: a `srcdoc`, a script template or a conditional comment.
   * A conditional comment in there is treated as a plain comment.
   */
  readonly dialect: "html" | "inner-html" | "xml";
  /** The part of the HTML that the next character would belong to. */
  readonly mode:
    | "content"
    | "tag-name"
    | "attribute-name"
    | "between-attributes"
    | "attribute-value"
    | "comment"
    | "bogus-comment"
    | "doctype"
    | "cdata"
    | "instruction";
  /** The shortest text that puts a fresh tokenizer in this place, such as `<a href="`. */
  readonly pending: string;
  /** The name of the tag that is open. */
  readonly element: string;
  /** The offset in the source at which that tag or comment opened. It is for messages only. */
  readonly opened: number;
  readonly attribute: OpenAttribute | undefined;
  readonly container: Container | undefined;
  /** The open `svg` and `math` elements, and the elements inside them that hold HTML again. */
  readonly foreign: readonly string[];
  /** In a conditional comment: `"condition"` before the end of `[if …]>`, then the place in the HTML that Outlook reads. */
  readonly conditional: HtmlContext | "condition" | undefined;
  /**
   * What came directly before. `newline` is a start tag such as `<pre>`, which drops a line break. `attributes` is a
   * value between attributes. `value` is a value that follows the start of a `-->` or a `]]>`, and may be empty.
   */
  readonly after: "newline" | "attributes" | "value" | undefined;
}

export const START: HtmlContext = {
  dialect: "html",
  mode: "content",
  pending: "",
  element: "",
  opened: 0,
  attribute: undefined,
  container: undefined,
  foreign: [],
  conditional: undefined,
  after: undefined,
};

export const INNER_START: HtmlContext = { ...START, dialect: "inner-html" };

/** The place in the HTML of a conditional comment, or else the context itself. */
export function innermost(context: HtmlContext): HtmlContext {
  return typeof context.conditional === "object" ? context.conditional : context;
}

/** Returns the same key for contexts that treat all following text the same way. */
export function keyOf(context: HtmlContext): string {
  const { mode, pending, attribute, container, foreign, conditional, after } = context;
  if (!attribute && !container && !conditional)
    return `${mode} ${foreign.length > 0 ? foreign : ""} ${after} ${pending}`;
  return JSON.stringify(context, (key, value) => (key === "opened" ? undefined : key === "region" ? value?.id : value));
}

/** Whether markup that ends here leaves nothing open that would swallow what follows. */
export function isClosed({ mode, container }: HtmlContext): boolean {
  return mode === "content" && !container;
}

/** The offset in the source of the element or comment that is open. */
export function openedAt({ container, opened }: HtmlContext): number {
  return container?.opened ?? opened;
}

/** Describes the context for a message. */
export function describeContext({ mode, element, attribute, container, conditional }: HtmlContext): string {
  if (typeof conditional === "object") return `${describeContext(conditional)} in a conditional comment`;
  if (element.startsWith("?")) return "in a processing instruction";
  if (attribute) return `in the "${attribute.name}" attribute of <${element}>`;
  if (container) return `inside <${container.name}>`;
  if (mode === "content") return "in text";
  if (mode === "cdata") return "in a CDATA section";
  if (mode === "doctype") return "in the doctype";
  return mode.endsWith("comment") ? "in a comment" : `inside the tag <${element}>`;
}

/** Returns the start of a character reference that `text` ends in, or "". */
export function openReference(text: string): string {
  return /&#?\w{0,32}$/.exec(text.slice(-34))?.[0] ?? "";
}
