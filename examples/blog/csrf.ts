// A token in a cookie, which a form must repeat. An app with sessions keeps the token in the session instead.
import { randomUUID } from "node:crypto";
import type { NextFunction, Request, Response } from "express";

function tokenOf(req: Request): string | undefined {
  return req.headers.cookie?.match(/(?:^|; )csrf=([\da-f-]{36})(?:;|$)/)?.[1];
}

/** Sets `locals.csrfToken`, which `<<csrf>>` prints. */
export function issueToken(req: Request, res: Response, next: NextFunction): void {
  res.locals.csrfToken = tokenOf(req) ?? randomUUID();
  res.cookie("csrf", res.locals.csrfToken, { httpOnly: true, sameSite: "lax" });
  next();
}

export function hasValidToken(req: Request): boolean {
  const token = tokenOf(req);
  return token !== undefined && req.body?._csrf === token;
}
