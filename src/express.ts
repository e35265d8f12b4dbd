export { type ExpressOptions, lectern as default } from "./integrations/servers/express.js";
export type { Register, ResponseOptions } from "./integrations/servers/types.js";
