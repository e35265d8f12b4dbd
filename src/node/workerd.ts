// `lectern/node` in a bundle for Cloudflare Workers, where the real module would fail to start, with no useful message.
import { noFileSystem } from "../diagnostics/catalogue/views.js";
import { LecternError } from "../diagnostics/errors.js";

export async function loadTemplates(): Promise<never> {
  throw new LecternError(noFileSystem("loadTemplates"));
}

export function shapeOf(): never {
  throw new LecternError(noFileSystem("shapeOf"));
}
