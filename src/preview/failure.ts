// Turns whatever a project's code throws into text, and stops waiting for code that never finishes.
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import type { Message } from "esbuild";
import { tooSlow } from "../diagnostics/catalogue/previews.js";
import { LecternError, problemOf } from "../diagnostics/errors.js";
import { formatProblem } from "../diagnostics/frame.js";
import { displayPath } from "../node/paths.js";

const MOST_SECONDS = 15;
const MOST_FRAMES = 6;

export async function inTime<T>(what: string, work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new LecternError(tooSlow(what, MOST_SECONDS))), MOST_SECONDS * 1000);
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

/** The error, and then each of its causes. */
export function causesOf(error: unknown): unknown[] {
  const causes = new Set([error]);
  for (const one of causes) if (one instanceof Error && one.cause !== undefined) causes.add(one.cause);
  return [...causes];
}

/** The message with its code frame, followed by the lines of the stack trace that are in the project's own code. */
export function explain(error: unknown): string {
  const problem = problemOf(error);
  const origin = causesOf(error).at(-1);
  const { location, text = "" } = (origin as { errors?: Partial<Message>[] } | undefined)?.errors?.[0] ?? {};
  if (problem && location) {
    const { file, line, column, length, lineText } = location;
    const place = { file: displayPath(file), line, column: column + 1 };
    return formatProblem({ ...problem, message: text }, "error", place, length, "\n".repeat(line - 1) + lineText);
  }
  const message = error instanceof Error ? (problem ? error.message : `${error}`) : `Threw ${inspect(error)}.`;
  return [message, ...(origin instanceof Error && !problemOf(origin) ? ownFrames(origin) : [])].join("\n");
}

function ownFrames({ stack = "" }: Error): string[] {
  const folder = `${process.cwd()}/`;
  return stack
    .split("\n")
    .filter((line) => /^\s+at .*[\\/].*:\d+:\d+\)?$/.test(line) && !/node:|[\\/](node_modules|dist)[\\/]/.test(line))
    .slice(0, MOST_FRAMES)
    .map((line) =>
      line
        .replace(pathToFileURL(folder).href, "")
        .replace(folder, "")
        .replace(/\?lectern-reload=\d+/, ""),
    );
}
