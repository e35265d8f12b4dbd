import { Presenter, t, withHelpers } from "lectern";

export default class MissingPresenter extends withHelpers(Presenter, { t }) {
  setup(): void {
    this.context.contentFor("title", this.context.t("missing.title"));
  }
}
