export { type TestContext, testContext } from "./testing/context.js";
export { buildPresenter } from "./testing/presenter.js";
export { assertValidTemplates, type RenderViewOptions, renderView } from "./testing/views.js";
