import { Presenter } from "lectern";
import type { FormState } from "lectern/forms";
import { presentEach } from "lectern/present";
import { commentForm } from "../../comments.js";
import type { Post } from "../../data.js";
import { PostPresenter } from "../../presenters.js";

type Props = { post: Post; form: FormState; findRelated(post: Post): Promise<Post[]> };

export default class ShowPresenter extends Presenter<Props> {
  static exposes = ["post", "form"];
  static presenters = { post: PostPresenter, relatedPost: PostPresenter, form: commentForm.Presenter };

  /** Presented here: the block would pass each as `relatedPost`, and `PostPresenter` reads `post`. */
  async relatedPosts(): Promise<PostPresenter[]> {
    const posts = await this.props.findRelated(this.props.post);
    return presentEach(posts, PostPresenter, { context: this.context });
  }
}
