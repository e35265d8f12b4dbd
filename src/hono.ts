export { type HonoOptions, lectern as default } from "./integrations/servers/hono.js";
export type { ResponseOptions } from "./integrations/servers/types.js";
export type { Register } from "./presenter/register.js";
