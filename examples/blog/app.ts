import { fileURLToPath } from "node:url";
import express, { type Express, type Request, type Router } from "express";
import { url } from "lectern";
import lectern from "lectern/express";
import { addComment, commentForm } from "./comments.js";
import { hasValidToken, issueToken } from "./csrf.js";
import { featured, findPost, type Post, posts } from "./data.js";
import { locales } from "./translations.js";
import { views } from "./views.js";

export type Services = { findRelated(post: Post): Promise<Post[]> };

export function createApp(services: Services): Express {
  const app = express();
  app.use(express.static(fileURLToPath(new URL("public", import.meta.url))));
  app.use(express.urlencoded(), issueToken);
  app.use(lectern(views, { bytes: true, perRequest: (_req, res) => ({ locale: res.locals.locale }) }));

  app.get("/", (req, res) => res.redirect(`/${req.acceptsLanguages(locales) || "en"}/`));
  app.get("/sitemap.xml", (req, res) => res.view("sitemap.xml", { posts, origin: originOf(req) }));
  for (const locale of locales) app.use(`/${locale}`, pages(locale, services));
  app.use((_req, res) => res.status(404).view("missing"));
  return app;
}

/** The start of an absolute URL. A real app reads this from its settings. */
function originOf(req: Request): string {
  return `http://127.0.0.1:${req.socket.localPort}`;
}

function pages(locale: string, { findRelated }: Services): Router {
  const router = express.Router();
  router.use((req, res, next) => {
    res.locals.locale = locale;
    res.locals.path = req.url;
    next();
  });

  router.get("/", (req, res) => res.view("posts/index", { posts, page: req.query.page }));
  router.get("/feed.xml", (req, res) => res.view("feed.xml", { posts, origin: originOf(req) }));
  router.get("/about", (_req, res) => res.view("about", { posts }));
  router.get("/awkward", (_req, res) => res.view("awkward"));

  router.get("/posts/:slug", (req, res, next) => {
    const post = findPost(req.params.slug);
    if (!post) return next();
    res.view("posts/show", { post, form: commentForm.initial(), findRelated }, { stream: true });
  });

  router.post("/posts/:slug", async (req, res, next) => {
    const post = findPost(req.params.slug);
    if (!post) return next();
    const form = await commentForm.parse(req.body ?? {});
    const refuse = (status: number, errors = {}): void => {
      res.status(status).view("posts/show", { post, form: form.withErrors(errors), findRelated }, { stream: true });
    };
    if (!hasValidToken(req)) return refuse(403, { "": "errors.expired" });
    if (!form.valid) return refuse(422);

    const outcome = await addComment.run({ ...form.value, slug: post.slug });
    switch (outcome.status) {
      case "ok":
        return res.redirect(303, `${url("/:locale/posts/:slug", { locale, slug: post.slug })}#comments`);
      case "duplicate":
        return refuse(422, { "": "errors.duplicate" });
      case "invalid":
        return refuse(422, outcome.errors);
      case "missing":
        return next();
    }
  });

  // A preview. To send the e-mail, give a mailer `await views.renderAsync("mail/comment", props, { format })` for each.
  for (const format of ["html", "text"] as const) {
    router.get(`/mail.${format}`, (req, res, next) => {
      const comment = featured.comments.at(-1);
      if (!comment) return next();
      res.view("mail/comment", { post: featured, comment, origin: originOf(req) }, { format });
    });
  }
  return router;
}
