import type { AttributeKind } from "../../runtime/attribute-kinds.js";
import type { CssState } from "./css.js";
import type { Region } from "./escaping.js";
import type { ScriptState } from "./script.js";
import type { UrlState } from "./url.js";

/** The language inside an element or an attribute, and how far it has been read. */
export type Language =
  | { readonly type: "script" | "json"; readonly state: ScriptState }
  | { readonly type: "css"; readonly state: CssState }
  | { readonly type: "url"; readonly state: UrlState }
  | { readonly type: "html"; readonly state: Context }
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
  readonly language: Language;
  /** The start of a character reference that the text ended in. */
  readonly reference: string;
  readonly region: Region | undefined;
}

/** An element whose content is not markup, or a script or style of SVG. */
export interface Container {
  readonly name: string;
  /** False in SVG, where the tokenizer reads such content as it reads any other. */
  readonly raw: boolean;
  readonly language: Language;
  readonly opened: number;
}

/** A place in the HTML. It is a small value: the pass carries one for each way that the data could lead there. */
export interface Context {
  /** Whether the markup follows the rules of XML. */
  readonly xml: boolean;
  /** Where the next letter would land. */
  readonly mode:
    | "content"
    | "tag-name"
    | "attribute-name"
    | "between-attributes"
    | "attribute-value"
    | "comment"
    | "bogus-comment"
    | "doctype"
    | "cdata";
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
  /** `newline` directly after `<pre>` and its like; `attributes` directly after a value between attributes. */
  readonly after: "newline" | "attributes" | undefined;
}

export const START: Context = {
  xml: false,
  mode: "content",
  pending: "",
  element: "",
  opened: 0,
  attribute: undefined,
  container: undefined,
  foreign: [],
  after: undefined,
};

/** Equal for contexts that treat all that follows alike. */
export function keyOf(context: Context): string {
  const { mode, pending, attribute, container, foreign, after } = context;
  if (!attribute && !container) return `${mode} ${foreign} ${after} ${pending}`;
  return JSON.stringify(context, (key, value) => (key === "opened" ? undefined : key === "region" ? value?.id : value));
}

/** Whether markup that ends here leaves nothing open that would take in what follows. */
export function isClosed({ mode, container }: Context): boolean {
  return mode === "content" && !container;
}

/** The offset in the source of the element or comment that is open. */
export function openedAt({ container, opened }: Context): number {
  return container?.opened ?? opened;
}

/** The place in words. */
export function describeContext({ mode, element, attribute, container }: Context): string {
  if (attribute) return `in the "${attribute.name}" attribute of <${element}>`;
  if (container) return `inside <${container.name}>`;
  if (mode === "content") return "in text";
  if (mode === "cdata") return "in a CDATA section";
  if (mode === "doctype") return "in the doctype";
  return mode.endsWith("comment") ? "in a comment" : `inside the tag <${element}>`;
}
