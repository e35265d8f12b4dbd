import { type Html, Presenter, t, withHelpers } from "lectern";
import type { FormState } from "lectern/forms";
import { presentEach } from "lectern/present";
import { commentForm } from "../../comments.js";
import type { Post } from "../../data.js";
import { PostPresenter } from "../../presenters.js";

type Props = { post: Post; form: FormState; findRelated(post: Post): Promise<Post[]> };

export default class ShowPresenter extends withHelpers(Presenter<Props>, { t }) {
  static presenters = { post: PostPresenter, relatedPost: PostPresenter, form: commentForm.Presenter };

  setup(): void {
    this.context.contentFor("title", this.props.post.title);
  }

  post(): Post {
    return this.props.post;
  }

  comments(): Html {
    return this.context.render("posts/comments", { post: this.props.post });
  }

  form(): FormState {
    return this.props.form;
  }

  /** Presented here: the block would pass each as `relatedPost`, and `PostPresenter` reads `post`. */
  async relatedPosts(): Promise<PostPresenter[]> {
    const posts = await this.props.findRelated(this.props.post);
    return presentEach(posts, PostPresenter, { context: this.context });
  }
}
