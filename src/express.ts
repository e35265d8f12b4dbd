export { type ExpressOptions, lectern as default } from "./integrations/servers/express.js";
export type { ResponseOptions } from "./integrations/servers/types.js";
export type { Register } from "./presenter/register.js";
