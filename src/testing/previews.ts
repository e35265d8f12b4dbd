import { noExamples } from "../diagnostics/catalogue/previews.js";
import { LecternError } from "../diagnostics/errors.js";
import { checkOptionNames } from "../diagnostics/options.js";
import { readFolder } from "../node/folder.js";
import { type LoadOptions, loadTemplates } from "../node/load.js";
import { absolutePath, displayPath } from "../node/paths.js";
import { importExamples, isPartial } from "../node/previews/examples.js";
import { previewFiles } from "../node/previews/files.js";
import type { Format } from "../runtime/program.js";
import { OF_VIEWS, type ViewOptions, type ViewsOptions } from "../views/options.js";
import { createViews } from "../views/views.js";
import { refuse } from "./views.js";

/** The options of `loadTemplates` and of `createViews`. */
export type PreviewsOptions = Omit<LoadOptions, "watch"> & ViewsOptions;

/** One example in one format. */
export interface LoadedPreview {
  /** A name for a test: `ui/button/primary`, or `mail/welcome/short.text` for the text format. */
  readonly id: string;
  readonly view: string;
  /** The name of the export. */
  readonly name: string;
  readonly format: Format;
  /** Renders the example. `options` replace those of the example one by one. */
  render(options?: ViewOptions): Promise<string>;
}

/**
 * Lists the examples in a folder's preview files, once for each format of their view. Nothing is cached, and a value
 * that an escaper rejects is an error. A folder with no example is an error too.
 */
export async function loadPreviews(folder: string | URL, options: PreviewsOptions = {}): Promise<LoadedPreview[]> {
  checkOptionNames("loadPreviews", options, ["presentersDir", "strict", "trimBlockLines", ...OF_VIEWS]);
  const { presentersDir, strict, trimBlockLines, onUnsafeValue = refuse, ...config } = options;
  const templates = await loadTemplates(folder, { presentersDir, strict, trimBlockLines, limits: config.limits });
  const views = createViews(templates, { ...config, onUnsafeValue, cache: false });
  const files = readFolder(folder, presentersDir);
  const previews: LoadedPreview[] = [];
  for (const file of previewFiles(files)) {
    const { view } = file;
    for (const { name, read } of await importExamples(file)) {
      const { props, options: own } = read();
      const formats = files.views.filter((one) => one.name === view && (own.format ?? one.format) === one.format);
      // An example that asks for a format which its view lacks must fail, not vanish.
      if (formats.length === 0) await views.renderAsync(view, props, own);
      for (const template of formats) {
        const { format } = template;
        const layout = own.layout ?? (isPartial(template) ? false : undefined);
        const render = (given?: ViewOptions): Promise<string> =>
          views.renderAsync(view, props, { ...own, layout, format, ...given });
        previews.push({ id: `${view}/${name}${format === "text" ? ".text" : ""}`, view, name, format, render });
      }
    }
  }
  if (previews.length === 0) throw new LecternError(noExamples(displayPath(absolutePath(folder))));
  return previews;
}
