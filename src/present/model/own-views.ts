// `renderAs`: the views that belong to a presenter.
import { pluralize } from "#packages";
import { unknownOwnView } from "../../diagnostics/catalogue/present.js";
import { LecternError } from "../../diagnostics/errors.js";
import { checkOptionNames } from "../../diagnostics/options.js";
import type { Html } from "../../runtime/html.js";
import type { Format } from "../../runtime/program.js";
import { isPlainObject } from "../../shapes/brand.js";
import { withLastWord } from "../../shapes/names.js";
import { inherited } from "../../shapes/statics.js";
import { spellingsOf } from "../../views/names.js";
import { expectArgument, expectChoice } from "../values.js";
import { layersOf, type ModelPresenterInstance, type Owner, ownerOf } from "./brand.js";

const folders = new WeakMap<Owner, readonly string[]>();

/**
 * Returns the folders to search, nearest first. They come from `static views` and the prop, as class names may be
 * minified.
 */
function foldersOf(owner: Owner): readonly string[] {
  let found = folders.get(owner);
  if (!found) {
    const all: string[] = [];
    for (const layer of layersOf(owner).toReversed()) {
      for (let current = layer; current; current = Object.getPrototypeOf(current)) {
        const prop = Object.hasOwn(current, "_prop") ? current._prop : undefined;
        if (Object.hasOwn(current, "views")) all.push(inherited<string>(current, "views").at(-1) as string);
        if (prop) all.push(...spellingsOf(withLastWord(prop, (word) => pluralize().plural(word))));
      }
    }
    for (const folder of all) expectArgument(typeof folder === "string", `${owner.name}.views`, "a folder", folder);
    found = [...new Set(all)];
    folders.set(owner, found);
  }
  return found;
}

export function renderOwnView(
  presenter: ModelPresenterInstance,
  name: string,
  props: object,
  options: { readonly format?: Format | undefined },
): Html {
  expectArgument(typeof name === "string", "The first argument of renderAs", "the name of a view", name);
  expectArgument(isPlainObject(props), "The props of renderAs", "a plain object", props);
  checkOptionNames("renderAs", options, ["format"]);
  const { context } = presenter;
  const { format } = options;
  if (format !== undefined) expectChoice("The option format", ["html", "text"], format);
  const owner = ownerOf(presenter);
  const names = foldersOf(owner).map((folder) => `${folder}/${name}`);
  // An ancestor's view in the right format is preferred to the presenter's own view in another format.
  const view =
    names.find((one) => context.hasView(one, format ?? context.format)) ??
    (format ? undefined : names.find((one) => context.hasView(one)));
  if (view === undefined) {
    const tried = names.map((one) => (format ? `${one}.${format}` : one));
    throw new LecternError(unknownOwnView(owner.name, name, tried));
  }
  // A view runs `setup`, which must not run twice on one instance.
  const isReusable = Object.keys(props).length === 0 && !("setup" in presenter);
  const subject = isReusable ? presenter : new owner({ ...presenter.props, ...props }, context);
  return context.render(view, subject, options);
}
