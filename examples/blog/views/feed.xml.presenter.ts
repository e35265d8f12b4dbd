import { type Html, html, Presenter, url } from "lectern";
import type { Post } from "../data.js";

type Entry = { title: string; url: string; updated: string; author: string; tags: string[]; body: Html };

/** An Atom feed. Feed readers need absolute URLs, so the route passes the site's origin. */
export default class FeedPresenter extends Presenter<{ posts: Post[]; origin: string }> {
  locale(): string {
    return this.context.locale;
  }

  home(): string {
    return `${this.props.origin}/${this.locale()}/`;
  }

  updated(): string {
    const times = this.props.posts.map((post) => post.publishedAt.getTime());
    return new Date(Math.max(0, ...times)).toISOString();
  }

  entries(): Entry[] {
    return this.props.posts.map((post) => ({
      title: post.title,
      url: this.props.origin + url("/:locale/posts/:slug", { locale: this.locale(), slug: post.slug }),
      updated: post.publishedAt.toISOString(),
      author: post.author.name,
      tags: post.tags,
      body: html`${post.paragraphs.map((paragraph) => html`<p>${paragraph}</p>`)}`,
    }));
  }
}
