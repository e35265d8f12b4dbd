// The code that `check` and `build` share: it checks a folder, once or after each change, and prints the result.
import { setFlagsFromString } from "node:v8";
import { noTemplates } from "../diagnostics/catalogue/build.js";
import type { Diagnostic } from "../diagnostics/problem.js";
import { checkFolder, diagnosticOf, hasUncheckedTags, isError, type Proved } from "../node/build/check.js";
import { isTemplatePath, readFolder } from "../node/folder.js";
import { absolutePath, displayPath, statOf } from "../node/paths.js";
import { previewFiles } from "../node/previews/files.js";
import type { TypeReader } from "../node/types/reader.js";
import { EXIT, misuse, offer, UsageError, type Values } from "./command.js";
import { COMPILE_FLAGS, compileOptions, existing } from "./flags.js";
import { KeptTypes } from "./kept-types.js";
import { REPORTERS, tally } from "./report.js";
import { count, Progress, print } from "./terminal.js";
import { TranslationFiles } from "./translations.js";
import { keepWatching } from "./watch.js";

export const FOLDER_FLAGS = {
  watch: { help: "Runs again when a template, a presenter or a file that it imports changes" },
  format: { value: "<format>", help: "How to print problems: text (the default), json or github" },
  translations: { value: "<path>", help: "Checks translation keys against a folder of JSON files, or a module" },
  "fallback-locale": { value: "<locale>", help: "The locale that must have every key. Default: en" },
  unused: { help: "Warns of components, partials and translation keys that nothing uses" },
  ...COMPILE_FLAGS,
} as const;

/** What to do with a folder that has no errors. It returns a sentence for the summary. */
export type Finish = (templates: readonly Proved[], types: TypeReader) => string;

interface Outcome {
  readonly diagnostics: readonly Diagnostic[];
  readonly summary: string;
  /** The files to watch besides the folder. */
  readonly inputs: readonly string[];
}

/**
 * A check runs many functions for a short time each. With inlining, V8 spends about as much processor time optimising
 * them as running them, and takes that time from TypeScript's process.
 */
function optimiseLess(): void {
  if (!process.versions.bun && !process.versions.deno) setFlagsFromString("--no-turbo-inlining");
}

export async function runOnFolder(dir: string, values: Values<typeof FOLDER_FLAGS>, finish?: Finish): Promise<number> {
  const { format = "text", watch } = values;
  const reporter = REPORTERS.get(format);
  if (!reporter) throw misuse(`There is no format "${format}".`, offer(format, [...REPORTERS.keys()]));
  const root = existing("folder", dir);
  const presentersDir = existing("folder", values["presenters-dir"]);

  const { translations: from, "fallback-locale": fallbackLocale, unused } = values;
  if (fallbackLocale !== undefined && from === undefined)
    throw misuse("--fallback-locale needs --translations.", "Name the translations too.");
  const isFolder = from !== undefined && statOf(absolutePath(from))?.isDirectory() === true;
  const source = existing(isFolder ? "folder" : "file", from);
  const translations = source === undefined ? undefined : new TranslationFiles(source, fallbackLocale, watch ?? false);
  const kept = new KeptTypes();
  optimiseLess();

  async function examine(): Promise<Outcome> {
    const progress = new Progress(process.stderr);
    let inputs: string[] = [];
    try {
      const folder = readFolder(root, presentersDir);
      // A check that found nothing to check must not pass.
      if (folder.views.length === 0) throw new UsageError(noTemplates(displayPath(root)));
      // A build does not need the examples, so a mistake in one does not stop it.
      const previews = finish ? [] : previewFiles(folder);
      const options = { ...compileOptions(values), unused, previews, dictionaries: await translations?.read() };
      const types = kept.open(folder);
      const scripts = [...folder.presenters.values(), ...previews.map(({ path }) => path)];
      types.add(scripts);
      const onProgress = (done: number, total: number): void => progress.show(`Checked ${done} of ${total} templates…`);
      const { diagnostics, proved, untold } = checkFolder(folder, types, options, onProgress, kept.checked);
      if (watch) inputs = [...new Set(scripts.flatMap((file) => types.dependencies(file)))];
      // The cause of an error in code may be a file that is missing, such as a package.
      if (watch && diagnostics.every((one) => !isError(one) || isTemplatePath(one.file))) kept.keep(inputs);
      const sentences = [`Checked ${count(folder.views.length, "template")}: ${tally(diagnostics)}.`];
      const unchecked = proved.filter(hasUncheckedTags).length;
      if (unchecked > 0) sentences.push(`In ${unchecked}, some tags are checked only as they render: see --strict.`);
      if (untold > 0) sentences.push(`${count(untold, "value")} passed unchecked, because the types cannot tell.`);
      if (finish) sentences.push(diagnostics.some(isError) ? "Nothing was written." : finish(proved, types));
      return { diagnostics, summary: sentences.join(" "), inputs };
    } catch (error) {
      if (error instanceof UsageError && !watch) throw error;
      return { diagnostics: [diagnosticOf(error, root)], summary: "Stopped at 1 error.", inputs };
    } finally {
      progress.clear();
      if (!watch) kept.close();
    }
  }

  const tell = ({ diagnostics, summary }: Outcome): number => {
    print(process.stdout, reporter(diagnostics, summary));
    return diagnostics.some(isError) ? EXIT.errors : EXIT.clean;
  };

  if (!watch) return tell(await examine());
  return keepWatching([root, presentersDir ?? root, ...(source && isFolder ? [source] : [])], async () => {
    const outcome = await examine();
    tell(outcome);
    print(process.stderr, "Watching for changes.");
    return [...outcome.inputs, ...(translations?.inputs ?? [])];
  });
}
