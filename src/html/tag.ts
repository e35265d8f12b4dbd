import { describe, voidContent, wrongArgument } from "../diagnostics/catalogue/render.js";
import { LecternError } from "../diagnostics/errors.js";
import { scriptKind, VOID_ELEMENTS } from "../runtime/attribute-kinds.js";
import { type AttributeValues, attrs, isGiven } from "../runtime/attrs.js";
import { attribute, leading, PRINT_ATTRIBUTES, text } from "../runtime/escapers/markup.js";
import { isRaw } from "../runtime/escapers/print.js";
import { jsonValue } from "../runtime/escapers/script.js";
import { type Html, verbatim } from "../runtime/html.js";
import { isPromise, type Writer } from "../runtime/writer.js";
import { rawMode } from "../scanner/html-reader.js";
import { drained, markupOf } from "./markup.js";

/** How deep lists of children are flattened. The limit is needed because a list can contain itself. */
const MOST_NESTING = 8;

/**
 * Builds an element, as in `tag("a", { href }, "Home")`. The attributes work as in `attrs`. Children are printed as a
 * template prints values, except that `false` is left out.
 */
export function tag(name: string, attributes?: AttributeValues | null, ...given: unknown[]): Html {
  if (typeof name !== "string" || !/^[a-z][\w.:-]*$/i.test(name) || /^plaintext$/i.test(name)) {
    const found = typeof name === "string" ? JSON.stringify(name) : describe(name);
    throw new LecternError(wrongArgument("The first argument of tag", "an element's name", found));
  }
  const element = name.toLowerCase();
  const printable = attrs(attributes);
  const print = contentPrinter(element, attributes?.type);
  // In a JSON script, a list or `false` is the data itself.
  const children =
    print === jsonValue
      ? given
      : given
          .map(drained)
          .flat(MOST_NESTING)
          .filter((child) => isGiven(child) && child !== "");
  if (print === jsonValue && children.length > 1) {
    throw new LecternError(wrongArgument("The content of a JSON script", "one value", `${children.length} values`));
  }
  const isVoid = VOID_ELEMENTS.has(element);
  if (isVoid && children.length > 0) throw new LecternError(voidContent(element));
  const printChild = (child: unknown, out: string, writer: Writer): string => {
    if (print === jsonValue) return print(child, out, writer);
    if (isPromise(child)) return writer.wait(child, out, printChild);
    return isGiven(child) ? print(child, out, writer) : out;
  };
  return markupOf(children, (before, writer) => {
    let out = `${printable[PRINT_ATTRIBUTES](`${before}<${name}`, writer, element, " ")}>`;
    for (const [index, child] of children.entries()) {
      out =
        index === 0 && /^(pre|textarea|listing)$/.test(element)
          ? leading(child, out, writer, printChild)
          : printChild(child, out, writer);
    }
    return isVoid ? out : `${out}</${name}>`;
  });
}

/** Returns the escaper for a value that is an element's whole content. `type` is a script's `type` attribute. */
export function contentPrinter(
  element: string,
  type: unknown,
): (value: unknown, out: string, writer: Writer) => string {
  if (element === "script" && typeof type === "string" && scriptKind(type) === "json") return jsonValue;
  if (element === "script" || element === "style") return code;
  return rawMode(element) === undefined ? text : attribute;
}

/** The content of a script or a style is code, so it must come from `raw`. */
function code(value: unknown, out: string, writer: Writer): string {
  if (isRaw(value)) return verbatim(value, out, writer);
  writer.refuse(typeof value === "string" ? value : describe(value), "content for a script or a style");
  return out;
}
