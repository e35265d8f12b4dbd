export { type LoadedTemplates, type LoadOptions, loadTemplates } from "./node/load.js";
export { shapeOf } from "./node/types/reader.js";
