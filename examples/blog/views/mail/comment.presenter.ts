import { Presenter, url } from "lectern";
import type { Comment, Post } from "../../data.js";
import { PostPresenter } from "../../presenters.js";
import CommentPresenter from "../posts/comment.presenter.js";

type Props = { post: Post; comment: Comment; origin: string };

/** Serves both `comment.lectern` and `comment.text.lectern`. */
export default class MailPresenter extends Presenter<Props> {
  static layout = false;
  static exposes = ["post", "comment"];
  static presenters = { post: PostPresenter, comment: CommentPresenter };

  locale(): string {
    return this.context.locale;
  }

  subject(): string {
    return this.context.t("mail.subject", { name: this.props.comment.name, title: this.props.post.title });
  }

  url(): string {
    const { origin, post } = this.props;
    return `${origin}${url("/:locale/posts/:slug", { locale: this.locale(), slug: post.slug })}#comments`;
  }
}
