import type { Context, Helpers, Locals } from "../presenter/context.js";
import type { Cache } from "./cache/cache.js";
import type { ContentBlocks } from "./content.js";
import type { Position } from "./position.js";
import type { Library } from "./templates.js";

/** The state of one render of a view, with its layouts and partials. */
export interface PageState {
  readonly library: Library;
  readonly cache: Cache | undefined;
  readonly blocks: ContentBlocks;
  readonly locals: Locals;
  readonly locale: string;
  readonly timeZone: string | undefined;
  readonly helpers: Helpers;
  readonly t: Context["t"];
  /** How many partials are on the stack. A presenter that renders itself keeps its frame, and so its depth. */
  nesting: number;
  /** How many more would be on the stack, had the compiler not copied them into their callers. */
  inlined: number;
  /** If the render can wait: the positions of those partials, the outermost first. */
  positions?: Position[];
  /** The CSRF tokens that forms have printed, which no cache entry may hold. */
  csrfTokens?: Set<unknown>;
}
