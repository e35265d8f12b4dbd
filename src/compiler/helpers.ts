// All that generated code may call. Built modules import these by name from `lectern/runtime`, so
// within one format version none is renamed or removed, and none changes its parameters.

export { abandon, each, isTruthy, nestProps, unwrap, wrap } from "../runtime/blocks.js";
export * from "../runtime/escapers/index.js";
export { fill, fillOne, holder, isContent, noContent, openFill, outwards } from "../runtime/scopes/fill.js";
export { expectItem } from "../runtime/scopes/items.js";
export { Lookup, openScope, rootScope } from "../runtime/scopes/lookup.js";
export { makerOf } from "../runtime/scopes/maker.js";
export { nestedClass } from "../shapes/statics.js";
