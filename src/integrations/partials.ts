// The partials of a template that a bundler imports by its path. They are compiled into the same module.

import { type Checked, type CheckOptions, checkView, distinct, isError, type Proved } from "../node/build/check.js";
import type { Folder, ViewFile } from "../node/folder.js";
import { type Home, templatesAt, viewAt, viewsNamed } from "../node/locate.js";
import { Findings, type Proof } from "../node/proof/proof.js";
import { proveCalls, proveTemplates } from "../node/proof/prove.js";
import type { TypeReader } from "../node/types/reader.js";
import { inFormat } from "../views/names.js";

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
  const partialAt = (file: string): Checked => {
    if (!partials.has(file)) partials.set(file, check(viewAt(file, home, presenters), true));
    return partials.get(file) as Checked;
  };
  const members = new Map<Proved, Map<string, Proved>>(first.proved ? [[first.proved, new Map()]] : []);
  for (const [{ analysis, view }, called] of members) {
    for (const name of new Set(analysis.bindings.views.values())) {
      const file = inFormat(viewsNamed(home, name), view.format);
      if (!file) continue;
      const { proved } = partialAt(file.path);
      if (proved) called.set(name, proved);
      if (proved && !members.has(proved)) members.set(proved, new Map());
    }
  }
  const all = [first, ...partials.values()];
  const proof: Proof = {
    types,
    strict: options.strict ?? false,
    findings: new Findings(),
    names,
    viewsNamed: (name) => viewsNamed(home, name).flatMap((view) => partialAt(view.path).examined ?? []),
  };
  const templates = all.flatMap(({ examined }) => examined ?? []);
  const roots = [home.root, home.presentersDir ?? home.root];
  const calls = proveTemplates(
    templates,
    all.flatMap((one) => one.presenters),
    roots,
    options,
    proof,
  );
  // With no views folder, nothing says which views a presenter's context has.
  if (!home.loose) proveCalls(calls, proof);
  const diagnostics = distinct([...all.flatMap((one) => one.diagnostics), ...proof.findings.diagnostics()]);
  return {
    diagnostics,
    presenters: [first, ...partials.values()].flatMap((one) => one.presenters),
    proved: diagnostics.some(isError) ? undefined : first.proved,
    members,
    paths: [path, ...partials.keys()],
  };
}
