// Validates the arguments of `lectern generate`, and converts them to names for code.
import { posix } from "node:path";
import { capital } from "../../compiler/emit/code.js";
import { camelCase, reasonByName } from "../../shapes/names.js";
import { misuse, offer } from "../command.js";
import type { TargetProject } from "./project.js";

const TYPES = ["string", "number", "boolean"] as const;
const WORD = /^\p{L}[\p{L}\p{Nd}_]*$/u;
const NAME = /^(?:[\p{L}\p{Nd}][\p{L}\p{Nd}_-]*\/)*_?[\p{L}\p{Nd}][\p{L}\p{Nd}_-]*$/u;

/** A prop of a presenter, or a field of a form or an action. */
export interface RequestedProp {
  readonly name: string;
  readonly type: (typeof TYPES)[number];
  /** A value for tests. */
  readonly sample: string | number | boolean;
}

export interface Request {
  readonly project: TargetProject;
  /** The folder for the code, with forward slashes. */
  readonly dir: string;
  /** As given: `posts/line-item`. */
  readonly name: string;
  /** Its last part, for a variable and for a class: `lineItem`, `LineItem`. `errors/404` gives `page404`. */
  readonly camel: string;
  readonly pascal: string;
  readonly fields: readonly RequestedProp[];
}

export function readRequest(project: TargetProject, dir: string, given: string, fields: readonly string[]): Request {
  const name = given.replaceAll("\\", "/").normalize();
  if (!NAME.test(name)) {
    throw misuse(`"${given}" cannot be a name.`, "Use letters, digits, - and _, with / after a folder: posts/show.");
  }
  const words = posix.basename(name).replace(/^_/, "").replaceAll("-", "_");
  const camel = camelCase(words).replace(/^\p{Nd}/u, "page$&");
  return { project, dir: dir.replaceAll("\\", "/"), name, camel, pascal: capital(camel), fields: readFields(fields) };
}

export function readFields(words: readonly string[]): RequestedProp[] {
  const seen = new Set<string>();
  return words.map((word) => {
    const [name = "", spelled = "string"] = word.split(/:(.*)/s);
    const type = TYPES.find((one) => one === spelled);
    if (!WORD.test(name))
      throw misuse(`"${name}" cannot be a name.`, "Use letters and digits: title, or count:number.");
    // `else` is a keyword in templates, and a presenter with `then` would be mistaken for a promise.
    if (reasonByName(name) || /^(else|then)$/.test(name))
      throw misuse(`"${name}" is reserved.`, "Choose another name.");
    if (!type) throw misuse(`"${word}" has no known type.`, offer(spelled, TYPES));
    if (seen.has(name)) throw misuse(`"${name}" is given twice.`);
    seen.add(name);
    return { name, type, sample: { string: `Sample ${name}`, number: 42, boolean: true }[type] };
  });
}

/** An object literal or type, with an entry for each field. */
export function objectOf(
  fields: readonly RequestedProp[],
  value: (field: RequestedProp) => string,
  separator = ", ",
): string {
  return fields.length > 0 ? `{ ${fields.map((field) => `${field.name}: ${value(field)}`).join(separator)} }` : "{}";
}

export function samplesOf(fields: readonly RequestedProp[]): string {
  return objectOf(fields, ({ sample }) => JSON.stringify(sample));
}
