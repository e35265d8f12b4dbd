// Watches folders with the system's events, and single files by polling. Events stop silently when a folder is
// replaced, and never arrive for a file whose folder does not exist yet.
import { once } from "node:events";
import { basename } from "node:path";
import type { FSWatcher } from "chokidar";
import { cannotWatch } from "../diagnostics/catalogue/views.js";
import { LecternError } from "../diagnostics/errors.js";
import { isIgnored } from "./folder.js";
import { stampOf, statOf } from "./paths.js";

/** An editor's save causes several events. chokidar drops a change within 50 ms of the last, so this must be longer. */
const QUIET = 60;
/** Milliseconds between two polls. */
const POLL = 200;

export interface Watcher {
  /** Watches more files, which need not exist. One that changed after the time `since` counts as a change. */
  add(files: Iterable<string>, since: number): void;
  close(): Promise<void>;
}

/** Calls `onChange` after a burst of changes has ended. Calls never overlap. */
export async function watchFolders(
  roots: readonly string[],
  onChange: () => void | Promise<void>,
  onError: (error: unknown) => void,
): Promise<Watcher> {
  const { watch } = await import("chokidar");
  const files = new Map<string, string>();
  const folders = new Map<string, string>();
  let events: FSWatcher | undefined;
  let timer: NodeJS.Timeout | undefined;
  let running = Promise.resolve();
  let closed = false;

  function enqueue(task: () => void | Promise<void>): void {
    running = running.then(() => (closed ? undefined : task())).catch(onError);
  }

  function changed(): void {
    clearTimeout(timer);
    if (!closed) timer = setTimeout(() => enqueue(onChange), QUIET);
  }

  async function listen(): Promise<void> {
    await events?.close();
    folders.clear();
    for (const root of roots) folders.set(root, identityOf(root));
    const ignored = (path: string): boolean => !roots.includes(path) && isIgnored(basename(path));
    let ready = false;
    events = watch([...roots], { ignored })
      .on("addDir", (path) => folders.has(path) || folders.set(path, identityOf(path)))
      .on("all", () => ready && changed());
    await once(events, "ready");
    events.on("error", onError);
    ready = true;
  }

  try {
    await listen();
  } catch (cause) {
    await events?.close();
    throw new LecternError(cannotWatch((cause as Error).message), { cause });
  }
  const poll = setInterval(() => {
    const isReplaced = update(folders, identityOf);
    if (isReplaced) enqueue(listen);
    if (update(files, stampOf) || isReplaced) changed();
  }, POLL);

  return {
    add(more, since) {
      for (const file of more) {
        if (files.has(file)) continue;
        files.set(file, stampOf(file));
        if ((statOf(file)?.ctimeMs ?? 0) >= since) changed();
      }
    },
    async close() {
      closed = true;
      clearInterval(poll);
      clearTimeout(timer);
      await running;
      await events?.close();
    },
  };
}

/** Reads the state of each path again, and returns whether any differs. */
function update(states: Map<string, string>, read: (path: string) => string): boolean {
  const before = `${[...states.values()]}`;
  for (const path of states.keys()) states.set(path, read(path));
  return before !== `${[...states.values()]}`;
}

/** A new folder may get the inode of one that was just removed. */
function identityOf(folder: string): string {
  const { ino, birthtimeMs } = statOf(folder) ?? {};
  return `${ino} ${birthtimeMs}`;
}
