import { type Html, Presenter } from "lectern";
import { type Page, paginate, paginationFor } from "lectern/present";
import type { Post } from "../../data.js";
import { PostPresenter } from "../../presenters.js";

export default class IndexPresenter extends Presenter<{ posts: Post[]; page: unknown }> {
  static presenters = { post: PostPresenter };

  posts(): Post[] {
    return this.props.posts.slice(this.#page.offset, this.#page.end);
  }

  pagination(): Html {
    return paginationFor(this.#page, (page) => `?page=${page}`, { context: this.context });
  }

  get #page(): Page {
    return paginate(this.props.posts.length, { page: this.props.page, perPage: 3 });
  }
}
