// Problems with the server adapters and the test helpers.
import { type Problem, problem } from "../problem.js";

export const streamAborted = (name: string): Problem =>
  problem(
    "stream-aborted",
    `The response was aborted, because the view "${name}" failed after its first chunk.`,
    "The option onStreamError gets the cause, and by default logs it.",
  );

export const calledPlugin = (): Problem =>
  problem(
    "called-plugin",
    "The Fastify plugin was called, and not registered.",
    "Write: app.register(lectern, { views }).",
  );

export const refusedInTest = (value: string, expected: string): Problem =>
  problem(
    "refused-value",
    `${JSON.stringify(value)} is not a safe ${expected}.`,
    "To see what a page does with it, pass onUnsafeValue.",
  );
