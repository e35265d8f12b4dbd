// All that generated code may call. Built modules import these by name from `lectern/runtime`, so none that a released
// format uses is renamed or removed, and none changes its parameters. Those that only format 1 needs are in runtime/format-1.ts.

export { byteCalls, HAS_BYTES } from "#bytes";
export { abandon, isTruthy, unwrap, wrap } from "../runtime/blocks.js";
export { give, isSimple, watched, withGiven } from "../runtime/calls/given.js";
export { InlinedSlot, isSimpleUrl, mayInline } from "../runtime/calls/inlined.js";
export { giveToLayout, Slot, stringOf } from "../runtime/calls/slot.js";
export { callView, closeView, failView, openView, translate, ViewCall } from "../runtime/calls/view.js";
export * from "../runtime/escapers/index.js";
export { collection, context } from "../runtime/scopes/blocks.js";
export {
  enterFill,
  fillAttribute,
  fillElement,
  fillOne,
  isOpenable,
  noContent,
  replacesContent,
} from "../runtime/scopes/fill.js";
export { openItem } from "../runtime/scopes/items.js";
export { Lookup } from "../runtime/scopes/lookup.js";
export { forwardsField, Members } from "../runtime/scopes/members.js";
export { counting, positionOf } from "../runtime/scopes/position.js";
export { afterSetup, setUp } from "../runtime/scopes/presenters.js";
export { keysToCopy, plannedClass } from "../runtime/scopes/quick.js";
export { classScope, objectScope, rootScope } from "../runtime/scopes/root.js";
export { enter, Opening, Scope, ScopeMaker } from "../runtime/scopes/scope.js";
export { isPlainObject } from "../shapes/brand.js";
