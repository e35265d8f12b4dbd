export { type Action, type ActionTools, defineAction } from "./actions/action.js";
export { type ActionContext, currentContext, withContext } from "./actions/context.js";
export { defineEvents, type ModelEvents } from "./actions/events.js";
export { createProcessor } from "./actions/job.js";
export type { NamedOutcome } from "./actions/outcome.js";
export { createMemoryQueue, type JobQueue, type MemoryQueue } from "./actions/queue.js";
export { type ActionInfo, defineService, type Service } from "./actions/service.js";
export { trackTransaction } from "./actions/transaction.js";
