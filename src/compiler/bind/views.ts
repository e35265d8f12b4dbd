// Finds the view that a `render` tag names.
import * as say from "../../diagnostics/catalogue/components.js";
import { unknownView } from "../../diagnostics/catalogue/views.js";
import { nearest, nearestViewHint } from "../../diagnostics/nearest.js";
import type { Problem } from "../../diagnostics/problem.js";

/** The views around a template. */
export interface Neighbours {
  /** The template's own name, from which relative names start. */
  readonly name: string;
  /** The names of all views, in any format. */
  readonly names: { has(name: string): boolean; keys(): Iterable<string> };
  /** The views that it may render: all, none, or these. */
  readonly allowed: boolean | readonly string[];
}

/** Returns the view's whole name. In the XML format, `entry` also names the view `entry.xml`. */
export function findView(written: string, xml: boolean, views: Neighbours | undefined): string | Problem {
  if (!views) return say.singleTemplate("a render tag");
  const whole = wholeName(written.normalize(), views.name);
  if (whole === undefined) return say.outsideViews(written);
  const { names, allowed } = views;
  if (allowed === false) return say.partialsAreOff(whole);
  const name = xml && names.has(`${whole}.xml`) ? `${whole}.xml` : whole;
  // A template that is limited to a list must not learn which other views exist.
  if (allowed !== true && !allowed.includes(name)) return say.partialNotListed(name, nearest(name, allowed));
  return names.has(name)
    ? name
    : unknownView(name, nearestViewHint(name, allowed === true ? [...names.keys()] : allowed));
}

function wholeName(written: string, from: string): string | undefined {
  if (!/^\.\.?\//.test(written)) return written;
  const parts = from.split("/").slice(0, -1);
  for (const part of written.split("/")) {
    if (part === ".." && parts.pop() === undefined) return undefined;
    if (part !== ".." && part !== ".") parts.push(part);
  }
  return parts.join("/");
}
