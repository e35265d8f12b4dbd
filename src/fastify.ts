export { type FastifyOptions, lectern as default } from "./integrations/servers/fastify.js";
export type { Register, ResponseOptions } from "./integrations/servers/types.js";
