import { watchFolders } from "../node/watch.js";

/**
 * Calls `run` now, and after each change to the folders or to a file that `run` returned. It ends only on a failure.
 */
export async function keepWatching(folders: readonly string[], run: () => readonly string[]): Promise<never> {
  let fail: (error: unknown) => void = () => {};
  const failure = new Promise<never>((_, reject) => (fail = reject));

  function again(): void {
    const started = Date.now();
    watcher.add(run(), started);
  }

  // Watching starts first, so that no edit in the folders is missed.
  const watcher = await watchFolders(folders, again, fail);
  again();
  return failure;
}
