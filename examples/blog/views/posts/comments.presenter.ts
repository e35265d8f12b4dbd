import { PostPresenter } from "../../presenters.js";

// The form stays outside this view, because its token belongs to one visitor.
export default class CommentsPresenter extends PostPresenter.exposing({ comments: true }) {
  /** The language is part of every key already. */
  cacheKey(): [string, number] {
    return [this.model.slug, this.model.revision];
  }
}
