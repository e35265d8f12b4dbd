// Serves a live gallery to this machine alone.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import {
  createServer,
  type IncomingMessage,
  type OutgoingHttpHeaders,
  type Server,
  type ServerResponse,
} from "node:http";
import { cannotListen, portInUse } from "../diagnostics/catalogue/previews.js";
import { LecternError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/nearest.js";
import { statOf } from "../node/paths.js";
import type { Format } from "../runtime/program.js";
import { errorPage } from "./document.js";
import { explain } from "./failure.js";
import { ASSETS, OWN, ownFile } from "./gallery.js";
import { encodePath, type GalleryItem, type Variant } from "./items.js";
import type { LiveGallery } from "./live.js";
import { contentType, decodePath, publicPath } from "./public.js";
import { EXTENSIONS, type RenderedExample, renderItem } from "./render.js";

/** Any other name may belong to a web site that has pointed it at this machine, in order to read the gallery. */
const LOCAL_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

/** Other sites cannot load a panel as a script of their own, and so cannot read the sources in it. */
const PRIVATE = { "cross-origin-resource-policy": "same-origin" };
/** A sandboxed frame has no origin, and needs this for fonts and module scripts. */
const SHARED = { "access-control-allow-origin": "null" };

interface Answer {
  readonly status?: number;
  /** A file name whose extension says what the body is. */
  readonly name: string;
  readonly body: string | Uint8Array;
  readonly headers?: OutgoingHttpHeaders;
}

/** Takes the port before the project loads, so that a port in use is reported at once. */
export async function listen(port: number): Promise<Server> {
  const server = createServer().listen(port, "127.0.0.1");
  try {
    await once(server, "listening");
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === "EACCES" ? "permission is denied" : message;
    throw new LecternError(code === "EADDRINUSE" ? portInUse(port) : cannotListen(port, reason), { cause });
  }
  return server;
}

export class GalleryResponder {
  /** The page behind the last panel. Its frame takes it, and so shows the same render as the tabs do. */
  #awaited: { readonly address: string; readonly version: string; readonly page: string } | undefined;

  constructor(
    readonly live: LiveGallery,
    readonly publicDir: string | undefined,
  ) {}

  async respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const answer = await this.#answer(request, response).catch((error) => refusal(500, explain(error)));
    if (!answer) return;
    const { status = 200, name, body, headers = PRIVATE } = answer;
    const always = { "cache-control": "no-store", "x-content-type-options": "nosniff" };
    response.writeHead(status, { "content-type": contentType(name), ...always, ...headers }).end(body);
  }

  async #answer({ method, headers, url = "" }: IncomingMessage, response: ServerResponse): Promise<Answer | undefined> {
    if (!LOCAL_HOST.test(headers.host ?? ""))
      return refusal(403, "The gallery answers only to 127.0.0.1 and localhost.");
    if (method !== "GET" && method !== "HEAD") {
      return {
        ...refusal(405, "The gallery does not run your app, so it takes no forms."),
        headers: { allow: "GET, HEAD" },
      };
    }
    const [, encoded = "", query] = /^\/([^?]*)\??(.*)$/s.exec(url) ?? [];
    const path = decodePath(encoded);
    if (path === undefined) return refusal(400, "The address has a malformed % escape.");
    if (path === "") return { name: "index.html", body: this.live.gallery.shell(this.live.version) };
    if (path === `${OWN}/events`) return this.#sendVersions(response);
    if (path.startsWith(`${OWN}/`)) return this.#own(path.slice(OWN.length + 1));
    const item = this.live.gallery.items.find(({ id, example }) => example && path === `preview/${id}`);
    if (item) return this.#example(item, url.slice(1), new URLSearchParams(query));
    const file = this.publicDir && publicPath(this.publicDir, path);
    if (file && statOf(file)?.isFile()) return { name: path, body: await readFile(file), headers: SHARED };
    return this.#missing(path);
  }

  async #own(name: string): Promise<Answer> {
    if (ASSETS.includes(name)) return { name, body: await readFile(ownFile(name)) };
    const { gallery, version } = this.live;
    const item = gallery.items.find(({ key }) => name.startsWith(`${key}-`));
    const variant = item && gallery.panelsOf(item).get(name);
    if (!item || !variant) return refusal(404, `The gallery has no file ${name}.`);
    const results = await this.#render(item, variant);
    const address = (format: Format): string => addressOf(item, variant, format);
    const [first] = results;
    if (first && first.error === undefined)
      this.#awaited = { address: address(first.format), version, page: first.page };
    return { name, body: gallery.panel(name, item, results, address) };
  }

  async #example(item: GalleryItem, address: string, query: URLSearchParams): Promise<Answer> {
    const format = query.get("format") ?? mainFormat(item);
    const layout = query.get("layout");
    if (layout !== null && layout !== "on" && layout !== "off") return refusal(400, "layout must be on or off.");
    const awaited = this.#awaited;
    if (awaited?.address === address && awaited.version === this.live.version) {
      this.#awaited = undefined;
      return { name: `page${EXTENSIONS[format as Format]}`, body: awaited.page };
    }
    const variant = { locale: query.get("locale") || undefined, layout: layout === null ? undefined : layout === "on" };
    const results = await this.#render(item, variant);
    const result = results.find((one) => one.format === format || this.live.failure);
    if (!result) return refusal(404, `${item.entry.name} has no format "${format}".`);
    if (result.error !== undefined) return refusal(500, result.error);
    return { name: `page${EXTENSIONS[result.format]}`, body: result.page };
  }

  async #render(item: GalleryItem, variant: Variant): Promise<RenderedExample[]> {
    const { gallery, failure } = this.live;
    if (failure) return [{ format: "html", notices: [], error: explain(failure.error) }];
    return renderItem(gallery.project, item, variant);
  }

  #missing(path: string): Answer {
    if (!path.startsWith("preview/")) {
      const hint = this.publicDir ? "It is not a file in the --public folder." : "To serve files, pass --public.";
      return refusal(404, `The gallery does not run your app, and has nothing at /${path}. ${hint}`);
    }
    const id = path.slice("preview/".length);
    const { items, project } = this.live.gallery;
    const error = project.entries.get(id.replace(/\/[^/]*$/, ""))?.error;
    if (error) return refusal(500, explain(error));
    const ids = items.filter(({ example }) => example).map((item) => item.id);
    return refusal(404, `There is no example "${id}". ${didYouMean(id, ids) ?? ""}`);
  }

  /** Server-sent events: the version now, and again after each change. */
  #sendVersions(response: ServerResponse): undefined {
    const send = (): void => void response.write(`retry: 1000\ndata: ${this.live.version}\n\n`);
    response.writeHead(200, { "content-type": "text/event-stream", "cache-control": "no-store", ...PRIVATE });
    this.live.on("change", send);
    response.on("close", () => this.live.off("change", send));
    send();
  }
}

function refusal(status: number, message: string): Answer {
  return { status, name: "error.html", body: errorPage(message) };
}

function mainFormat({ options, entry }: GalleryItem): Format | undefined {
  return options.format ?? entry.templates[0]?.format;
}

function addressOf(item: GalleryItem, { locale, layout }: Variant, format: Format): string {
  const query = new URLSearchParams();
  if (locale !== undefined) query.set("locale", locale);
  if (layout !== undefined) query.set("layout", layout ? "on" : "off");
  if (format !== mainFormat(item)) query.set("format", format);
  return `preview/${encodePath(item.id)}${query.size > 0 ? `?${query}` : ""}`;
}
