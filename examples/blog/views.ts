import { fileURLToPath } from "node:url";
import { createViews } from "lectern";
import { loadTemplates } from "lectern/node";
import options from "./options.js";

declare module "lectern" {
  interface Locals {
    /** The request's path and query, without the language. Outside any language there is none. */
    path?: string;
    csrfToken: string;
  }
}

const folder = fileURLToPath(new URL("views", import.meta.url));
const templates = await loadTemplates(folder, { trimBlockLines: true });

export const views = createViews(templates, options);
