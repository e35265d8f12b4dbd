export { lectern as default } from "./integrations/esbuild.js";
export type { PluginOptions } from "./integrations/plugin-options.js";
