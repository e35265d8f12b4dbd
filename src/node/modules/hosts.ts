// Chooses how presenters are imported. A host that loads TypeScript imports them itself, so that they share its modules
// and mocks.
import * as nodeModule from "node:module";
import { pathToFileURL } from "node:url";
import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { parse5 } from "#packages";
import {
  bundledLoader,
  cannotReload,
  hooksUnavailable,
  loadedWithoutVitest,
} from "../../diagnostics/catalogue/views.js";
import { LecternError } from "../../diagnostics/errors.js";
import { displayPath } from "../paths.js";
import { typescript } from "../types/typescript.js";
import type * as Hooks from "./hooks.js";

export interface ModuleHost {
  import(path: string): Promise<unknown>;
  /** Called before each load of a folder, with the files that must be loaded again. */
  forget(paths: readonly string[]): void;
}

let host: ModuleHost | undefined;
let port: MessagePort | undefined;
const versions = new Map<string, number>();

export function currentHost(): ModuleHost {
  return (host ??= "__vitest_worker__" in globalThis ? vitestHost() : runtimeHost());
}

/** What the hooks have transformed since the last call. */
export function* transformedModules(): Generator<Hooks.TransformedModule> {
  while (port) {
    const next = receiveMessageOnPort(port);
    if (!next) return;
    yield next.message;
  }
}

const importFile = (path: string): Promise<unknown> => import(/* @vite-ignore */ pathToFileURL(path).href);

function runtimeHost(): ModuleHost {
  const require = ownRequire();
  const uncache = (paths: readonly string[]): void => {
    for (const path of paths) delete require.cache[path];
  };
  // Bun keeps ES modules in `require.cache` too.
  if (process.versions.bun) return { import: importFile, forget: uncache };
  return {
    import: installHooks(require),
    forget(paths) {
      if (!port && paths[0]) throw new LecternError(cannotReload());
      uncache(paths);
      for (const path of paths) versions.set(path, (versions.get(path) ?? 0) + 1);
      port?.postMessage(versions satisfies Hooks.Versions);
    },
  };
}

function ownRequire(): NodeJS.Require {
  try {
    const require = nodeModule.createRequire(import.meta.url);
    require.resolve("#hooks");
    return require;
  } catch (cause) {
    throw new LecternError(bundledLoader(), { cause });
  }
}

type RegisterHooks = (hooks: object) => { deregister(): void };

/** Returns how to import a presenter. Sets `port`, except on a host that has its own module system and takes no hooks. */
function installHooks(require: NodeJS.Require): ModuleHost["import"] {
  const { register, registerHooks } = nodeModule as typeof nodeModule & { registerHooks?: RegisterHooks };
  const { deno, node } = process.versions;
  // Jest's `require` has no `extensions`, as Node's loaders play no part there.
  if (!require.extensions[".js"]) return oneAtATime();
  if (deno && !registerHooks) return importFile;
  const { port1, port2 } = new MessageChannel();
  const data = { importer: import.meta.url, port: port2 };
  port = port1;
  // Node 26 deprecates `register`. Before that, synchronous hooks do not work well together with other loaders.
  if (registerHooks && (deno || Number.parseInt(node, 10) >= 26)) {
    const { initialize, synchronous, forDeno }: typeof Hooks = require("#hooks");
    initialize(data);
    if (deno) return withBriefHooks(() => registerHooks(forDeno));
    registerHooks(synchronous);
    return importFile;
  }
  try {
    register("#hooks", import.meta.url, { data, transferList: [port2] });
  } catch (cause) {
    throw new LecternError(hooksUnavailable((cause as Error).message), { cause });
  }
  return importFile;
}

/** Jest fails to link a module that two imports reach at the same time. */
function oneAtATime(): ModuleHost["import"] {
  let last: Promise<unknown> = Promise.resolve();
  return (path) => (last = last.catch(() => {}).then(() => importFile(path)));
}

/**
 * Deno cannot `require` an ES module while any hook is registered. So the hooks are registered only during a reload,
 * or an import that has failed without them.
 */
function withBriefHooks(register: () => ReturnType<RegisterHooks>): ModuleHost["import"] {
  let registered: ReturnType<RegisterHooks> | undefined;
  let importing = 0;
  async function importWithHooks(path: string): Promise<unknown> {
    // These are ES modules that Lectern requires at their first use, which may come during the import.
    for (const load of [parse5, typescript]) load();
    if (importing++ === 0) registered = register();
    try {
      return await importFile(path);
    } finally {
      if (--importing === 0) registered?.deregister();
    }
  }
  return (path) => (versions.has(path) ? importWithHooks(path) : importFile(path).catch(() => importWithHooks(path)));
}

/** Vitest cannot load a file twice, and may lack the project's `paths` or decorators. Node's loader is the fallback. */
function vitestHost(): ModuleHost {
  let fallback: ModuleHost | undefined;
  const changed = new Set<string>();
  const viaNode = (path: string): Promise<unknown> => (fallback ??= runtimeHost()).import(path);
  return {
    forget(paths) {
      for (const path of paths) changed.add(path);
      if (paths.length > 0) fallback ??= runtimeHost();
      fallback?.forget(paths);
    },
    async import(path) {
      if (changed.has(path)) return viaNode(path);
      try {
        // A name that bundlers cannot see, as only tests have this package.
        const name = "vitest";
        const { vi }: { vi: { importActual(path: string): Promise<unknown> } } = await import(/* @vite-ignore */ name);
        return await vi.importActual(path);
      } catch (error) {
        const { name, code, message } = Object(error) as NodeJS.ErrnoException;
        if (name !== "SyntaxError" && code !== "ERR_MODULE_NOT_FOUND") throw error;
        const module = await viaNode(path);
        const warning = loadedWithoutVitest(displayPath(path), message);
        process.emitWarning(warning.message, { code: warning.code, detail: warning.hint ?? "" });
        return module;
      }
    },
  };
}
