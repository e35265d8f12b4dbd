// Writes a gallery as static files.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { notAGallery } from "../diagnostics/catalogue/previews.js";
import { LecternError } from "../diagnostics/errors.js";
import { displayPath } from "../node/paths.js";
import { attempt } from "../node/write.js";
import type { Format } from "../runtime/program.js";
import { ASSETS, type Gallery, OWN, ownFile } from "./gallery.js";
import { encodePath, type GalleryItem, type Variant } from "./items.js";
import { decodePath, publicFiles } from "./public.js";
import { type Relocate, relocateCss, relocateHtml } from "./relative-urls.js";
import { EXTENSIONS, type RenderedExample, renderItem } from "./render.js";

/** All that an export writes in its folder. It leaves anything else there alone, such as `.git` or `CNAME`. */
export const EXPORTED = [OWN, "preview", "index.html"];
const PUBLIC = `${OWN}/public`;

export interface Failure {
  /** The example, with the switches under which it failed. */
  readonly where: string;
  readonly error: string;
}

/** Returns the failures, which the gallery shows in place. The files of an earlier export are replaced only at the end. */
export async function exportGallery(gallery: Gallery, out: string, publicDir: string | undefined): Promise<Failure[]> {
  const foreign = existsSync(join(out, OWN)) ? undefined : EXPORTED.map((name) => join(out, name)).find(existsSync);
  if (foreign) throw new LecternError(notAGallery(displayPath(foreign)));
  let draft = "";
  attempt(out, () => {
    mkdirSync(out, { recursive: true });
    draft = mkdtempSync(join(out, ".draft-"));
  });
  try {
    const site = new Site(draft, out, new Map(publicDir ? publicFiles(publicDir) : []));
    site.write("index.html", gallery.shell());
    for (const name of ASSETS) site.write(`${OWN}/${name}`, readFileSync(ownFile(name), "utf8"));
    site.copyPublic();
    const failures: Failure[] = [];
    for (const item of gallery.items) failures.push(...(await exportItem(gallery, item, site)));
    attempt(out, () => {
      for (const name of EXPORTED) {
        rmSync(join(out, name), { recursive: true, force: true });
        if (existsSync(join(draft, name))) renameSync(join(draft, name), join(out, name));
      }
    });
    return failures;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

async function exportItem(gallery: Gallery, item: GalleryItem, site: Site): Promise<Failure[]> {
  const failures = new Map<string, Failure>();
  // The example as it is written comes first, so that an error which every variant has is reported for that.
  const panels = [...gallery.panelsOf(item)].sort(([, a], [, b]) => switchesOf(a).length - switchesOf(b).length);
  for (const [name, variant] of panels) {
    const results: RenderedExample[] = await renderItem(gallery.project, item, variant);
    const switches = switchesOf(variant);
    const stem = site.stemOf(item, switches);
    for (const result of results) {
      if (result.error === undefined) site.writePage(stem + EXTENSIONS[result.format], result.page);
      else if (!failures.has(result.error)) {
        const where = item.id.replace(/\/$/, "") + (switches.length > 0 ? ` (${switches.join(", ")})` : "");
        failures.set(result.error, { where, error: result.error });
      }
    }
    const address = (format: Format): string => encodePath(stem + EXTENSIONS[format]);
    site.write(`${OWN}/${name}`, gallery.panel(name, item, results, address));
  }
  return [...failures.values()];
}

function switchesOf({ locale, layout }: Variant): string[] {
  return [locale ?? [], layout === undefined ? [] : layout ? "layout" : "no-layout"].flat();
}

class Site {
  readonly #stems = new Set<string>();

  constructor(
    readonly draft: string,
    readonly out: string,
    readonly publicFiles: ReadonlyMap<string, string>,
  ) {}

  /** The path of an example's pages, without an extension. It is distinct even where file names ignore case. */
  stemOf({ entry, example, key }: GalleryItem, switches: readonly string[]): string {
    const parts = [example?.name ?? "", ...switches].map((part) => part.replace(/[^\p{L}\p{Nd}_$-]/gu, "-"));
    const usual = `preview/${entry.name}/${parts.join(".")}`;
    const stem = this.#stems.has(usual.toLowerCase()) ? `${usual}.${key}` : usual;
    this.#stems.add(stem.toLowerCase());
    return stem;
  }

  write(inner: string, text: string): void {
    this.#create(inner, (path) => writeFileSync(path, text));
  }

  /** No header names the encoding of a file, so a page that may not name it itself starts with a byte-order mark. */
  writePage(inner: string, page: string): void {
    const text = inner.endsWith(".html") ? relocateHtml(page, this.#relocateFrom(inner)) : page;
    const needsMark = /[^\0-\x7f]/.test(text) && !inner.endsWith(".xml") && !/<meta charset/i.test(text.slice(0, 900));
    this.write(inner, needsMark ? `\ufeff${text}` : text);
  }

  copyPublic(): void {
    for (const [name, source] of this.publicFiles) {
      const inner = `${PUBLIC}/${name}`;
      this.#create(inner, (path) => {
        if (!name.endsWith(".css")) return copyFileSync(source, path);
        // Latin-1 keeps every byte, whatever the encoding of the style sheet.
        writeFileSync(path, relocateCss(readFileSync(source, "latin1"), this.#relocateFrom(inner)), "latin1");
      });
    }
  }

  #relocateFrom(inner: string): Relocate {
    const up = "../".repeat(inner.split("/").length - 1);
    return (path) => (this.publicFiles.has(decodePath(path.slice(1)) ?? "") ? `${up}${PUBLIC}${path}` : undefined);
  }

  #create(inner: string, write: (path: string) => void): void {
    const path = join(this.draft, inner);
    attempt(join(this.out, inner), () => {
      mkdirSync(dirname(path), { recursive: true });
      write(path);
    });
  }
}
