import { Presenter } from "lectern";
import type { Author, Comment, Post } from "../../data.js";

class AuthorPresenter extends Presenter<{ author: Author }> {
  name(): string {
    return this.props.author.name;
  }
}

class ReplyPresenter extends Presenter<{ reply: Comment }> {
  name(): string {
    return this.props.reply.name;
  }
  body(): string {
    return this.props.reply.body;
  }
}

class CommentPresenter extends Presenter<{ comment: Comment }> {
  static presenters = { reply: ReplyPresenter };

  name(): string {
    return this.props.comment.name;
  }
  body(): string {
    return this.props.comment.body;
  }
  replies(): Comment[] {
    return this.props.comment.replies;
  }
}

export default class ShowPresenter extends Presenter<{ post: Post }> {
  static presenters = { author: AuthorPresenter, comment: CommentPresenter };

  setup(): void {
    this.context.contentFor("title", this.props.post.title);
  }
  title(): string {
    return this.props.post.title;
  }
  author(): Author {
    return this.props.post.author;
  }
  paragraphs(): string[] {
    return this.props.post.paragraphs;
  }
  comments(): Comment[] {
    return this.props.post.comments;
  }
}
