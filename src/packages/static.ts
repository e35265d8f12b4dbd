// `#packages` for bundlers and browsers. Each package has a file of its own, so that a bundle leaves out those it does not use.
export { acorn } from "./acorn.js";
export { bundled } from "./bundled.js";
export { he } from "./he.js";
export { lruCache } from "./lru-cache.js";
export { parse5 } from "./parse5.js";
export { pluralize } from "./pluralize.js";
