// The checks that span files, in order. Each takes analysed templates, and adds to the findings.
import type { Folder } from "../folder.js";
import { isInside } from "../paths.js";
import type { PreviewFile } from "../previews/files.js";
import { proveCallProps, proveLayout, proveViewNames, type WeighedCall, weigh } from "./code.js";
import type { Dictionaries } from "./dictionaries.js";
import { warnOfStrayPresenters, warnOfUnreadContent } from "./loose-ends.js";
import { proveBlocks } from "./nested.js";
import type { Examined, Proof } from "./proof.js";
import { proveRenders } from "./renders.js";
import { keysUsed, proveKeys } from "./translations.js";
import { warnOfUnusedComponents, warnOfUnusedEntries, warnOfUnusedKeys, warnOfUnusedPartials } from "./unused.js";
import { proveValues } from "./values.js";

export interface ProofOptions {
  readonly dictionaries?: Dictionaries | undefined;
  /** Warns of components, partials and translation keys that nothing uses. */
  readonly unused?: boolean | undefined;
  /** The preview files whose examples are proved too. */
  readonly previews?: readonly PreviewFile[] | undefined;
}

/** The checks that need only some of a folder's templates. `presenters` are the files that those have needed. */
export function proveTemplates(
  templates: readonly Examined[],
  presenters: readonly string[],
  roots: readonly string[],
  { dictionaries }: ProofOptions,
  proof: Proof,
): WeighedCall[] {
  for (const template of templates) {
    proveRenders(template, proof);
    proveValues(template, proof);
    proveBlocks(template, proof);
  }
  const found = proof.types.calls(presenters);
  const calls = found.length > 0 ? weigh(found, templates, (file) => roots.some((root) => isInside(root, file))) : [];
  if (dictionaries) proveKeys(keysUsed(templates, calls), dictionaries, proof.findings);
  return calls;
}

export function proveCalls(calls: readonly WeighedCall[], proof: Proof): void {
  proveViewNames(calls, proof);
  proveCallProps(calls, proof);
}

/** `used` are the presenter files that the templates have needed. `isWhole` is false if a file could not be analysed. */
export function proveFolder(
  folder: Folder,
  templates: readonly Examined[],
  used: ReadonlySet<string>,
  isWhole: boolean,
  options: ProofOptions,
  proof: Proof,
): void {
  const presenters = [...folder.presenters.values()];
  const calls = proveTemplates(templates, presenters, folder.roots, options, proof);
  proveCalls(calls, proof);
  for (const template of templates) proveLayout(template, proof);
  // An error may hide the tag that uses something.
  if (!isWhole) return;
  warnOfUnreadContent(templates, calls, proof);
  warnOfStrayPresenters(folder, used, proof);
  if (!options.unused) return;
  const mentions = proof.types.mentions(
    presenters.length > 0 ? presenters : folder.views.slice(0, 1).map(({ path }) => path),
  );
  warnOfUnusedPartials(templates, mentions, proof);
  warnOfUnusedComponents(templates, mentions, proof);
  warnOfUnusedEntries(templates, mentions, proof);
  if (options.dictionaries)
    warnOfUnusedKeys(keysUsed(templates, calls), templates, options.dictionaries, mentions, proof);
}
