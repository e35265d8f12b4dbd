import { once } from "node:events";
import { basename } from "node:path";
import { isIgnored } from "./folder.js";

/** An editor's save is several events. chokidar drops a change that comes within 50 ms of the last, so this is longer. */
const QUIET = 60;

export interface Watcher {
  /** Watches more files or folders. */
  add(paths: readonly string[]): void;
  close(): Promise<void>;
}

/** Calls `onChange` with the paths that have changed, once they are quiet. A call never overlaps the one before. */
export async function watchPaths(
  paths: readonly string[],
  onChange: (changed: string[]) => void | Promise<void>,
  onError: (error: unknown) => void,
): Promise<Watcher> {
  const { watch } = await import("chokidar");
  const ignored = (path: string): boolean => !paths.includes(path) && isIgnored(basename(path));
  const watcher = watch([...paths], { ignoreInitial: true, ignored });
  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let running = Promise.resolve();
  const flush = (): void => {
    const batch = [...changed];
    changed.clear();
    running = running.then(() => onChange(batch)).catch(onError);
  };
  watcher.on("all", (_, path) => {
    changed.add(path);
    clearTimeout(timer);
    timer = setTimeout(flush, QUIET);
  });
  await once(watcher, "ready");
  watcher.on("error", onError);
  return {
    add: (more) => watcher.add([...more]),
    async close() {
      await watcher.close();
      clearTimeout(timer);
      await running;
    },
  };
}
