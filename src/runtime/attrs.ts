import { misplacedAttributes } from "../diagnostics/catalogue/contexts.js";
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { isPlainObject } from "../shapes/brand.js";
import { type AttributeKind, attributeKind, isDownloadable, xmlAttributeKind } from "./attribute-kinds.js";
import { cssDeclarations, cssName, cssValue } from "./escapers/css.js";
import { type Attributes, attribute, PRINT_ATTRIBUTES, text } from "./escapers/markup.js";
import { isRaw } from "./escapers/print.js";
import { jsonValue } from "./escapers/script.js";
import { toJson } from "./escapers/to-json.js";
import {
  checkFileUrl,
  checkImageUrl,
  checkRefresh,
  checkSrcset,
  checkUrl,
  checkUrlList,
  fileUrl,
  imageUrl,
  url,
} from "./escapers/url.js";
import { xmlAttribute } from "./escapers/xml.js";
import { isJson } from "./json.js";
import { holdsPromise, settle } from "./settle.js";
import { type Step, silence, type Writer } from "./writer.js";

/** Attributes by name. `class` also takes lists and objects of flags, and `data`, `aria` and `style` take objects. */
export type AttributeValues = Readonly<Record<string, unknown>>;

const NAME = /^[^\s\0-\x1f\x7f"'<>/=`&]+$/;

/**
 * Builds attributes for a tag inside a start tag: `<input <<fieldAttributes>>>`. Each value is escaped according to its
 * attribute's name.
 */
export function attrs(values: AttributeValues | null | undefined): Attributes {
  return new AttributeList({ ...checked(values) });
}

function checked(values: AttributeValues | null | undefined): AttributeValues {
  if (values !== null && values !== undefined && !isPlainObject(values)) {
    throw new LecternError(wrongArgument("Attributes", "a plain object", describe(values)));
  }
  return values ?? {};
}

class AttributeList implements Attributes {
  readonly #values: AttributeValues;
  readonly #waits: boolean;

  constructor(values: AttributeValues) {
    this.#values = values;
    this.#waits = holdsPromise(values);
  }

  [PRINT_ATTRIBUTES](before: string, writer: Writer, element: string, space: string, xml = false): string {
    const print = (values: AttributeValues, out: string, current: Writer): string => {
      const start = (escaped: string, earlier: string): string => earlier + (escaped && space + escaped.slice(1));
      return current.filter(values, out, start, xml ? printXmlAttributes : printAttributes, element);
    };
    return this.#waits ? writer.wait(settle(this.#values), before, print) : print(this.#values, before, writer);
  }

  toString(): never {
    throw new LecternError(misplacedAttributes());
  }
}

function printAttributes(values: AttributeValues, before: string, writer: Writer, element: string): string {
  const entries = entriesOf(values);
  let out = before;
  for (const [name, value] of entries) {
    out = printAttribute(value, out, writer, name, kindAmong(entries, element, name.toLowerCase()));
  }
  return out;
}

const XML_NAME = /^[a-z_][\w.-]*(:[a-z_][\w.-]*)?$/i;

const URL_CHECKS: Partial<Record<AttributeKind, Step>> = {
  url: checkUrl,
  "image-url": checkImageUrl,
  "file-url": checkFileUrl,
  "url-list": checkUrlList,
  srcset: checkSrcset,
};

/** In XML every attribute has a value, so `true` and `false` are written out. A name must not come twice. */
function printXmlAttributes(values: AttributeValues, before: string, writer: Writer, element: string): string {
  let out = before;
  for (const [name, given] of new Map(entriesOf(values))) {
    if (given === null || given === undefined) continue;
    if (!XML_NAME.test(name)) {
      writer.refuse(name, "attribute name");
      continue;
    }
    const open = `${out} ${name}="`;
    const value = name === "class" ? parted(classList(given), " ") : textOf(given, name);
    const check = URL_CHECKS[xmlAttributeKind(element, name.toLowerCase())];
    if (name === "style" && isPlainObject(given)) out = writer.filter(given, open, xmlAttribute, styleObject);
    else out = check ? writer.filter(value, open, check, xmlAttribute) : xmlAttribute(value, open, writer);
    out += '"';
  }
  return out;
}

/** What a plain attribute prints for a value: JSON for data in `data-…`, and spaces between the items of any other list. */
function textOf(value: unknown, name: string): unknown {
  return name.startsWith("data-") && isData(value) ? toJson(value) : parted(value, " ");
}

/** The kind of an attribute, which the other attributes of its element can change. */
function kindAmong(entries: readonly [string, unknown][], element: string, name: string): AttributeKind {
  const has = (names: RegExp): boolean => entries.some(([other, value]) => names.test(other) && isGiven(value));
  if (isDownloadable(element, name) && has(/^download$/i)) return "file-url";
  const kind = attributeKind(element, name);
  return kind === "refresh" && has(/^(name|property|itemprop)$/i) && !has(/^http-equiv$/i) ? "plain" : kind;
}

export function entriesOf(values: AttributeValues | null | undefined): [name: string, value: unknown][] {
  const entries = Object.entries(checked(values)).flatMap(expand);
  for (const [, value] of entries) silence(value);
  return entries;
}

function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** `data: { userId: 1 }` is `data-user-id="1"`. */
function expand([name, value]: [string, unknown]): [string, unknown][] {
  if ((name !== "data" && name !== "aria") || !isPlainObject(value)) return [[name, value]];
  return Object.entries(value).map(([key, item]) => [
    `${name}-${name === "data" ? kebabCase(key) : key.toLowerCase()}`,
    item,
  ]);
}

function printAttribute(value: unknown, out: string, writer: Writer, name: string, kind: AttributeKind): string {
  if (value === null || value === undefined) return out;
  const lower = name.toLowerCase();
  // Attribute objects are often built from data, and Alpine runs even the strings inside an object.
  const vouched = typeof value === "boolean" || typeof value === "number" || isRaw(value) || isJson(value);
  if (!NAME.test(name) || (kind === "script" && !vouched)) {
    writer.refuse(name, NAME.test(name) ? "attribute for text, as its value is code" : "attribute name");
    return out;
  }
  if (typeof value === "boolean" && !SPELLS_BOOLEANS.test(lower)) return value ? `${out} ${name}` : out;
  const open = `${out} ${name}="`;
  if (lower === "class") {
    const classes = classList(value);
    return classes.length > 0 ? `${attribute(parted(classes, " "), open, writer)}"` : out;
  }
  switch (kind) {
    case "url":
      return `${url(value, open, writer)}"`;
    case "image-url":
      return `${imageUrl(value, open, writer)}"`;
    case "file-url":
      return `${fileUrl(value, open, writer)}"`;
    case "srcset":
      return `${writer.filter(parted(value, ", "), open, checkSrcset, attribute)}"`;
    case "url-list":
      return `${writer.filter(parted(value, name === "ping" ? " " : ";"), open, checkUrlList, attribute)}"`;
    case "refresh":
      return `${writer.filter(value, open, checkRefresh, attribute)}"`;
    case "css":
      if (isPlainObject(value) && !Object.values(value).some(isGiven)) return out;
      return `${writer.filter(value, open, attribute, isPlainObject(value) ? styleObject : cssDeclarations)}"`;
    case "srcdoc":
      return `${writer.filter(value, open, attribute, text)}"`;
    case "script":
    case "json":
      return `${writer.filter(value, open, attribute, jsonValue)}"`;
    case "plain":
    case "boolean":
      return `${attribute(textOf(value, lower), open, writer)}"`;
  }
}

/** The attributes for which "false" means something other than their absence. */
const SPELLS_BOOLEANS =
  /^(data-|aria-|:|(v|x)-bind:|(draggable|spellcheck|contenteditable|writingsuggestions|focusable|value|content|(v|x)-(if|show)|hx-(boost|history|push-url|replace-url|swap-oob|validate))$)/;

/** Returns false for the items that a list omits, so that a list can contain `flag && item`. */
export function isGiven(value: unknown): boolean {
  return value !== null && value !== undefined && value !== false;
}

function isData(value: unknown): boolean {
  return Array.isArray(value) || isPlainObject(value);
}

/** Puts `separator` between the items of a list. Any other value is returned unchanged. */
function parted(value: unknown, separator: string): unknown {
  if (!Array.isArray(value) && !(value instanceof Set)) return value;
  const items = [...value].filter(isGiven);
  return items.flatMap((item, index) => (index ? [separator, item] : [item]));
}

function classList(value: unknown): unknown[] {
  if (Array.isArray(value) || value instanceof Set) return [...value].flatMap(classList);
  if (isPlainObject(value)) return Object.keys(value).filter((name) => value[name]);
  return value || value === 0 ? [value] : [];
}

function styleObject(style: Record<string, unknown>, before: string, writer: Writer): string {
  let out = before;
  let separator = "";
  for (const [property, value] of Object.entries(style)) {
    if (!isGiven(value)) continue;
    out = cssName(property.startsWith("--") ? property : kebabCase(property), out + separator, writer);
    out = cssValue(value, `${out}: `, writer);
    separator = "; ";
  }
  return out;
}
