// Recognises Lectern's own functions in a project's types.
import type { CallSignature } from "./typescript.js";

/** The name of a declaration, if it is in that module of Lectern's. */
export function ownName(declaration: CallSignature["declaration"], module: string): string | undefined {
  const path = declaration?.path.toLowerCase() ?? "";
  const isOwn = path.endsWith(`/dist/modules/${module}.d.ts`);
  return isOwn ? (declaration?.resolve() as { name?: { text?: string } } | undefined)?.name?.text : undefined;
}
