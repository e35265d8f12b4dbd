export type { PluginOptions } from "./integrations/bundling.js";
export { lectern as default } from "./integrations/vite.js";
