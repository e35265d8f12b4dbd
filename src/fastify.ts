export { type FastifyOptions, lectern as default } from "./integrations/servers/fastify.js";
export type { ResponseOptions } from "./integrations/servers/types.js";
export type { Register } from "./presenter/register.js";
