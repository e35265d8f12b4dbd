// Builds one tree from names such as `user[address][city]`, or from a body that a framework has parsed.
import { describe, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { isPlainObject } from "../shapes/brand.js";
import { Refusal } from "./messages.js";

/** The values that were sent under one name, and the names nested inside it. */
export interface Posted {
  readonly values: unknown[];
  readonly children: Map<string, Posted>;
  /**
   * Whether the children came as an array. A body parser may have closed gaps, so their keys may not be the ones sent.
   */
  renumbered?: boolean;
  /** Whether this is an image button that was clicked. Its children are then the coordinates `x` and `y`. */
  clicked?: boolean;
}

const MOST_DEPTH = 16;
const NAME = /^[^[\]]+(?:\[[^[\]]+\])*(?:\[\])?$/;
/** A browser adds `.x` and `.y` to the name of an image button: `f[go].x`. */
const COORDINATE = /(?<=\])\.([xy])$/;

export const nothingPosted = (): Posted => ({ values: [], children: new Map() });

/** Reads the names under `form`. If there are none, the data is taken to be the fields themselves. */
export function readPost(form: string, data: unknown, maxFields: number): Posted {
  const root = nothingPosted();
  let count = 0;

  function add(parent: Posted, keys: readonly string[], value: unknown, depth: number, name: string): Posted {
    if (depth + keys.length > MOST_DEPTH) throw new Refusal(`is nested more than ${MOST_DEPTH} deep`, name);
    let node = parent;
    for (const key of keys) {
      if (key === "__proto__" || key === "constructor") throw new Refusal(`uses the name ${key}`, name);
      const child = node.children.get(key) ?? nothingPosted();
      node.children.set(key, child);
      node = child;
    }
    const isNested = (item: unknown): boolean => Array.isArray(item) || isPlainObject(item);
    const items: unknown[] = Array.isArray(value) ? value : [value];
    // Multer keeps each index, with holes between them.
    const hasHoles = Object.keys(items).length < items.length;
    const inner =
      hasHoles || (items.length <= maxFields && items.some(isNested)) ? Object.entries(value as object) : [];
    if (Array.isArray(value) && !hasHoles) node.renumbered = true;
    if (inner.length === 0) count += Math.max(items.length, 1);
    if (count > maxFields) throw new Refusal(`it has more than ${maxFields} fields`);
    for (const [key, item] of inner) add(node, [key], item, depth + keys.length, `${name}[${key}]`);
    for (const item of inner.length > 0 ? [] : items) {
      // Browsers send every line break as CRLF, though the visitor typed one character and `maxlength` counted one.
      if (typeof item === "string") node.values.push(item.replaceAll("\r\n", "\n"));
      else if (item !== undefined && !isNested(item)) node.values.push(item);
    }
    return node;
  }

  const entries = entriesOf(data);
  const own = entries.filter(([name, value]) => name.startsWith(`${form}[`) || (name === form && isPlainObject(value)));
  for (const [name, value] of own.length > 0 ? own : entries) {
    const [control = "", axis] = name.split(COORDINATE);
    if (name.length > 1000 || !NAME.test(control))
      throw new Refusal("is not a name such as a[b][0][c] or a[b][]", name);
    const keys = control.match(/[^[\]]+/g) as string[];
    if (axis) add(root, keys, { [axis]: value }, 0, name).clicked = true;
    else add(root, keys, value, 0, name);
  }
  return own.length > 0 ? (root.children.get(form) ?? nothingPosted()) : root;
}

function entriesOf(data: unknown): [string, unknown][] {
  if (isPlainObject(data)) return Object.entries(data);
  // A framework may bring a FormData of its own, and workerd's has no tag under an old compatibility date.
  const isNative = data instanceof FormData || data instanceof URLSearchParams;
  if (isNative || /FormData|URLSearchParams/.test(Object.prototype.toString.call(data))) {
    return [...(data as URLSearchParams)];
  }
  if (Array.isArray(data)) throw new Refusal("it is a list, not fields with names");
  // A visitor chooses the content type, and so can leave a server with no body, or with one that is text.
  if (Object(data) !== data) throw new Refusal("the server read no fields from it");
  const expected = "FormData, URLSearchParams or the plain object from a body parser";
  throw new LecternError(wrongArgument("The argument of parse", expected, describe(data)));
}

/** A file input with nothing chosen sends a file with no name, which some body parsers turn into an empty Buffer. */
export function isBlankValue(value: unknown): boolean {
  if (value instanceof File) return value.name === "" && value.size === 0;
  if (value instanceof Uint8Array) return value.length === 0;
  return value === undefined || value === null || (typeof value === "string" && value.trim() === "");
}

export function isBlank({ values, children }: Posted): boolean {
  return values.every(isBlankValue) && [...children.values()].every(isBlank);
}
