// What `check` and `build` share: checking a folder once, or again after each change, and telling the result.
import { once } from "node:events";
import { noTemplates } from "../diagnostics/catalogue/build.js";
import type { Diagnostic } from "../diagnostics/problem.js";
import { checkFolder, diagnosticOf, hasUncheckedTags, isError, type Proved } from "../node/build/check.js";
import { readFolder } from "../node/folder.js";
import { displayPath } from "../node/paths.js";
import { openTypes, type TypeReader } from "../node/types/reader.js";
import { watchPaths } from "../node/watch.js";
import { EXIT, misuse, offer, UsageError, type Values } from "./command.js";
import { COMPILE_FLAGS, compileOptions, existing } from "./flags.js";
import { REPORTERS, tally } from "./report.js";
import { count, Progress, print } from "./terminal.js";

export const FOLDER_FLAGS = {
  watch: { help: "Runs again after each change to a template or to a file behind a presenter" },
  format: { value: "<format>", help: "text (the default), json or github" },
  ...COMPILE_FLAGS,
} as const;

/** What to do with a folder that has no errors. It gives a sentence for the summary. */
export type Finish = (templates: readonly Proved[], types: TypeReader) => string;

interface Outcome {
  readonly diagnostics: readonly Diagnostic[];
  readonly summary: string;
  readonly presenters: readonly string[];
}

export async function runOnFolder(dir: string, values: Values<typeof FOLDER_FLAGS>, finish?: Finish): Promise<number> {
  const { format = "text", watch } = values;
  const reporter = REPORTERS.get(format);
  if (!reporter) throw misuse(`There is no format "${format}".`, offer(format, [...REPORTERS.keys()]));
  const root = existing("folder", dir);
  const presentersDir = existing("folder", values["presenters-dir"]);
  const types = openTypes([]);

  function examine(changed: readonly string[]): Outcome {
    const progress = new Progress(process.stderr);
    let presenters: string[] = [];
    try {
      const folder = readFolder(root, presentersDir);
      // A check that found nothing to check must not pass.
      if (folder.views.length === 0) throw new UsageError(noTemplates(displayPath(root)));
      presenters = [...folder.presenters.values()];
      types.update(changed, presenters);
      const { diagnostics, proved } = checkFolder(folder, types, compileOptions(values), (done, total) =>
        progress.show(`Checked ${done} of ${total} templates…`),
      );
      const sentences = [`Checked ${count(folder.views.length, "template")}: ${tally(diagnostics)}.`];
      const unchecked = proved.filter(hasUncheckedTags).length;
      if (unchecked > 0) sentences.push(`In ${unchecked}, some tags are checked only as they render: see --strict.`);
      if (finish) sentences.push(diagnostics.some(isError) ? "Nothing was written." : finish(proved, types));
      return { diagnostics, summary: sentences.join(" "), presenters };
    } catch (error) {
      if (error instanceof UsageError && !watch) throw error;
      return { diagnostics: [diagnosticOf(error, root)], summary: "Stopped at 1 error.", presenters };
    } finally {
      progress.clear();
    }
  }

  const tell = ({ diagnostics, summary }: Outcome): number => {
    print(process.stdout, reporter(diagnostics, summary));
    return diagnostics.some(isError) ? EXIT.errors : EXIT.clean;
  };

  async function keepWatching(): Promise<number> {
    let fail: (error: unknown) => void = () => {};
    const failure = new Promise<never>((_, reject) => (fail = reject));
    const again = (changed: readonly string[]): void => {
      const outcome = examine(changed);
      watcher.add([...new Set(outcome.presenters.flatMap((file) => types.dependencies(file)))]);
      tell(outcome);
      print(process.stderr, "Watching for changes.");
    };
    const watcher = await watchPaths([root, presentersDir ?? root], again, fail);
    try {
      again([]);
      await Promise.race([failure, once(process, "SIGINT")]);
      return EXIT.clean;
    } finally {
      await watcher.close();
    }
  }

  try {
    return watch ? await keepWatching() : tell(examine([]));
  } finally {
    types.close();
  }
}
