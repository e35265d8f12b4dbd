import type { Locals } from "../../presenter/context.js";
import type { Registered } from "../../presenter/register.js";
import type { ViewOptions } from "../../views/options.js";

/** The options of a view that answers a request. */
export interface ResponseOptions extends Omit<ViewOptions, "locals"> {
  /** Locals for this render. They override the framework's locals of the same name. */
  readonly locals?: Partial<Locals> | undefined;
  /** Sends each part of the page as soon as it is ready. */
  readonly stream?: boolean | undefined;
}

export type ViewName = keyof Registered & string;

/** The props may be left out if the view needs none. */
export type ViewArguments<Name extends ViewName> = object extends Registered[Name]
  ? [props?: Registered[Name], options?: ResponseOptions]
  : [props: Registered[Name], options?: ResponseOptions];

/** The options of an adapter. `Exchange` is what its framework passes to a route. */
export interface AdapterOptions<Exchange extends unknown[]> {
  /** Returns the default render options for a request, such as its locale. It cannot be async. */
  readonly perRequest?: ((...exchange: Exchange) => ResponseOptions | undefined) | undefined;
  /** Sends each page as a `Buffer`, which is faster. Leave it off if your middleware expects a string. Hono always sends bytes. */
  readonly bytes?: boolean | undefined;
  /** Whether an error may show a template's source. Default: only in development. */
  readonly debug?: boolean | undefined;
  /**
   * Receives the error of a stream that fails after its first chunk, too late for an error page. The default logs it.
   */
  readonly onStreamError?: ((error: Error, ...exchange: Exchange) => unknown) | undefined;
}
