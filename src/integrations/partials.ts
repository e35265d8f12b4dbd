// The partials of a template that a bundler imports by its path. They are compiled into the same module.
import type { Diagnostic } from "../diagnostics/problem.js";
import { type Checked, type CheckOptions, checkView, type Proved } from "../node/build/check.js";
import type { Folder, ViewFile } from "../node/folder.js";
import { type Home, inFormat, templatesAt, viewAt, viewsNamed } from "../node/locate.js";
import type { TypeReader } from "../node/types/reader.js";

export interface Family extends Checked {
  /** The templates that it renders, however indirectly, each with the partial that each of its tags finds. */
  readonly members: ReadonlyMap<Proved, ReadonlyMap<string, Proved>>;
  /** The paths of those templates, also of one that has errors. */
  readonly paths: readonly string[];
}

export function checkWithPartials(
  path: string,
  home: Home,
  presenters: Folder["presenters"],
  types: TypeReader,
  options: CheckOptions,
): Family {
  const names = {
    has: (name: string) => viewsNamed(home, name).length > 0,
    keys: () => templatesAt(home).map(({ name }) => name),
  };
  const check = (view: ViewFile, isPartial: boolean): Checked =>
    checkView(view, presenters, types, {
      ...options,
      view: isPartial,
      views: { name: view.name, names, allowed: true },
    });
  const first = check(viewAt(path, home, presenters), false);
  const partials = new Map<string, Checked>();
  const members = new Map<Proved, Map<string, Proved>>(first.proved ? [[first.proved, new Map()]] : []);
  for (const [{ analysis, view }, called] of members) {
    for (const name of new Set(analysis.bindings.views.values())) {
      const file = inFormat(viewsNamed(home, name), view.format);
      if (!file) continue;
      if (!partials.has(file.path)) partials.set(file.path, check(viewAt(file.path, home, presenters), true));
      const { proved } = partials.get(file.path) as Checked;
      if (proved) called.set(name, proved);
      if (proved && !members.has(proved)) members.set(proved, new Map());
    }
  }
  const all = [first, ...partials.values()];
  const diagnostics = new Map<string, Diagnostic>(
    all.flatMap((one) => one.diagnostics).map((one) => [JSON.stringify(one), one]),
  );
  return {
    diagnostics: [...diagnostics.values()],
    presenters: all.flatMap((one) => one.presenters),
    proved: all.every((one) => one.proved) ? first.proved : undefined,
    members,
    paths: [path, ...partials.keys()],
  };
}
