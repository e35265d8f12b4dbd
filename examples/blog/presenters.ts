// Model presenters, which the views share. A template reaches only what is listed here: not an author's e-mail address.
import { type PresenterClass, url } from "lectern";
import { date, from, many, one, presents, truncate } from "lectern/present";
import type { Author, Comment, Post } from "./data.js";

export class AuthorPresenter extends presents<Author>("author").exposing({ name: true }) {}

export class CommentPresenter extends presents<Comment>("comment").exposing({
  name: true,
  body: true,
  writtenAt: date("medium"),
  replies: many((): PresenterClass<CommentPresenter> => CommentPresenter),
}) {}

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

  commentCount(): string {
    const count = this.model.comments.reduce((sum, comment) => sum + 1 + comment.replies.length, 0);
    return this.context.t("comments.count", { count });
  }
}
