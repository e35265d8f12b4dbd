export { type LoadedTemplates, type LoadOptions, loadTemplates } from "./node/load.js";
export { shapeOf } from "./node/types/reader.js";
export type { Shape } from "./shapes/shape.js";
