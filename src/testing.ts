export { type TestContext, testContext } from "./testing/context.js";
export { assertForwards, assertPresented, assertSerializes } from "./testing/presented.js";
export { buildPresenter } from "./testing/presenter.js";
export { assertValidTemplates, type RenderViewOptions, renderView } from "./testing/views.js";
