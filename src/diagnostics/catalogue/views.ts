// Problems with named views, their files, their cache and their translations.
import { type Problem, problem } from "../problem.js";

export const unknownView = (name: string, hint?: string): Problem =>
  problem(
    "unknown-view",
    `There is no view "${name}".`,
    hint ?? 'A name is a path inside the views folder, with forward slashes and no extension: "posts/show".',
  );

export const missingFormat = (name: string, format: string): Problem =>
  problem("missing-format", `The view "${name}" has no ${format} template.`, `Add ${name}.${format}.lectern.`);

export const unknownFormat = (file: string, format: string): Problem =>
  problem(
    "unsupported-format",
    `${file} would be escaped as HTML, though its name says ${format}.`,
    `The formats are html, text and xml. For no escaping, put ".text" after ".${format}".`,
  );

export const duplicateView = (name: string, one: string, other: string): Problem =>
  problem("duplicate-view", `${one} and ${other} both claim the name "${name}".`, "Rename or remove one.");

export const misspeltPresenter = (presenter: string, template: string): Problem =>
  problem("presenter-case", `${presenter} and ${template} differ in case, so they do not match.`, "Rename one.");

export const unknownFragment = (view: string, name: string, hint?: string): Problem =>
  problem(
    "unknown-fragment",
    `The view "${view}" has no fragment "${name}".`,
    hint ?? "A fragment must be a block in element content, with a name that is unique in the view.",
  );

export const viewsTooDeep = (name: string, limit: number): Problem =>
  problem(
    "too-deep",
    `"${name}" is nested in more than ${limit} views.`,
    "Check for a view that renders itself forever, or raise limits.depth.",
  );

export const layoutCycle = (names: readonly string[]): Problem =>
  problem(
    "layout-cycle",
    `These layouts wrap each other: ${names.join(", ")}.`,
    "Remove static layout from the outermost.",
  );

export const contentTooLate = (name: string): Problem =>
  problem(
    "content-too-late",
    `The content block "${name}" was set after it had been read.`,
    "Set it in setup(), or print it further down the layout.",
  );

export const unknownOption = (owner: string, name: string, hint?: string): Problem =>
  problem("unknown-option", `${owner} has no option "${name}".`, hint);

export const asyncCache = (): Problem =>
  problem(
    "async-cache",
    "The cache store is async, and render cannot wait for it.",
    "Use renderAsync or renderStream.",
  );

export const unusableCacheKey = (found: string): Problem =>
  problem(
    "unusable-cache-key",
    `A cache key cannot hold ${found}.`,
    "Return scalars, dates, arrays, plain objects, or objects with a cacheKey method: [post.id, post.updatedAt].",
  );

export const cacheFailed = (reason: string): Problem =>
  problem("cache-failed", `The cache store failed, and views render without it: ${reason}`);

export const cachesInstance = (name: string): Problem =>
  problem(
    "caches-instance",
    `"${name}" was given a presenter with its own context, and waited for a promise, so it is not cached.`,
    "Pass the props in place of the presenter.",
  );

export const cachesSlot = (name: string, slot: string): Problem =>
  problem(
    "caches-slot",
    `"${name}" prints the slot "${slot}", which differs from call to call, so it is not cached.`,
    "Remove its cacheKey, and cache the view that calls it or partials inside it.",
  );

export const cachesContent = (name: string): Problem =>
  problem(
    "caches-content",
    `"${name}" reads content blocks, which differ from page to page, so it is not cached.`,
    "Remove its cacheKey, and cache partials inside it.",
  );

export const cachesCsrfToken = (name: string): Problem =>
  problem(
    "caches-csrf-token",
    `"${name}" uses the CSRF token, which belongs to one visitor, so it is not cached.`,
    "Move the form out of the cached view, or remove the view's cacheKey.",
  );

export const cachesPostedForm = (name: string): Problem =>
  problem(
    "caches-posted-form",
    `"${name}" has a form with one visitor's input, so it is not cached.`,
    "Move the form out of the cached view, or return null from cacheKey once the form is submitted.",
  );

export const cachesLocals = (name: string, locals: string): Problem =>
  problem(
    "caches-locals",
    `"${name}" is cached and reads ${locals}, but its cacheKey does not. Visitors may see each other's values.`,
    "Read those locals in cacheKey too. Pass a value that is the same for everyone in helpers instead.",
  );

export const ambiguousCacheKey = (name: string): Problem =>
  problem(
    "ambiguous-cache-key",
    `Two classes in cache keys have the name "${name}" and the same code, so processes do not share their entries.`,
    'Give each class a static string of its own, such as: static kind = "post".',
  );

export const missingTranslation = (key: string, locale: string, hint?: string): Problem =>
  problem(
    "missing-translation",
    `There is no text for "${key}" in "${locale}".`,
    hint ?? "Add it to the translations.",
  );

export const missingInterpolation = (key: string, name: string): Problem =>
  problem("missing-interpolation", `The text of "${key}" needs a value for "${name}".`, "Pass it to t.");

export const unreadable = (path: string, reason: string): Problem =>
  problem("unreadable", `Cannot read ${path}: ${reason}.`);

export const wrongEncoding = (place: string, cause: string): Problem =>
  problem("wrong-encoding", `${place} ${cause}.`, "Save the file as UTF-8.");

export const unloadablePresenter = (file: string, reason: string): Problem =>
  problem("unloadable-presenter", `Cannot load ${file}: ${reason}`);

export const noDefaultClass = (file: string): Problem =>
  problem(
    "no-default-export",
    `${file} has no class as its default export.`,
    "Write export default class … {}. If the view has no logic, export only type Props.",
  );

export const notALayout = (name: string): Problem =>
  problem(
    "not-a-layout",
    `The layout "${name}" has no presenter, so it cannot print the view.`,
    'Move it into "layouts/", leave out any "_" before its name, or give it a presenter that extends LayoutPresenter.',
  );

export const cannotReload = (): Problem =>
  problem(
    "cannot-reload",
    "A presenter has changed, and this runtime cannot load a module twice.",
    "Restart the process after each edit, as deno run --watch and jest --watch do.",
  );

export const cannotWatch = (reason: string): Problem =>
  problem(
    "cannot-watch",
    `Watching did not start: ${reason}`,
    "Let the runtime read the environment and start processes (in Deno, with -A). In production, import the module that lectern build writes.",
  );

export const hooksUnavailable = (reason: string): Problem =>
  problem(
    "hooks-unavailable",
    `loadTemplates imports presenters through module hooks, which this runtime has rejected: ${reason}`,
    "Import the module that lectern build writes instead. It needs no hooks and no permissions.",
  );

export const noFileSystem = (name: string): Problem =>
  problem(
    "no-file-system",
    `${name} cannot read a project's files in a Worker.`,
    "Import the module that lectern build writes, or virtual:lectern/views with the plugin for Vite or esbuild.",
  );

export const loadedWithoutVitest = (file: string, reason: string): Problem =>
  problem(
    "loaded-without-vitest",
    `Vitest cannot import ${file}, so Lectern loaded it, and mocks do not apply to it. ${reason}`,
    "Set up Vite so that a test can import the file. For the paths of a tsconfig, turn on resolve.tsconfigPaths.",
  );

export const bundledLoader = (): Problem =>
  problem(
    "bundled-loader",
    "loadTemplates cannot import presenters from inside a bundle.",
    "Bundle the module that lectern build writes instead, or keep lectern external.",
  );
