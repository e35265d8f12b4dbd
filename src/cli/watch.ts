import { watchFolders } from "../node/watch.js";

/**
 * Calls `run` now, and after each change to the folders or to a file that `run` returned. It ends only on a failure.
 */
export async function keepWatching(folders: readonly string[], run: () => Promise<readonly string[]>): Promise<never> {
  let fail: (error: unknown) => void = () => {};
  const failure = new Promise<never>((_, reject) => (fail = reject));

  async function again(): Promise<void> {
    const started = Date.now();
    watcher.add(await run(), started);
  }

  // Watching starts first, so that no edit in the folders is missed.
  let first: Promise<void> | undefined;
  const watcher = await watchFolders(folders, () => first?.then(again), fail);
  await (first = again());
  return failure;
}
