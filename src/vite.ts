export type { PluginOptions } from "./integrations/plugin-options.js";
export { lectern as default } from "./integrations/vite.js";
