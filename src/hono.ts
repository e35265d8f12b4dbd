export { type HonoOptions, lectern as default } from "./integrations/servers/hono.js";
export type { Register, ResponseOptions } from "./integrations/servers/types.js";
