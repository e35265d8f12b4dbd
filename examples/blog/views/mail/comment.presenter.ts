import { Presenter, t, url, withHelpers } from "lectern";
import type { Comment, Post } from "../../data.js";

type Props = { post: Post; comment: Comment; origin: string };

/** Serves both `comment.lectern` and `comment.text.lectern`. */
export default class MailPresenter extends withHelpers(Presenter<Props>, { t }) {
  static layout = false;

  locale(): string {
    return this.context.locale;
  }

  greeting(): string {
    return this.context.t("mail.greeting", { name: this.props.post.author.name });
  }

  subject(): string {
    return this.context.t("mail.subject", { name: this.props.comment.name, title: this.props.post.title });
  }

  body(): string {
    return this.props.comment.body;
  }

  url(): string {
    const { origin, post } = this.props;
    return `${origin}${url("/:locale/posts/:slug", { locale: this.locale(), slug: post.slug })}#comments`;
  }
}
