// Finds the tsconfig of each presenter, and makes a program of those that share one.
import { dirname, resolve } from "node:path";
import { parseTsconfig } from "get-tsconfig";
import { unreadablePaths } from "../../diagnostics/catalogue/types.js";
import { Tsconfigs } from "../project/tsconfigs.js";
import { extendedBy } from "./extends.js";
import { type API, type Config, type ProgramSettings, type TypeScriptDiagnostic, typescript } from "./typescript.js";

export interface Project {
  readonly presenters: string[];
  /** The files that the tsconfig extends, those that refer to it, and last the tsconfig itself. */
  readonly configFiles: readonly string[];
  /** What keeps the tsconfig from being read. */
  readonly errors: readonly TypeScriptDiagnostic[];
  readonly settings: ProgramSettings;
}

type CompilerOptions = ProgramSettings["compilerOptions"];

interface FoundTsconfig {
  readonly path: string;
  readonly config: Config;
  readonly files: ReadonlySet<string>;
  readonly errors: Project["errors"];
  readonly paths: CompilerOptions;
}

export function findProjects(api: API, presenters: Iterable<string>): Project[] {
  const tsconfigs = new Tsconfigs();
  const parsed = new Map<string, FoundTsconfig>();
  const parse = (path: string): FoundTsconfig => {
    let found = parsed.get(path);
    if (!found) {
      found = readConfig(api, path);
      parsed.set(path, found);
    }
    return found;
  };

  const groups = new Map<FoundTsconfig | undefined, { files: string[]; nearest: Set<string> }>();
  for (const file of presenters) {
    const nearest = tsconfigs.nearest(file);
    const owner = tsconfigs.ownerOf(file);
    const found = owner === undefined ? undefined : parse(owner);
    const group = groups.get(found) ?? { files: [], nearest: new Set() };
    groups.set(found, group);
    group.files.push(file);
    if (nearest) group.nearest.add(nearest);
  }
  return [...groups].map(([found, { files, nearest }]) => ({
    presenters: files,
    configFiles: found
      ? [...extendedBy(api, found.path), ...[...nearest].filter((one) => one !== found.path), found.path]
      : [],
    errors: found?.errors ?? [],
    // The project's other files may declare globals, or add to `Locals` and `Helpers`.
    settings: { rootFiles: [...new Set([...files, ...(found?.files ?? [])])], compilerOptions: optionsOf(found) },
  }));
}

function readConfig(api: API, path: string): FoundTsconfig {
  const config = api.parseConfigFile(path);
  const { error: malformed } = api.readConfigFile(path);
  const errors = [...(malformed ? [malformed] : config.errors)].filter(({ code }) => isFatal(code));
  let paths: CompilerOptions = {};
  try {
    if (errors.length === 0) paths = pathsOf(path);
  } catch {
    const { Error: category } = typescript().DiagnosticCategory;
    errors.push({ code: 5024, category, text: unreadablePaths().message, pos: 0, end: 0 });
  }
  return { path, config, files: new Set(config.fileNames.map((name) => resolve(name))), errors, paths };
}

/** Malformed JSON, and an `extends` that leads nowhere or in a circle. Options that only an older TypeScript knows do no harm. */
function isFatal(code: number): boolean {
  return code < 2000 || code === 5083 || code === 6053 || code === 18000;
}

function optionsOf(found: FoundTsconfig | undefined): CompilerOptions {
  const { ModuleKind, ModuleResolutionKind, ScriptTarget, JsxEmit } = typescript();
  // Unused variables are for the project's own `tsc` to report, and nothing is emitted.
  const always = { allowJs: true, noEmit: true, noCheck: false, noUnusedLocals: false, noUnusedParameters: false };
  const bundler = { module: ModuleKind.Preserve, moduleResolution: ModuleResolutionKind.Bundler };
  if (!found) {
    const lenient = { strict: false, strictNullChecks: true, allowImportingTsExtensions: true, skipLibCheck: true };
    return { ...bundler, ...lenient, target: ScriptTarget.ESNext, jsx: JsxEmit.Preserve, types: ["*"], ...always };
  }
  // A project may be written for TypeScript 5, whose defaults differ, and which had `baseUrl` and older ways to resolve.
  const options = found.config.options as CompilerOptions;
  const { Node16, NodeNext, Bundler } = ModuleResolutionKind;
  const outdated = options.moduleResolution && ![Node16, NodeNext, Bundler].includes(options.moduleResolution);
  const defaults = { strict: false, types: ["*"], noUncheckedSideEffectImports: false };
  return { ...defaults, ...options, ...(outdated && bundler), ...found.paths, ...always };
}

/** TypeScript 7 ignores `baseUrl`, so this expresses it as `paths`. */
function pathsOf(path: string): CompilerOptions {
  const { baseUrl, paths } = parseTsconfig(path).compilerOptions ?? {};
  if (baseUrl === undefined) return {};
  const entries = Object.entries({ "*": ["*"], ...paths });
  const absolute = (target: string): string => resolve(dirname(path), baseUrl, target);
  return { paths: Object.fromEntries(entries.map(([pattern, targets]) => [pattern, targets.map(absolute)])) };
}
