export type { Preview } from "./node/previews/examples.js";
export { type TestContext, testContext } from "./testing/context.js";
export { assertForwards, assertPresented, assertSerializes } from "./testing/presented.js";
export { buildPresenter } from "./testing/presenter.js";
export { type LoadedPreview, loadPreviews, type PreviewsOptions } from "./testing/previews.js";
export { assertValidTemplates, type RenderViewOptions, renderView } from "./testing/views.js";
