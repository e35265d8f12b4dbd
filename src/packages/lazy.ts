// `#packages` for Node. Loading them takes several times as long as loading Lectern, and an app with
// built templates needs few of them, so each is loaded at its first use.
import { requirePackage } from "./require.js";
import type * as packages from "./static.js";

function lazy<T>(name: string): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= requirePackage<T>(name));
}

export const acorn: typeof packages.acorn = lazy("acorn");
export const he: typeof packages.he = lazy("he");
export const lruCache: typeof packages.lruCache = lazy("lru-cache");
export const parse5: typeof packages.parse5 = lazy("parse5");
export const pluralize: typeof packages.pluralize = lazy("pluralize");

export const bundled: typeof packages.bundled = { he };
