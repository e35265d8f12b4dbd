// All that generated code may call. Built modules import these by name from `lectern/runtime`, so
// within one format version none is renamed or removed, and none changes its parameters.
export { Lookup, openScope, rootScope } from "../presenter/dynamic.js";
export { fill, fillOne, holder, isContent, noContent, openFill, outwards } from "../presenter/fill.js";
export { expectItem } from "../presenter/items.js";
export { makerOf } from "../presenter/maker.js";
export { nestedClass } from "../presenter/statics.js";
export { abandon, each, isTruthy, nestProps, unwrap, wrap } from "../runtime/blocks.js";
export * from "../runtime/escapers/index.js";
