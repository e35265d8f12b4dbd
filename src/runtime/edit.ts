// What a presenter's function gets when `data-fill` calls it.
import { editReturnsNothing } from "../diagnostics/catalogue/fill.js";
import { LecternError } from "../diagnostics/errors.js";
import { type AttributeValues, attrs, entriesOf } from "./attrs.js";
import { unescapeHtml } from "./escape.js";
import { PRINT_ATTRIBUTES, text } from "./escapers/markup.js";
import { Html } from "./html.js";
import { cutFrom, readStartTag } from "./start-tag.js";
import type { Invoke, Step } from "./writer.js";
import { isPromise, type Writer } from "./writer.js";

/** An element of a plain-HTML template, as it would be printed with its sample content. */
export interface FillElement {
  /** The element's name, in lower case. */
  readonly name: string;
  /** Its attributes, with lower-case names and with character references decoded. */
  readonly attributes: Readonly<Record<string, string>>;
  readonly content: Html;
  /**
   * Returns the element with these attributes set, as in `attrs`, and with `content` if you pass it. A `null` value
   * removes an attribute.
   */
  update(attributes: AttributeValues, content?: unknown): Html;
}

/** Changes an element. The result replaces the element, and `null` removes it. */
export type Edit = (element: FillElement) => Replacement | PromiseLike<Replacement>;
type Replacement = Html | string | number | null;

/** The text around an element that is repeated or removed with it. The numbers are lengths. */
export interface ElementSpacing {
  readonly before: number;
  readonly endTag: number;
  readonly after: number;
  /** The separator between repeated elements. */
  readonly between?: string | undefined;
  readonly decoded?: readonly (readonly [written: string, decoded: string])[] | undefined;
}

/** Calls `edit` with an element's markup and prints the result. `print` is the escaper for the element's content. */
export function printEdited(
  markup: string,
  out: string,
  writer: Writer,
  edit: Edit,
  layout: ElementSpacing,
  print: Step,
): string {
  const end = markup.length - layout.after;
  const element = elementOf(markup.slice(layout.before, end), layout, print as Invoke);
  return replace(edit(element), out, writer, markup.slice(0, layout.before), markup.slice(end));
}

function replace(value: unknown, out: string, writer: Writer, before: string, after: string): string {
  if (isPromise(value)) return writer.wait(value, out, replace, before, after);
  if (value === undefined) throw new LecternError(editReturnsNothing());
  return value === null ? out : text(value, out + before, writer) + after;
}

function elementOf(markup: string, { endTag, decoded }: ElementSpacing, print: Invoke): FillElement {
  const tag = readStartTag(markup, 0);
  const name = tag.name.toLowerCase();
  const sample = markup.slice(tag.end, markup.length - endTag);
  const known = new Map(decoded);
  const attributes = new Map<string, string>();
  for (const { name: written, value } of tag.attributes) {
    const key = written.toLowerCase();
    // Of two attributes with one name, a browser keeps the first.
    if (!attributes.has(key)) attributes.set(key, known.get(value) ?? unescapeHtml(value));
  }

  const update = (values: AttributeValues, content?: unknown): Html => {
    const changes = new Map(entriesOf(values).map((entry) => [entry[0].toLowerCase(), entry]));
    const printOne = ([key, value]: [string, unknown], out: string, writer: Writer): string =>
      attrs({ [key]: value })[PRINT_ATTRIBUTES](out, writer, name, " ");
    return new Html((before, writer) => {
      const rest = new Map(changes);
      let out = before;
      let cursor = 0;
      for (const attribute of tag.attributes) {
        const key = attribute.name.toLowerCase();
        const change = changes.get(key);
        if (!change) continue;
        out += markup.slice(cursor, cutFrom(markup, tag, attribute));
        if (rest.delete(key)) out = printOne(change, out, writer);
        cursor = attribute.end;
      }
      out += markup.slice(cursor, tag.attributesEnd);
      for (const change of rest.values()) out = printOne(change, out, writer);
      out += markup.slice(tag.attributesEnd, tag.end);
      out = content === undefined ? out + sample : print(content, out, writer);
      return out + markup.slice(markup.length - endTag);
    }, "markup");
  };
  return { name, attributes: Object.fromEntries(attributes), content: new Html(sample, "markup"), update };
}
