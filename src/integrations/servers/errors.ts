// Decides how much a client is told about a failed render.
import { problemOf } from "../../diagnostics/errors.js";
import { escapeHtml } from "../../runtime/escape.js";

/** A runtime with no `process`, or a server with no NODE_ENV, counts as production. */
export function isDevelopment(): boolean {
  return globalThis.process?.env?.NODE_ENV === "development";
}

/**
 * An HTTP error that a presenter threw reaches the handler as if the route had thrown it. Outside
 * development, any other error gets a neutral message, because handlers send messages to clients.
 * The stack keeps the original message for logs.
 */
export function forErrorHandler(error: unknown, debug: boolean): unknown {
  if (!problemOf(error)) return error;
  const { cause } = error as Error;
  if (isHttpError(cause)) return cause;
  return debug ? error : withMessage(error as Error, "A view failed to render.");
}

function isHttpError(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { status, statusCode = status } = error as { status?: unknown; statusCode?: unknown };
  return "getResponse" in error || (typeof statusCode === "number" && statusCode >= 400 && statusCode < 600);
}

/** Returns a copy, because a watched folder throws the same error object at every render. */
function withMessage(error: Error, message: string): Error {
  const { message: _, stack: __, ...rest } = Object.getOwnPropertyDescriptors(error);
  const copy = Object.defineProperties(new Error(message), rest as PropertyDescriptorMap);
  return Object.assign(Object.setPrototypeOf(copy, Object.getPrototypeOf(error)), { stack: error.stack });
}

export const HTML_TYPE = "text/html; charset=utf-8";

/** The headers that describe one body. They are wrong for a page that replaces that body. */
export const BODY_HEADERS: readonly string[] = [
  "content-type",
  "content-length",
  "content-encoding",
  "content-range",
  "content-disposition",
  "etag",
];

/** The error page for development. It shows the code frame, then the stack of the original error. */
export function errorPage({ name, message, cause }: Error): string {
  const stack = cause instanceof Error && !problemOf(cause) ? (cause.stack ?? "") : "";
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="color-scheme" content="light dark">
<title>${escapeHtml(name)}</title>
<h1>${escapeHtml(name)}</h1>
<pre>${escapeHtml(message)}</pre>
<pre>${escapeHtml(stack)}</pre>
</html>
`;
}
