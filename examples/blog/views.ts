import { fileURLToPath } from "node:url";
import { createViews } from "lectern";
import { loadTemplates } from "lectern/node";
import type { PropsOf } from "lectern/runtime";
import options from "./options.js";

/** The views that routes render. `lectern build` would write this type for you. */
type Pages = {
  about: PropsOf<typeof import("./views/about.presenter.js").default>;
  awkward: object;
  "feed.xml": PropsOf<typeof import("./views/feed.xml.presenter.js").default>;
  "mail/comment": PropsOf<typeof import("./views/mail/comment.presenter.js").default>;
  missing: object;
  "posts/index": PropsOf<typeof import("./views/posts/index.presenter.js").default>;
  "posts/show": PropsOf<typeof import("./views/posts/show.presenter.js").default>;
  "sitemap.xml": PropsOf<typeof import("./views/sitemap.xml.presenter.js").default>;
};

declare module "lectern" {
  // TypeScript now checks the name and the props in each `res.view`.
  interface Register {
    views: typeof views;
  }

  interface Locals {
    /** The request's path and query, without the language. Outside any language there is none. */
    path?: string;
    csrfToken: string;
  }
}

const folder = fileURLToPath(new URL("views", import.meta.url));
const templates = await loadTemplates<Pages>(folder, { trimBlockLines: true });

export const views = createViews(templates, options);
