// Converts a model presenter to plain data.
import { jsonCycle, jsonPromise, jsonTooDeep, unknownField } from "../../diagnostics/catalogue/present.js";
import { LecternError } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/nearest.js";
import { isHtml } from "../../runtime/html.js";
import { DEFAULT_DEPTH } from "../../runtime/program.js";
import { isPromise, silence } from "../../runtime/writer.js";
import { isPlainObject } from "../../shapes/brand.js";
import { inherited } from "../../shapes/statics.js";
import { naming, refuse } from "../formatters/formatter.js";
import { memberNames, readMember } from "../members.js";
import { expectArgument, isList } from "../values.js";
import { ENTRIES, isModelPresenter, layersOf, type ModelPresenterInstance, ownerOf } from "./brand.js";
import { dataFields } from "./data.js";

/**
 * The values that are being serialised, and their path. They are module variables because a presenter's own `toJSON`
 * may run between two levels and cannot pass them on. Serialising is synchronous, so calls never overlap.
 */
const open: (readonly [value: unknown, owner: unknown])[] = [];
const path: string[] = [];

const where = (length = path.length): string => path.slice(0, length).join(".");

export function serialize(presenter: ModelPresenterInstance): Record<string, unknown> {
  const owner = ownerOf(presenter);
  const isFirst = path.length === 0;
  if (isFirst) path.push(owner.name);
  try {
    // Nested presenters are created on each read, so a cycle shows as the same class on the same model.
    const before = owner.json ? undefined : (presenter.earlier as ModelPresenterInstance | undefined)?.toJSON();
    return inside(presenter.model, owner, () => fieldsOf(presenter, before));
  } finally {
    if (isFirst) path.pop();
  }
}

/** `before` is the JSON of a stack's earlier layers, which the last layer's members override. */
function fieldsOf(
  presenter: ModelPresenterInstance,
  before: Record<string, unknown> | undefined,
): Record<string, unknown> {
  const owner = ownerOf(presenter);
  const last = layersOf(owner).at(-1) as typeof owner;
  const { json } = owner;
  expectArgument(json === undefined || Array.isArray(json), `${owner.name}.json`, "an array of names", json);
  const own = json ?? [...inherited<string[]>(owner, ENTRIES).flat(), ...dataFields(presenter)];
  const entries = [...new Set([...Object.keys(before ?? {}), ...own])].map((name) => {
    if (before && !own.includes(name) && !(name in last.prototype)) return [name, before[name]];
    if (!(name in presenter)) {
      throw new LecternError(unknownField(owner.name, name, didYouMean(name, memberNames(presenter))));
    }
    return [name, jsonOf(name, readMember(presenter, name))];
  });
  return Object.fromEntries(entries);
}

function inside<T>(value: unknown, owner: unknown, read: () => T): T {
  if (open.some((one) => one[0] === value && one[1] === owner)) throw new LecternError(jsonCycle(where()));
  if (open.length >= DEFAULT_DEPTH) throw new LecternError(jsonTooDeep(where(6), DEFAULT_DEPTH));
  open.push([value, owner]);
  try {
    return read();
  } finally {
    open.pop();
  }
}

/** Converts a value to JSON data. `key` is added to the path in error messages. */
export function jsonOf(key: string, value: unknown): unknown {
  path.push(key);
  try {
    return dataOf(value);
  } catch (error) {
    throw naming(where(), error);
  } finally {
    path.pop();
  }
}

function dataOf(value: unknown): unknown {
  if (value === null || value === undefined) return null;
  if (typeof value === "bigint" || isHtml(value)) return value.toString();
  if (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return value;
  if (isModelPresenter(value)) return value.toJSON();
  if (isPromise(value)) {
    silence(value);
    throw new LecternError(jsonPromise(where()));
  }
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON === "function") {
    const data = toJSON.call(value);
    if (data === null && value instanceof Date) refuse(value, "a valid date");
    if (data !== value) return inside(value, undefined, () => dataOf(data));
  }
  if (isList(value))
    return inside(value, undefined, () => Array.from(value, (item, index) => jsonOf(`${index}`, item)));
  // Any other instance is a model without a presenter, and its fields must stay hidden.
  if (!isPlainObject(value)) refuse(value, "data for JSON, or a presenter from one or many");
  const entries = (): unknown[][] => Object.entries(value).map(([key, item]) => [key, jsonOf(key, item)]);
  return Object.fromEntries(inside(value, undefined, entries));
}
