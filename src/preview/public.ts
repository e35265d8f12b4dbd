// The files of `--public`. Hidden files, and links that lead out of the folder, are not a part of it.
import { readdirSync } from "node:fs";
import { extname, join } from "node:path";
import { isIgnored } from "../node/folder.js";
import { isInside, realPath, statOf } from "../node/paths.js";

const TYPES: Readonly<Record<string, string>> = {
  avif: "image/avif",
  css: "text/css; charset=utf-8",
  gif: "image/gif",
  html: "text/html; charset=utf-8",
  ico: "image/x-icon",
  jpeg: "image/jpeg",
  jpg: "image/jpeg",
  js: "text/javascript; charset=utf-8",
  json: "application/json",
  mjs: "text/javascript; charset=utf-8",
  mp3: "audio/mpeg",
  mp4: "video/mp4",
  otf: "font/otf",
  pdf: "application/pdf",
  png: "image/png",
  svg: "image/svg+xml",
  ttf: "font/ttf",
  txt: "text/plain; charset=utf-8",
  vtt: "text/vtt",
  wasm: "application/wasm",
  webm: "video/webm",
  webp: "image/webp",
  woff: "font/woff",
  woff2: "font/woff2",
  xml: "application/xml; charset=utf-8",
};

export function contentType(name: string): string {
  const extension = extname(name).slice(1).toLowerCase();
  return (Object.hasOwn(TYPES, extension) && TYPES[extension]) || "application/octet-stream";
}

/** The real path of what `inner` names, if that is a part of the folder. `inner` has forward slashes, and is decoded. */
export function publicPath(folder: string, inner: string): string | undefined {
  if (/[\\\0]/.test(inner) || inner.split("/").some(isIgnored)) return undefined;
  const path = realPath(join(folder, inner));
  return statOf(path) && isInside(realPath(folder), path) ? path : undefined;
}

/** The real path of each file, by its path in the folder. */
export function publicFiles(folder: string, prefix = "", ancestors: readonly string[] = []): [string, string][] {
  const real = publicPath(folder, prefix);
  if (!real || ancestors.includes(real)) return [];
  if (!statOf(real)?.isDirectory()) return statOf(real)?.isFile() ? [[prefix, real]] : [];
  return readdirSync(real).flatMap((name) =>
    publicFiles(folder, prefix ? `${prefix}/${name}` : name, [...ancestors, real]),
  );
}

/** Returns undefined for a malformed escape. */
export function decodePath(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}
