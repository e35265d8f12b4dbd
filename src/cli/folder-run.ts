// The code that `check` and `build` share: it checks a folder, once or after each change, and prints the result.
import { noTemplates } from "../diagnostics/catalogue/build.js";
import type { Diagnostic } from "../diagnostics/problem.js";
import { checkFolder, diagnosticOf, hasUncheckedTags, isError, type Proved } from "../node/build/check.js";
import { readFolder } from "../node/folder.js";
import { displayPath } from "../node/paths.js";
import { openTypes, type TypeReader } from "../node/types/reader.js";
import { EXIT, misuse, offer, UsageError, type Values } from "./command.js";
import { COMPILE_FLAGS, compileOptions, existing } from "./flags.js";
import { REPORTERS, tally } from "./report.js";
import { count, Progress, print } from "./terminal.js";
import { keepWatching } from "./watch.js";

export const FOLDER_FLAGS = {
  watch: { help: "Runs again when a template, a presenter or a file that it imports changes" },
  format: { value: "<format>", help: "How to print problems: text (the default), json or github" },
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

export async function runOnFolder(dir: string, values: Values<typeof FOLDER_FLAGS>, finish?: Finish): Promise<number> {
  const { format = "text", watch } = values;
  const reporter = REPORTERS.get(format);
  if (!reporter) throw misuse(`There is no format "${format}".`, offer(format, [...REPORTERS.keys()]));
  const root = existing("folder", dir);
  const presentersDir = existing("folder", values["presenters-dir"]);

  // TypeScript is restarted each time. Otherwise it would cache unwatched files, which a presenter may later import.
  function examine(): Outcome {
    const types = openTypes([]);
    const progress = new Progress(process.stderr);
    let inputs: string[] = [];
    try {
      const folder = readFolder(root, presentersDir);
      // A check that found nothing to check must not pass.
      if (folder.views.length === 0) throw new UsageError(noTemplates(displayPath(root)));
      const presenters = [...folder.presenters.values()];
      types.add(presenters);
      const { diagnostics, proved, untold } = checkFolder(folder, types, compileOptions(values), (done, total) =>
        progress.show(`Checked ${done} of ${total} templates…`),
      );
      if (watch) inputs = [...new Set(presenters.flatMap((file) => types.dependencies(file)))];
      const sentences = [`Checked ${count(folder.views.length, "template")}: ${tally(diagnostics)}.`];
      const unchecked = proved.filter(hasUncheckedTags).length;
      if (unchecked > 0) sentences.push(`In ${unchecked}, some tags are checked only as they render: see --strict.`);
      if (untold > 0) sentences.push(`The types cannot prove ${count(untold, "value")}, which passed.`);
      if (finish) sentences.push(diagnostics.some(isError) ? "Nothing was written." : finish(proved, types));
      return { diagnostics, summary: sentences.join(" "), inputs };
    } catch (error) {
      if (error instanceof UsageError && !watch) throw error;
      return { diagnostics: [diagnosticOf(error, root)], summary: "Stopped at 1 error.", inputs };
    } finally {
      progress.clear();
      types.close();
    }
  }

  const tell = ({ diagnostics, summary }: Outcome): number => {
    print(process.stdout, reporter(diagnostics, summary));
    return diagnostics.some(isError) ? EXIT.errors : EXIT.clean;
  };

  if (!watch) return tell(examine());
  return keepWatching([root, presentersDir ?? root], () => {
    const outcome = examine();
    tell(outcome);
    print(process.stderr, "Watching for changes.");
    return outcome.inputs;
  });
}
