import { statSync } from "node:fs";
import { watchPaths } from "../node/watch.js";

/** Milliseconds in which the watcher is sure to have taken on a file. It gives no sign of that. */
const SETTLED = 1000;

/** Calls `run` now, and after each change to the folders or to a file that a run has named. Only a failure ends it. */
export async function keepWatching(folders: readonly string[], run: () => readonly string[]): Promise<never> {
  let fail: (error: unknown) => void = () => {};
  const failure = new Promise<never>((_, reject) => (fail = reject));
  const watched = new Set<string>();
  let started = 0;

  function again(): void {
    started = Date.now();
    const added = run().filter((file) => !watched.has(file));
    for (const file of added) watched.add(file);
    watcher.add(added);
    // A file may be edited after the run has read it and before it is watched.
    const wasMissed = (file: string): boolean => (statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0) >= started;
    setTimeout(() => added.some(wasMissed) && again(), SETTLED);
  }

  // Watching starts first, so that no edit in the folders is missed.
  const watcher = await watchPaths(folders, again, fail);
  again();
  return failure;
}
