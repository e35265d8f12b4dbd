import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { absolutePath, isInside, realPath } from "../node/paths.js";
import { EXPORTED, exportGallery } from "../preview/export.js";
import { explain } from "../preview/failure.js";
import { Gallery } from "../preview/gallery.js";
import { LiveGallery } from "../preview/live.js";
import { type GallerySources, ProjectLoader } from "../preview/project.js";
import { GalleryResponder, listen } from "../preview/server.js";
import { type Command, EXIT, misuse } from "./command.js";
import { COMPILE_FLAGS, compileOptions, existing } from "./flags.js";
import { colourSeverities, count, print } from "./terminal.js";

const DEFAULT_PORT = 4747;

const FLAGS = {
  port: { value: "<port>", help: `The port on 127.0.0.1, or 0 for any free one. Default: ${DEFAULT_PORT}` },
  config: { value: "<file>", help: "A module whose default export is the options of createViews" },
  public: { value: "<dir>", help: "A folder of styles, scripts and images, which is served at /" },
  out: { value: "<dir>", help: "Writes the gallery as static files instead, and exits with 1 if an example fails" },
  ...COMPILE_FLAGS,
} as const;

export const preview: Command<typeof FLAGS> = {
  summary: "Serves a gallery of the examples in a folder's .preview.ts files",
  operands: ["<dir>"],
  flags: FLAGS,
  run([dir = ""], { port, out, ...values }) {
    if (port !== undefined && out !== undefined) throw misuse("--out starts no server, so it takes no --port.");
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
      throw misuse(`"${port}" is not a port.`, "Use a number from 0 to 65535.");
    }
    const sources: GallerySources = {
      root: existing("folder", dir),
      presentersDir: existing("folder", values["presenters-dir"]),
      config: existing("file", values.config),
      compiling: compileOptions(values),
    };
    const publicDir = existing("folder", values.public);
    // The stack traces of presenters then have the lines of their TypeScript.
    process.setSourceMapsEnabled(true);
    // An example may hold a rejected promise to show a failure, or throw from a timer. Neither may end the gallery.
    process.on("unhandledRejection", reportStray).on("uncaughtException", reportStray);
    const work =
      out === undefined ? serve(sources, publicDir, Number(port ?? DEFAULT_PORT)) : write(sources, publicDir, out);
    // An error of the command itself must still end the process.
    return work.finally(() => process.off("uncaughtException", reportStray));
  },
};

function reportStray(error: unknown): void {
  print(process.stderr, `An error was thrown outside any render: ${explain(error)}`);
}

/** Runs until the process is stopped. */
async function serve(sources: GallerySources, publicDir: string | undefined, port: number): Promise<never> {
  const server = await listen(port);
  const responder = LiveGallery.start(sources, publicDir).then((live) => new GalleryResponder(live, publicDir));
  server.on("request", async (request, response) => (await responder).respond(request, response));
  const { summary } = (await responder).live.gallery;
  print(process.stdout, `Showing ${summary} at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  return new Promise(() => {});
}

async function write(sources: GallerySources, publicDir: string | undefined, out: string): Promise<number> {
  const folder = realPath(absolutePath(out));
  const overlaps = (input: string): boolean =>
    isInside(input, folder) || EXPORTED.some((name) => isInside(join(folder, name), input));
  if ([sources.root, sources.presentersDir, publicDir].some((input) => input && overlaps(realPath(input)))) {
    throw misuse(`--out ${out} overlaps a folder that the gallery reads.`, "Choose a folder of its own.");
  }
  const loader = new ProjectLoader(sources);
  try {
    const gallery = new Gallery(await loader.load());
    const failures = await exportGallery(gallery, folder, publicDir);
    for (const { where, error } of failures) {
      print(process.stderr, colourSeverities(process.stderr, `${where} failed:\n${error}\n`));
    }
    const errors = failures.length > 0 ? `, with ${count(failures.length, "error")}` : "";
    print(process.stdout, `Wrote ${gallery.summary} to ${join(out, "index.html")}${errors}.`);
    return failures.length > 0 ? EXIT.errors : EXIT.clean;
  } finally {
    loader.close();
  }
}
