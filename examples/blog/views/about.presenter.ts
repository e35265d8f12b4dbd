import { Presenter } from "lectern";
import type { Post } from "../data.js";
import { PostPresenter } from "../presenters.js";

export default class AboutPresenter extends Presenter<{ posts: Post[] }> {
  static layout = false;
  static presenters = { post: PostPresenter };

  locale(): string {
    return this.context.locale;
  }

  stylesheet(): string {
    return "/blog.css";
  }

  authors(): { name: string; posts: Post[] }[] {
    const { posts } = this.props;
    const authors = new Set(posts.map((post) => post.author));
    return [...authors].map((author) => ({ name: author.name, posts: posts.filter((post) => post.author === author) }));
  }
}
