// Writes a `render` tag as a call that takes the partial's props.
import { posix } from "node:path";
import { findView } from "../../compiler/bind/views.js";
import { unknownView } from "../../diagnostics/catalogue/views.js";
import type { Span } from "../../diagnostics/problem.js";
import { alwaysGives, isBlank, slotsIn } from "../../parser/slots.js";
import type { Render, SlotNode } from "../../parser/tree.js";
import { propName } from "../../shapes/names.js";
import { propsGivenBy } from "../../views/partial-props.js";
import { type BoundValues, gapAfter, isShorthand, nameSpan, valueOfAttribute } from "./attributes.js";
import type { SavedView } from "./saved/view.js";
import type { Surroundings } from "./surroundings.js";
import {
  FEATURES,
  imported,
  key,
  type Piece,
  presenterExports,
  quoted,
  union,
  type VirtualFile,
} from "./virtual-file.js";

const { completion, definition, hover, navigation, rename } = FEATURES;

/** `isGuarded` is whether the tag is inside a conditional, which may make sure that a slot in it is filled. */
export function writeRender(
  file: VirtualFile,
  render: Render,
  values: BoundValues,
  isGuarded: boolean,
  around: Surroundings,
  saved: SavedView | undefined,
): void {
  const { source } = file;
  const { view } = render;
  writeViewCompletion(file, render, around);
  const props = writePartial(file, render, around, saved);
  file.quiet(`void rules.described(${props}).`, ["props", view, hover], ";\n");

  // The compiler reports a prop that is given twice, so only the first is written here.
  const entries = new Map<string, Piece[]>();
  const add = (name: string, span: Span, features: number, ...rest: Piece[]): void => {
    if (!entries.has(name)) entries.set(name, [...key(name, span, features), ": ", ...rest]);
  };
  for (const one of render.attributes) {
    const features = completion | navigation | (isShorthand(one) ? 0 : rename);
    const value = valueOfAttribute(one, values, source);
    add(propName(one.name), nameSpan(one, source), features, ...value, ", ", ...gapAfter(one.end, source));
  }
  for (const slot of slotsIn(render.body)) {
    const name = propName(slot.name);
    const span = spanOfSlot(slot, source);
    file.quiet(`void rules.slots(${props})({ `, ...key(slot.name, span, completion), ": 0 });\n");
    const isFilled = alwaysGives(render.body, name) || (isGuarded && !isBlank(slot.body));
    const value = file.declare("slot", isFilled ? "Rules.Html" : "Rules.Html | undefined");
    if (name) add(name, span, navigation | rename, [value, span], ", ");
  }
  if (!isBlank(render.body)) add("content", view, FEATURES.none, [file.declare("slot", "Rules.Html"), view], ", ");
  const inside = [...gapAfter(view.end, source), ...[...entries.values()].flat()];
  file.checked(`void rules.props(${props})(`, ["{ ", view], ...inside, ["}", view], ");\n");
}

/** Offers whole names, or relative ones once the name starts with a dot. */
function writeViewCompletion(file: VirtualFile, { view }: Render, { neighbours }: Surroundings): void {
  const folder = posix.dirname(`/${neighbours.name}`);
  const relative = (name: string): string => posix.relative(folder, `/${name}`).replace(/^(?!\.\.\/)/, "./");
  const isRelative = view.text.startsWith(".");
  const choose = file.declareOnce(isRelative ? "relativeView" : "view", () => {
    const names = Array.from(neighbours.names.keys(), (name) => (isRelative ? relative(name) : name));
    return `(name: ${union(names)}) => void`;
  });
  file.quiet(`${choose}(`, ...quoted(view.text, view, completion), ");\n");
}

/**
 * Reports an unknown view, and returns a constant that has the type of the partial's props. The partial is imported,
 * so TypeScript notices when it is created, changed or deleted.
 */
function writePartial(file: VirtualFile, render: Render, around: Surroundings, saved: SavedView | undefined): string {
  const { view } = render;
  const { path, format } = around.view;
  const found = findView(view.text, format === "xml", around.neighbours);
  // This is the whole name, even if there is no such view.
  const name = findView(view.text, false, { ...around.neighbours, names: EVERY_NAME });
  // The compiler has reported a name that leads out of the folder.
  if (typeof name !== "string") return file.declare("props", "Rules.Unchecked");
  const partial = typeof found === "string" ? around.partial(found) : undefined;
  const paths = partial ? [partial.path] : around.expectedPartials(name);

  // TypeScript cannot import a plain-HTML template.
  const templates = partial?.syntax === "fill" ? [] : paths.map((one) => imported(path, one));
  for (const one of templates) file.quiet(`void (0 as ${one}.`, ["TemplateProps", view, definition], ");\n");
  const exported = templates.map((one) => `${one}.TemplateProps`);
  const problem = typeof found === "string" ? unknownView(found) : found;
  if (templates.length > 0) file.report(view, problem, `Rules.AreMissing<[${exported.join(", ")}]>`);

  const presenter = presenterExports(path, around.presentersOf(partial?.name ?? name));
  const given = union([...propsGivenBy(render).keys()]);
  const own = templates[0]
    ? `${exported[0]}, Rules.Needed<${templates[0]}.TemplateNeeds, ${given}>`
    : "Rules.Unchecked";
  const props = `Rules.PartialProps<${presenter}, ${own}>`;
  const classFile = partial && around.listing.presenters.get(partial.name);
  const presented = classFile && saved?.presented(classFile);
  if (!presented) return file.declare("props", props);
  const { model, names, required } = presented;
  const lists = [model ? [model] : [], names, required].map(union).join(", ");
  return file.declare("props", `Rules.WithPresented<${props}, typeof ${imported(path, classFile)}, ${lists}>`);
}

/** Makes `findView` accept every name that stays inside the views folder. */
export const EVERY_NAME = { has: (): boolean => true, keys: (): string[] => [] };

function spanOfSlot({ name, start }: SlotNode, source: string): Span {
  const head = /slot\s*/g;
  head.lastIndex = start;
  head.test(source);
  return { start: head.lastIndex, end: head.lastIndex + name.length };
}
