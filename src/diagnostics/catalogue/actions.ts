// Problems with actions, their hooks and their jobs.
import { type Problem, problem } from "../problem.js";

export const unknownAction = (owner: string, name: string, hint?: string): Problem =>
  problem("unknown-action", `${owner} has no action "${name}".`, hint);

export const duplicateAction = (owner: string, name: string): Problem =>
  problem("duplicate-action", `${owner} has two actions named "${name}".`, "Rename one.");

export const sharedParameter = (action: string, name: string): Problem =>
  problem(
    "shared-parameter",
    `"${name}" is in the input of both "${action}" and its service.`,
    "Remove it from one of them.",
  );

export const unknownParameter = (action: string, name: string, hint?: string): Problem =>
  problem("unknown-parameter", `The action "${action}" has no parameter "${name}".`, hint);

export const unorderedParameters = (action: string): Problem =>
  problem(
    "unordered-parameters",
    `The schema of "${action}" sorts its keys, so arguments cannot be matched by position.`,
    'Give the action positional: ["first", "second"], or pass the arguments by name.',
  );

export const invalidResult = (action: string, errors: string): Problem =>
  problem("invalid-result", `The action "${action}" ran, but its result does not fit its schema: ${errors}`);

export const unknownEvent = (model: string, name: string, hint?: string): Problem =>
  problem("unknown-event", `"${model}" has no event "${name}".`, hint);

export const failedAfterCommit = (count: number, reason: string): Problem =>
  problem(
    "failed-after-commit",
    `The work is done, but ${count} of the hooks that waited for its commit failed: ${reason}`,
    "Do not repeat the work. This error's cause has the error of each hook.",
  );

export const unstorableJob = (action: string, place: string, reason: string): Problem =>
  problem(
    "unstorable-job",
    `Cannot queue "${action}", because of ${place}: ${reason}.`,
    "Pass only plain data, such as a model's id in place of the model.",
  );

export const unreadableJob = (): Problem =>
  problem(
    "unreadable-job",
    "This job is damaged, or was not queued by later().",
    "Keep other kinds of job out of the queue that actions use.",
  );

export const newerJob = (version: number, known: number): Problem =>
  problem(
    "newer-job",
    `This job is in format ${version}, and this worker reads formats up to ${known}.`,
    "Upgrade lectern on the worker, then retry the job.",
  );

export const invalidJob = (action: string, errors: string): Problem =>
  problem("invalid-job", `The input of a job for "${action}" is no longer valid: ${errors}`);
