// The code that all adapters share. It turns a call in a route into a content type and a body.
import { describe, wrongArgument } from "../../diagnostics/catalogue/render.js";
import { LecternError } from "../../diagnostics/errors.js";
import { checkOption, checkOptionNames } from "../../diagnostics/options.js";
import type { Locals } from "../../presenter/context.js";
import type { Format } from "../../runtime/program.js";
import { OF_VIEW } from "../../views/options.js";
import type { Views, ViewsWithBytes } from "../../views/views.js";
import { forErrorHandler, HTML_TYPE } from "./errors.js";
import { type Client, openStream } from "./stream.js";
import type { AdapterOptions, ResponseOptions } from "./types.js";

/** What an adapter needs from its framework. `Exchange` is the arguments that a route gets. */
export interface Framework<Exchange extends unknown[]> {
  readonly name: string;
  /** Whether a page is always sent as bytes. Otherwise the option `bytes` decides. */
  readonly sendsBytes?: boolean;
  locals(...exchange: Exchange): Locals;
  client(...exchange: Exchange): Client;
  isDevelopment(...exchange: Exchange): boolean;
  log(error: Error, ...exchange: Exchange): void;
}

export interface Answer {
  readonly type: string;
  readonly body: string | Uint8Array | ReadableStream<Uint8Array>;
}

const OF_RESPONSE = [...OF_VIEW, "stream"];

const TYPES: Readonly<Record<Format, string>> = {
  html: HTML_TYPE,
  text: "text/plain; charset=utf-8",
  xml: "application/xml; charset=utf-8",
};

/** The format in which a view renders when none is asked for. */
function formatOf(views: Views, name: string): Format {
  if (views.has(name, "html")) return "html";
  return views.has(name, "xml") && name.endsWith(".xml") ? "xml" : "text";
}

export class Adapter<Exchange extends unknown[]> {
  readonly #views: ViewsWithBytes;
  readonly #bytes: boolean;

  constructor(
    readonly framework: Framework<Exchange>,
    views: unknown,
    readonly options: AdapterOptions<Exchange>,
  ) {
    if (typeof (views as Views | undefined)?.renderAsync !== "function") {
      const what = `The views of ${framework.name}`;
      throw new LecternError(wrongArgument(what, "the result of createViews(…)", describe(views)));
    }
    this.#views = views as ViewsWithBytes;
    checkOptionNames(framework.name, options, ["perRequest", "debug", "onStreamError", "bytes"]);
    checkType("bytes", options.bytes, "boolean");
    this.#bytes = (framework.sendsBytes || options.bytes === true) && "renderBytesAsync" in this.#views;
    checkType("perRequest", options.perRequest, "function");
    checkType("debug", options.debug, "boolean");
    checkType("onStreamError", options.onStreamError, "function");
  }

  debugs(exchange: Exchange): boolean {
    return this.options.debug ?? this.framework.isDevelopment(...exchange);
  }

  /**
   * Calls `send` once the page is complete or a stream has its first chunk, and never before the route has returned.
   * A rejection is meant for the error handler.
   */
  async answer<Sent>(
    exchange: Exchange,
    name: string,
    props: object | undefined,
    given: ResponseOptions | undefined,
    send: (answer: Answer) => Sent,
    bytes = this.#bytes,
  ): Promise<Sent> {
    let answer: Answer;
    try {
      // Most routes give no options, and merging none would cost as much as rendering a small page.
      const isPlain = given === undefined && !this.options.perRequest;
      const { stream, options }: Split = isPlain
        ? { stream: false, options: { locals: this.framework.locals(...exchange) } }
        : split(this.#optionsOf(exchange, given));
      const views = this.#views;
      const type = TYPES[options.format ?? formatOf(views, name)];
      const body = stream
        ? this.#stream(exchange, name, views.renderStream(name, props, options))
        : bytes
          ? views.renderBytesAsync(name, props, options)
          : views.renderAsync(name, props, options);
      answer = { type, body: await body };
    } catch (error) {
      throw forErrorHandler(error, this.debugs(exchange));
    }
    return send(answer);
  }

  #stream(exchange: Exchange, name: string, source: ReadableStream<Uint8Array>): Promise<ReadableStream<Uint8Array>> {
    const report = (error: Error): unknown => (this.options.onStreamError ?? this.framework.log)(error, ...exchange);
    return openStream(name, source, this.framework.client(...exchange), report);
  }

  #optionsOf(exchange: Exchange, given: ResponseOptions = {}): ResponseOptions {
    checkOptionNames("Rendering a view", given, OF_RESPONSE);
    const locals = this.framework.locals(...exchange);
    const defaults = this.options.perRequest?.(...exchange);
    if (defaults === undefined) return { ...given, locals: given.locals ? { ...locals, ...given.locals } : locals };
    checkDefaults(defaults);
    const set = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
    return { ...defaults, ...set, locals: { ...locals, ...defaults.locals, ...given.locals } };
  }
}

type Split = { stream: boolean | undefined; options: Omit<ResponseOptions, "stream"> };

function split({ stream, ...options }: ResponseOptions): Split {
  checkType("stream", stream, "boolean");
  return { stream, options };
}

/** A promise has no keys to check, so it would silently count as no defaults. */
function checkDefaults(defaults: ResponseOptions): void {
  if (defaults instanceof Promise) {
    defaults.catch(() => {});
    throw new LecternError(wrongArgument("The result of perRequest", "the options themselves", describe(defaults)));
  }
  checkOptionNames("The result of perRequest", defaults, OF_RESPONSE);
}

function checkType(name: string, value: unknown, type: "boolean" | "function"): void {
  checkOption(name, value, value === undefined || typeof value === type, `a ${type}`);
}
