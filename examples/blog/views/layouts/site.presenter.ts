import { LayoutPresenter } from "lectern";
import { locales } from "../../translations.js";

export default class SitePresenter extends LayoutPresenter {
  locale(): string {
    return this.context.locale;
  }

  /** This page in the other languages. Plain objects need no presenter: their type is checked. */
  languages(): { code: string; name: string | undefined; url: string }[] {
    return locales
      .filter((code) => code !== this.context.locale)
      .map((code) => ({
        code,
        name: new Intl.DisplayNames(code, { type: "language" }).of(code),
        url: `/${code}${this.context.locals.path ?? "/"}`,
      }));
  }
}
