import { Presenter, url } from "lectern";
import type { Post } from "../data.js";
import { locales } from "../translations.js";

export default class SitemapPresenter extends Presenter<{ posts: Post[]; origin: string }> {
  /** The pages that a search engine should list, in each language. */
  pages(): { url: string; modified: string | null }[] {
    const { origin, posts } = this.props;
    return locales.flatMap((locale) => [
      { url: `${origin}/${locale}/`, modified: null },
      { url: `${origin}/${locale}/about`, modified: null },
      ...posts.map(({ slug, publishedAt }) => ({
        url: origin + url("/:locale/posts/:slug", { locale, slug }),
        modified: publishedAt.toISOString(),
      })),
    ]);
  }
}
