import { checkOptionNames } from "../diagnostics/options.js";
import type { LoadOptions } from "../node/load.js";
import { checkOptions } from "../runtime/check-options.js";

/** The options of the esbuild and Vite plugins. Paths start at the root of the build. */
export interface PluginOptions extends Omit<LoadOptions, "watch"> {
  /** Where blocks look for nested presenters. Default: the nearest folder named `views`, or the template's own. */
  readonly viewsDir?: string | URL | undefined;
}

export function checkPluginOptions(options: PluginOptions): void {
  checkOptionNames("The plugin", options, ["viewsDir", "presentersDir", "strict", "trimBlockLines", "limits"]);
  checkOptions(options);
}
