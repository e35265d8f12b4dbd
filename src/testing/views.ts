import { noTemplates } from "../diagnostics/catalogue/build.js";
import { refusedInTest } from "../diagnostics/catalogue/servers.js";
import { LecternError } from "../diagnostics/errors.js";
import { checkOptionNames } from "../diagnostics/options.js";
import { readFolder } from "../node/folder.js";
import { type LoadOptions, loadTemplates } from "../node/load.js";
import { absolutePath, displayPath } from "../node/paths.js";
import type { UnsafeValue } from "../runtime/program.js";
import { OF_VIEW, type ViewOptions, type ViewsOptions } from "../views/options.js";
import type { Templates, ViewProps } from "../views/templates.js";
import { createViews } from "../views/views.js";

/** The options of a view's render, and the services that `createViews` would give it. */
export type RenderViewOptions = ViewOptions & Pick<ViewsOptions, "helpers" | "translations" | "fallbackLocale">;

/**
 * Renders one view from a folder or from loaded templates. There is no layout unless you name one, nothing is cached,
 * and a value that is rejected as unsafe causes an error.
 */
export function renderView<Props = ViewProps, Name extends keyof Props & string = keyof Props & string>(
  templates: string | URL | Templates<Props>,
  name: Name,
  props?: Props[Name],
  options?: RenderViewOptions,
): Promise<string>;
export async function renderView(
  templates: string | URL | Templates,
  name: string,
  props?: object,
  options: RenderViewOptions = {},
): Promise<string> {
  checkOptionNames("renderView", options, [...OF_VIEW, "helpers", "translations", "fallbackLocale"]);
  const { helpers, translations, fallbackLocale, layout = false, onUnsafeValue = refuse, ...rest } = options;
  const loaded = typeof templates === "string" || templates instanceof URL ? await loadTemplates(templates) : templates;
  const views = createViews(loaded, { helpers, translations, fallbackLocale, cache: false });
  return views.renderAsync(name, props, { ...rest, layout, onUnsafeValue });
}

export function refuse({ value, expected }: UnsafeValue): never {
  throw new LecternError(refusedInTest(value, expected));
}

/**
 * Checks every template in a folder against its presenter, and rejects with one `TemplateError` for all problems. Like
 * `validate`, it is strict by default. It also fails if the folder has no templates.
 */
export async function assertValidTemplates(
  folder: string | URL,
  options: Omit<LoadOptions, "watch"> = {},
): Promise<void> {
  checkOptionNames("assertValidTemplates", options, ["presentersDir", "strict", "trimBlockLines", "limits"]);
  await loadTemplates(folder, { ...options, strict: options.strict ?? true });
  if (readFolder(folder).views.length === 0) throw new LecternError(noTemplates(displayPath(absolutePath(folder))));
}
