// Escapers for JavaScript and JSON. Their output never holds `<`, so it cannot end the element.
import { isHtml, verbatim } from "../html.js";
import { isPromise, type Writer } from "../writer.js";
import { isRaw, plain, printWhole } from "./print.js";
import { toJson } from "./to-json.js";

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Inside any string or template literal. Every escape that it writes is valid JSON too. */
export function scriptString(value: unknown, out: string, writer: Writer): string {
  if (typeof value !== "string") return printWhole(value, out, writer, scriptString, verbatim);
  const body = JSON.stringify(value).slice(1, -1);
  return out + body.replace(/[<>&'`${\u2028\u2029]/g, unicodeEscape);
}

/** Prints a value where JSON expects one. */
export function jsonValue(value: unknown, out: string, writer: Writer): string {
  if (isPromise(value)) return writer.wait(value, out, jsonValue);
  if (isRaw(value)) return verbatim(value, out, writer);
  if (isHtml(value)) return writer.filter(value, out, jsonValue, plain);
  return out + toJson(value).replace(/[<>&'`\u2028\u2029]/g, unicodeEscape);
}

/** Prints a value where JavaScript expects an expression. */
export function scriptValue(value: unknown, out: string, writer: Writer): string {
  if (isPromise(value)) return writer.wait(value, out, scriptValue);
  if (typeof value === "number" || typeof value === "bigint") {
    const digits = Object.is(value, -0) ? "-0" : typeof value === "bigint" ? `${value}n` : `${value}`;
    // After a minus in the template, a negative number would form `--`.
    return digits[0] === "-" ? `${out} ${digits}` : out + digits;
  }
  return typeof value === "object" && !isHtml(value)
    ? writer.filter(value, out, asLiteral, jsonValue)
    : jsonValue(value, out, writer);
}

/** In an object literal, unlike in JSON, a plain `"__proto__"` key sets the prototype. */
function asLiteral(json: string, out: string): string {
  return out + json.replace(/([{,])"__proto__":/g, '$1["__proto__"]:');
}
