export { type LoadedTemplates, type LoadOptions, loadTemplates } from "./node/load.js";
