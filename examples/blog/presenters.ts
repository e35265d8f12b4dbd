// Model presenters, which the views share. A template reaches only what is listed here: not an author's e-mail address.
import { url } from "lectern";
import { date, from, one, presents, truncate } from "lectern/present";
import type { Author, Comment, Post } from "./data.js";

export class AuthorPresenter extends presents<Author>("author").exposing({ name: true }) {}

export class PostPresenter extends presents<Post>("post").exposing({
  title: true,
  paragraphs: true,
  tags: true,
  summary: from("paragraphs", [(paragraphs: string[]) => paragraphs[0], truncate(90)]),
  publishedAt: date("long"),
  author: one(AuthorPresenter),
}) {
  url(): string {
    return url("/:locale/posts/:slug", { locale: this.context.locale, slug: this.model.slug });
  }

  commentCount(): number {
    return countAll(this.model.comments);
  }
}

function countAll(comments: Comment[]): number {
  return comments.reduce((sum, comment) => sum + 1 + countAll(comment.replies), 0);
}
