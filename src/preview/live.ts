// Keeps a gallery up to date with the files of its project.
import { randomUUID } from "node:crypto";
import { EventEmitter } from "node:events";
import { type Watcher, watchFolders } from "../node/watch.js";
import { Gallery } from "./gallery.js";
import { type GallerySources, ProjectLoader } from "./project.js";

export class LiveGallery extends EventEmitter<{ change: [] }> {
  /** The last gallery that loaded. */
  declare gallery: Gallery;
  /** A problem of the whole folder or of the config file, which has kept a newer gallery from loading. */
  failure: { readonly error: unknown } | undefined;
  version = randomUUID();

  /** Rejects if the first load fails. */
  static async start(sources: GallerySources, publicDir: string | undefined): Promise<LiveGallery> {
    const live = new LiveGallery().setMaxListeners(0);
    const loader = new ProjectLoader(sources);
    let first: Promise<void> | undefined;
    const load = async (): Promise<void> => {
      live.gallery = new Gallery(await loader.load(watcher));
      live.failure = undefined;
      live.#changed();
    };
    const fail = (error: unknown): void => {
      live.failure = { error };
      live.#changed();
    };
    // Watching starts first, so that no edit falls between it and the first load.
    const roots = [...new Set([sources.root, sources.presentersDir ?? sources.root])];
    const watcher: Watcher = await watchFolders(roots, async () => first?.then(load), fail);
    await (first = load());
    if (publicDir) await watchFolders([publicDir], () => live.#changed(), fail);
    return live;
  }

  #changed(): void {
    this.version = randomUUID();
    this.emit("change");
  }
}
